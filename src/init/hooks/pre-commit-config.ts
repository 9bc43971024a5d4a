import { resolve } from 'node:path';
import { parseData } from '../../system/data-files.ts';
import { deleteYaml, insertYamlItem, setYaml } from '../edits/yaml.ts';
import { listAt, stringAt, valueAt } from '../../system/value-at.ts';
import { followScript } from '../../git-hooks/follow-script.ts';
import type { Hook } from './installation.ts';
import { formatHookLine } from './hook-line.ts';
import { rewriteScript } from './script.ts';
import { listPreCommitEntries } from '../../git-hooks/pre-commit.ts';
import { tryOrUndefined } from '../../system/failure.ts';

const INSTALL_TYPES = 'default_install_hook_types';

/** The framework's entry for a hook. The framework adds the message's file as the last argument. */
export function createEntry(hook: Hook): object {
  return {
    id: hook.name === 'commit-msg' ? 'cz-ink' : 'cz-ink-prepare',
    name: 'cz-ink',
    entry: formatHookLine(hook, { gitArguments: '' }),
    language: 'system',
    stages: [hook.name],
  };
}

/**
 * Makes a config call cz-ink: in place of a local commitlint entry, or else in a new entry. That
 * goes before any commitlint that stays, which then sees the repaired message.
 */
export function addEntry(text: string, name: string, hook: Hook): string | undefined {
  const config = parseData(text, name);
  const place = { file: resolve(hook.root, name), folder: hook.root };
  const calls = listPreCommitEntries(config, hook.name).flatMap(({ path, script }) =>
    followScript({ ...place, text: script }, hook.root).map((call) => ({ path, call })),
  );
  const czInkEntry = calls.find(({ call }) => call.command === hook.name);
  if (czInkEntry) {
    const old = stringAt(config, ...czInkEntry.path, 'entry') ?? '';
    const result = rewriteScript({ ...place, text: old }, hook) ?? { text: old };
    if ('offer' in result) return undefined;
    return result.text === old ? text : setYaml(text, [...czInkEntry.path, 'entry'], result.text);
  }

  const linter = calls.find(
    ({ call }) => hook.name === 'commit-msg' && call.command === 'commitlint',
  );
  if (linter?.call.isReplaceable && stringAt(config, ...linter.path, 'language') === 'system') {
    const { path, call } = linter;
    const line = formatHookLine(hook, { gitArguments: '', call });
    let edited = setYaml(text, [...path, 'entry'], line);
    for (const key of ['args', 'pass_filenames']) edited &&= deleteYaml(edited, [...path, key]);
    // At any other stage, the framework would pass source files in place of the message.
    if (!valueAt(config, ...path, 'stages'))
      edited &&= setYaml(edited, [...path, 'stages'], [hook.name]);
    if (edited) return edited;
  }
  const repo = { repo: 'local', hooks: [createEntry(hook)] };
  return insertYamlItem(text, ['repos'], repo, linter?.path[1]);
}

/** Has a teammate's plain `pre-commit install` set a hook up too. */
export function addInstallType(text: string, name: string, hookName: string): string | undefined {
  const config = parseData(text, name);
  if (listAt(config, INSTALL_TYPES).includes(hookName)) return text;
  return valueAt(config, INSTALL_TYPES)
    ? insertYamlItem(text, [INSTALL_TYPES], hookName)
    : setYaml(text, [INSTALL_TYPES], ['pre-commit', hookName]);
}

/** The stages that the entries which name none run at today. Undefined where there is no such entry. */
export function listImpliedStages(config: unknown, installed: string[]): string[] | undefined {
  const entries = listAt(config, 'repos').flatMap((repo) => listAt(repo, 'hooks'));
  // commitlint's own entry has its stage in its own repository.
  const namesNoStage = (entry: unknown): boolean =>
    !valueAt(entry, 'stages') && stringAt(entry, 'id') !== 'commitlint';
  if (valueAt(config, 'default_stages') || !entries.some(namesNoStage)) return undefined;
  const types = valueAt(config, INSTALL_TYPES) ? listAt(config, INSTALL_TYPES) : ['pre-commit'];
  return [...new Set([...types.map(String), ...installed])];
}

/** Whether the config's top-level `files` or `exclude` keeps the message's file from every entry. */
export function hidesMessageFile(config: unknown): boolean {
  const matches = (key: string): boolean | undefined => {
    const pattern = stringAt(config, key);
    // Python's verbose patterns hold comments and white space.
    const source = pattern?.includes('(?x)') ? pattern.replace(/\(\?x\)|#.*|\s/g, '') : pattern;
    return source
      ? tryOrUndefined(() => new RegExp(source).test('.git/COMMIT_EDITMSG'))
      : undefined;
  };
  return matches('files') === false || matches('exclude') === true;
}
