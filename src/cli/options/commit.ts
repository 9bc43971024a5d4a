import { existsSync } from 'node:fs';
import { FIELD } from '../../message/fields.ts';
import { Failure } from '../../system/failure.ts';
import { unifyLineEnds } from '../../text/lines.ts';
import { hasSelection, readGitSettings } from '../../commit/arguments/git-settings.ts';
import type { CommitRequest, MessageSource } from '../../commit/request.ts';
import { scan } from '../../commit/arguments/scan.ts';
import type { ScannedArguments, ScannedOption } from '../../commit/arguments/scan.ts';
import type { GivenOption } from './parse.ts';
import { COMMANDS, COMMIT, FIELD_OPTIONS } from './table.ts';
import { nearest } from '../../text/nearest.ts';

/** What joins the values of a field option that is given more than once. */
const SEPARATORS = new Map<string, string>([
  [FIELD.scope, ','],
  [FIELD.body, '\n\n'],
  [FIELD.issues, '\n'],
]);

/** A `git commit` that needs no message from us, as with `--fixup` or `--dry-run`. */
export interface PassThroughRequest {
  readonly gitArguments: readonly string[];
  /** The same command as a commit, where the form may choose its files if nothing is staged. */
  readonly withFiles?: CommitRequest;
}

function parseFieldOption({ name, value = '' }: GivenOption): [string, string] {
  if (name !== 'field') return [name === 'issue' ? FIELD.issues : name, value];
  const [, field, text] = /^([^=]+)=([^]*)$/.exec(value) ?? [];
  if (field === undefined || text === undefined) {
    throw new Failure(`--field needs NAME=VALUE, as in ticket=SHOP-42, and got "${value}".`);
  }
  return [field, text];
}

/** The values of `--type`, `--subject` and the other field options, by field. */
export function collectFields(options: readonly GivenOption[]): Record<string, string> {
  const fields = new Map<string, string>();
  for (const [name, text] of options
    .filter((each) => Object.hasOwn(FIELD_OPTIONS, each.name))
    .map(parseFieldOption)) {
    const earlier = SEPARATORS.has(name) && fields.get(name);
    fields.set(name, (earlier ? earlier + SEPARATORS.get(name) : '') + unifyLineEnds(text));
  }
  return Object.fromEntries(fields);
}

/** The text of some `-m` options. As with git, each is a paragraph. */
export function joinMessages(messages: readonly string[]): string {
  return unifyLineEnds(messages.filter(Boolean).join('\n\n'));
}

/** The file that an option names last. After git's prefix `:(optional)`, one that is missing is none. */
function findFile({ values }: ScannedArguments, option: string): string | undefined {
  const given = values(option).at(-1);
  const path = given?.replace(/^:\(optional\)/, '');
  return path === given || existsSync(path ?? '') ? path : undefined;
}

/** `:typo` names an alias, while `:/src` and `:(top)src` are paths. */
const isAlias = (word: string): boolean => /^:[^\s/(!^:]/.test(word);

function findSource(scanned: ScannedArguments): MessageSource | undefined {
  const { words, has, values } = scanned;
  const path = findFile(scanned, 'file');
  const aliases = [...values('alias'), ...words.filter(isAlias).map((word) => word.slice(1))];
  const sources: [option: string, source: MessageSource][] = [];
  if (has('message')) sources.push(['-m', { kind: 'text', text: joinMessages(values('message')) }]);
  if (path !== undefined) sources.push(['-F', { kind: 'file', path }]);
  for (const [option, name] of Object.entries({ '-C': 'reuse-message', '-c': 'reedit-message' })) {
    const revision = values(name).at(-1);
    if (revision !== undefined) sources.push([option, { kind: 'commit', revision }]);
  }
  for (const name of aliases) sources.push(['--alias', { kind: 'alias', name }]);
  if (has('retry')) sources.push(['--retry', { kind: 'draft' }]);
  if (has('ai')) sources.push(['--ai', { kind: 'model' }]);
  if (sources.length > 1) {
    const names = sources.map(([name]) => name).join(' and ');
    throw new Failure(`${names} each give the message.\nUse one of them.`);
  }
  return sources[0]?.[1];
}

const isForGit = ({ name }: ScannedOption): boolean => !Object.hasOwn(COMMIT.options, name);

/** Splits the command line of `cz-ink` into its own options, git's, and paths. */
export function scanCommitArguments(args: readonly string[]): ScannedArguments {
  return scan(args, COMMIT.options);
}

/** Reads a scanned command line as a commit. It throws a Failure where the options conflict. */
export function toCommitRequest(scanned: ScannedArguments): CommitRequest {
  const { options, words, after, has, last, values } = scanned;
  const source = findSource(scanned);
  // git takes --reset-author only beside --amend or -C, and neither -C nor --fixup reaches it.
  const isCarriedOut = ({ name }: ScannedOption): boolean =>
    (name === 'reset-author' && source?.kind === 'commit' && !has('amend')) || name === 'fixup';
  const gitOptions = options.filter((option) => isForGit(option) && !isCarriedOut(option));
  const paths = [...words.filter((word) => !isAlias(word)), ...after];
  const settings = readGitSettings(scanned, gitOptions, paths);
  const path = findFile(scanned, 'pathspec-from-file');
  const pathspecFile = path === undefined ? undefined : { path, nul: has('pathspec-file-nul') };
  if (pathspecFile && paths.length > 0) {
    throw new Failure('--pathspec-from-file cannot be used with paths.\nUse one of them.');
  }
  return {
    ...settings,
    unattended:
      has('yes', 'retry') ||
      source?.kind === 'alias' ||
      last('edit')?.negated === true ||
      settings.dryRun,
    printOnly: has('print'),
    repeat: has('repeat'),
    autofix: has('autofix'),
    json: has('json'),
    fixup: has('fixup') ? { revision: last('fixup')?.value } : undefined,
    config: last('config')?.value,
    source,
    fields: collectFields(options),
    template: last('template')?.negated ? false : findFile(scanned, 'template'),
    edit: has('edit'),
    cleanup: values('cleanup').at(-1),
    resetAuthor: has('reset-author'),
    nearestCommand: paths[0] && nearest(paths[0], Object.keys(COMMANDS))[0],
    pathspecFile,
  };
}

/** Fails where one of cz-ink's own options cannot apply to the rest of the command line. */
function requireFittingOptions(request: CommitRequest): void {
  const { unattended, printOnly, repeat, json, autofix } = request;
  if (repeat && (unattended || printOnly)) {
    throw new Failure('--repeat opens the form for each commit.\nLeave it out, or use the form.');
  }
  if ((json || autofix) && !unattended) {
    throw new Failure(
      `${json ? '--json' : '--autofix'} is for a run with no form.\nAdd --yes or --retry.`,
    );
  }
}

/**
 * Reads the command line of `cz-ink` with no command. For `--fixup` and `--squash` with a revision,
 * git writes the message, and commitlint ignores it.
 */
export function toCommitOrPassThrough(
  scanned: ScannedArguments,
): CommitRequest | PassThroughRequest {
  const request = toCommitRequest(scanned);
  requireFittingOptions(request);
  const { fixup, source, unattended, amend, allowEmpty, edit, json } = request;
  const asksForMessage = request.printOnly || Object.keys(request.fields).length > 0;
  const options = scanned.options.filter(isForGit).flatMap(({ words }) => words);
  const gitArguments = [...options, '--', ...request.paths];
  if (!scanned.has('fixup', 'squash')) {
    const isBareDryRun = request.dryRun && !source && !asksForMessage && !json;
    return isBareDryRun ? { gitArguments } : request;
  }
  if (asksForMessage) {
    throw new Failure(
      'git writes the message of --fixup and --squash.\nLeave out --print and the fields.',
    );
  }
  if (fixup && fixup.revision === undefined) {
    if (!source && !amend && !scanned.has('squash')) return request;
    throw new Failure(
      '--fixup without a commit makes a new commit, and writes its message.\n' +
        'Name the commit after --fixup, or leave out the message, --amend and --squash.',
    );
  }
  const isPlainFixup = fixup && !/^(amend|reword):/.test(fixup.revision ?? '') && !source && !edit;
  if (json && isPlainFixup) return request;
  if (json)
    throw new Failure('git writes this message, so --json cannot report it.\nLeave it out.');
  const choosesFiles = unattended || amend || allowEmpty || hasSelection(request);
  return isPlainFixup && !choosesFiles ? { gitArguments, withFiles: request } : { gitArguments };
}
