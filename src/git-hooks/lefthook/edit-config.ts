import { resolve } from 'node:path';
import { listLefthookJobs, readJobScript } from './read.ts';
import type { LefthookJob } from './read.ts';
import { valueAt } from '../../text/json.ts';
import { parseDataFile, setInDataFile } from '../../init/data-file.ts';
import { formatHookLine } from '../install/hook.ts';
import type { Hook } from '../install/hook.ts';
import { rewriteScript } from '../install/script.ts';
import type { Conflict } from '../install/script.ts';

/** A lefthook config that calls cz-ink, and the new text of any script file that it does so through. */
export interface EditedConfig {
  readonly text: string;
  readonly script?: { readonly file: string; readonly text: string };
}

const GIT_ARGUMENTS = '"{1}"';

/** The `run` of a new command. */
export function formatRunLine(hook: Hook): string {
  const call = formatHookLine(hook, { gitArguments: GIT_ARGUMENTS });
  // lefthook leaves {2} as it is where git names no source, and {0} splits a path at its spaces.
  return hook.name === 'commit-msg' ? call : `from={2}; ${call} \${from#?2?}`;
}

/** Makes a job call cz-ink with the terminal. Undefined where that job does something else. */
function editJob(
  text: string,
  name: string,
  config: unknown,
  job: LefthookJob,
  hook: Hook,
): EditedConfig | Conflict | undefined {
  const script = readJobScript(job, hook.name, {
    file: resolve(hook.root, name),
    config,
    root: hook.root,
  });
  const isInline = job.script === undefined;
  const result = rewriteScript(script, hook, isInline ? GIT_ARGUMENTS : undefined);
  if (!result || 'offer' in result) return result;

  const changes = {
    ...(isInline && result.text !== script.text && { run: result.text }),
    ...(isInline &&
      result.text !== script.text &&
      valueAt(config, ...job.path, 'args') !== undefined && { args: '' }),
    ...(valueAt(config, ...job.path, 'interactive') !== true && { interactive: true }),
  };
  let edited: string | undefined = text;
  for (const [key, value] of Object.entries(changes)) {
    edited &&= setInDataFile(edited, name, [...job.path, key], value);
  }
  if (edited === undefined) return { offer: isInline ? result.text : formatRunLine(hook) };
  return { text: edited, ...(!isInline && { script: { file: script.file, text: result.text } }) };
}

/** Makes a lefthook config call cz-ink: in the job that lints, or else in a new command. */
export function addToLefthookConfig(
  text: string,
  name: string,
  hook: Hook,
): EditedConfig | Conflict {
  const config = parseDataFile(text, name);
  const results = listLefthookJobs(config, [hook.name])
    .filter(({ isSkipped }) => !isSkipped)
    .map((job) => editJob(text, name, config, job, hook))
    .filter((result) => result !== undefined);
  // A job that already calls cz-ink comes first, so that a second run changes nothing.
  const edits = results.filter((result) => 'text' in result);
  const found = edits.find((edit) => edit.text === text) ?? edits[0] ?? results[0];
  if (found) return found;

  const run = formatRunLine(hook);
  const path = [hook.name, 'commands', 'cz-ink'];
  // The reader of TOML passes over inline tables, where commitlint might stand unseen.
  const isUnsafe =
    valueAt(config, ...path) !== undefined ||
    (hook.name === 'commit-msg' && name.endsWith('.toml') && /^[^#\n]*\bcommitlint\b/m.test(text));
  const edited = isUnsafe ? undefined : setInDataFile(text, name, path, { run, interactive: true });
  return edited === undefined ? { offer: run } : { text: edited };
}
