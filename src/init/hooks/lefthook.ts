import { join, resolve } from 'node:path';
import { parseData } from '../../system/data-files.ts';
import { setData } from '../edits/data.ts';
import { formatPathFrom } from '../../system/paths.ts';
import { valueAt } from '../../system/value-at.ts';
import { formatCommandLine } from '../../system/shell.ts';
import type { HookScript } from '../../git-hooks/follow-script.ts';
import type { Hook, Installation } from './installation.ts';
import { formatHookLine } from './hook-line.ts';
import { rewriteScript } from './script.ts';
import type { ScriptEdit } from './script.ts';
import { listLefthookJobs, readJobScript } from '../../git-hooks/lefthook.ts';
import type { LefthookJob } from '../../git-hooks/lefthook.ts';
import { findManagerProgram } from '../launcher.ts';

/** The edit of a config, and the new text of any script file through which it calls cz-ink. */
type ConfigEdit = ScriptEdit & { readonly script?: HookScript };

// On Windows, lefthook puts a command between double quotes and escapes none, so these have none.
const GIT_ARGUMENTS = { 'commit-msg': "'{1}'", 'prepare-commit-msg': "'{1}' {2}" };

/** Makes a lefthook config call cz-ink: in the job that lints, or else in a new command. */
export function addToLefthookConfig(text: string, name: string, hook: Hook): ConfigEdit {
  const config = parseData(text, name);
  const gitArguments = GIT_ARGUMENTS[hook.name];
  const source = { file: resolve(hook.root, name), config, root: hook.root };

  /** Makes a job call cz-ink with the terminal. Undefined where that job does something else. */
  const editJob = (job: LefthookJob): ConfigEdit | undefined => {
    const script = readJobScript(job, hook.name, source);
    const isInline = job.script === undefined;
    const result = rewriteScript(script, hook, isInline ? gitArguments : undefined);
    if (!result || 'offer' in result) return result;
    const run = result.text;
    let edited: string | undefined = text;
    if (isInline && run !== script.text) {
      edited = setData(text, name, [...job.path, 'run'], run);
      if (valueAt(config, ...job.path, 'args'))
        edited &&= setData(edited, name, [...job.path, 'args'], '');
    }
    // lefthook hands git's terminal only to a job that is marked so.
    const interactive = [...job.path, 'interactive'];
    if (valueAt(config, ...interactive) !== true)
      edited &&= setData(edited, name, interactive, true);
    if (!edited) return { offer: isInline ? run : formatHookLine(hook, { gitArguments }) };
    return { text: edited, script: isInline ? undefined : { ...script, text: run } };
  };
  const jobs = listLefthookJobs(config, [hook.name]).filter(({ isSkipped }) => !isSkipped);
  const results = jobs.flatMap((job) => editJob(job) ?? []);
  // A job that already calls cz-ink comes first, so that a second run changes nothing.
  const edits = results.filter((result) => 'text' in result);
  const found = edits.find((edit) => edit.text === text) ?? edits[0] ?? results[0];
  if (found) return found;

  const run = formatHookLine(hook, { gitArguments });
  const path = [hook.name, 'commands', 'cz-ink'];
  const edited = valueAt(config, ...path)
    ? undefined
    : setData(text, name, path, { run, interactive: true });
  return edited === undefined ? { offer: run } : { text: edited };
}

/** Plans a hook's command, and tells whether the config will hold it. */
function planCommand({ root, plan, configName }: Installation, hook: Hook): boolean {
  // The job that lints may be in a local or an extended config.
  const lintingFile = formatPathFrom(root, hook.lintCall?.files[0] ?? root);
  const isOwnData =
    /\.(?:ya?ml|jsonc?|toml)$/.test(lintingFile) && !lintingFile.includes('node_modules/');
  const other = isOwnData ? parseData(plan.read(lintingFile) ?? '', lintingFile) : undefined;
  const file = listLefthookJobs(other, [hook.name]).length > 0 ? lintingFile : configName;

  const result = addToLefthookConfig(plan.read(file) ?? '', file, hook);
  if ('offer' in result) {
    plan.notes.push(
      `init cannot safely edit ${hook.name} in ${file}. Give it this command, in place of any\n` +
        `that does the same job:\nrun: ${JSON.stringify(result.offer)}\ninteractive: true`,
    );
    return false;
  }
  const reason = `the ${hook.name} hook`;
  plan.write(file, result.text, reason);
  if (result.script) plan.write(result.script.file, result.script.text, reason);
  return true;
}

/** Plans the commands in lefthook's config, and to install the git hooks that are missing. */
export function installLefthook(installation: Installation): void {
  const { hooksFolder, hasHooksPath, installed, plan, hooks, manager, configName } = installation;
  const touches = hooks
    .filter((hook) => planCommand(installation, hook) && !manager.isCalledFor(hook.name))
    .map(({ name }) => join(hooksFolder, name));
  if (touches.length === 0) return;
  const foreignHook = [...installed.keys()].find(
    (name) => plan.read(configName)?.includes(name) && !manager.isCalledFor(name),
  );
  const tool = findManagerProgram(installation);
  const words = [...(tool ?? ['lefthook']), 'install'];
  if (foreignHook) {
    plan.notes.push(
      `Your ${foreignHook} hook is not lefthook's, and lefthook would turn it off.\n` +
        `Move its lines into ${configName}, then run: ${formatCommandLine(words)}`,
    );
  } else if (!tool || hasHooksPath) {
    plan.notes.push(`To turn the hooks on, run: ${formatCommandLine(words)}`);
  } else {
    plan.tasks.push({ words, reason: 'install the hooks', touches });
  }
}
