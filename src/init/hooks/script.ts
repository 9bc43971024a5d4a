import { insertLines, splice, splitLines } from '../edits/lines.ts';
import type { Plan } from '../edits/plan.ts';
import { followScript } from '../../git-hooks/follow-script.ts';
import type { HookScript, PlacedCall } from '../../git-hooks/follow-script.ts';
import { listCommands, parseShell } from '../../git-hooks/shell.ts';
import type { Hook } from './installation.ts';
import { formatHookLine } from './hook-line.ts';

/**
 * The `text` of a script that calls cz-ink, perhaps after an edit. Where the script does the hook's
 * job in a way that init cannot take over, init can only `offer` a line to put in its place.
 */
export type ScriptEdit = { readonly text: string } | { readonly offer: string };

/** A line such as `. ./env.sh`, `export PATH=…`, `nvm use` or `NAME=value`. */
const SHELL_SETUP =
  /^(?:\[.*\] *&& *)?(?:\\?\.|source|export|set|unset|eval|nvm|fnm) |^\w+=(?:"[^"]*"|\S*)\s*$/;

/** Whether some command matches a pattern, as `make commitlint` does. Comments and `echo` don't count. */
function mentions(text: string, pattern: RegExp): boolean {
  return listCommands(parseShell(text)).some(
    ({ name, pos, end }) =>
      !/^(?:echo|printf)$/.test(name?.text ?? '') && pattern.test(text.slice(pos, end)),
  );
}

/** Plans the script that a line such as `sh .cz-ink/cz-ink.sh …` starts, which may be missing or stale. */
function restoreLauncher({ words, shellFolder }: PlacedCall, hook: Hook): void {
  const [program, script = ''] = words.map(({ text }) => text);
  if (program === 'sh' && /(?:\.cz-ink|-dir\))\/cz-ink\.sh["']?$/.test(script))
    hook.planLauncher(shellFolder, !script.includes('$('));
}

/** Adds `--autofix` to each of these calls that lacks it, unless another script holds its line. */
function addAutofix(text: string, calls: readonly PlacedCall[]): string {
  // From the end, so that the positions of earlier calls stay true.
  return calls.reduceRight((edited, { words, autofix }) => {
    const end = words.at(-1)?.end ?? 0;
    const isWrittenHere = words.some((word) => word.text === 'hook');
    return isWrittenHere && !autofix ? splice(edited, end, end, ' --autofix') : edited;
  }, text);
}

/**
 * Keeps a script's call to cz-ink, or puts one in the place of its call to commitlint. Undefined
 * where nothing in the script does the hook's job.
 */
export function rewriteScript(
  script: HookScript,
  hook: Hook,
  gitArguments?: string,
): ScriptEdit | undefined {
  const { text } = script;
  const calls = followScript(script, hook.root);
  const formatInPlace = (call?: PlacedCall): string =>
    formatHookLine(hook, { gitArguments, call, from: call?.shellFolder ?? script.folder });

  const czInkCalls = calls.filter(({ command }) => command === hook.name);
  const czInkLine = new RegExp(String.raw`cz-ink\S* +hook +(?:--tty +)?${hook.name}\b`);
  if (czInkCalls.length > 0 || mentions(text, czInkLine)) {
    for (const call of czInkCalls) restoreLauncher(call, hook);
    if (!hook.autofix) return { text };
    const edited = addAutofix(text, czInkCalls);
    const hasOption = edited.includes('--autofix') || czInkCalls.some((call) => call.autofix);
    return hasOption ? { text: edited } : { offer: formatInPlace(czInkCalls[0]) };
  }
  if (hook.name === 'prepare-commit-msg') {
    return mentions(text, /\b(?:czg?|commitizen)\b.*--hook\b/)
      ? { offer: formatInPlace() }
      : undefined;
  }

  const commitlintCalls = calls.filter(({ command }) => command === 'commitlint');
  const edited = commitlintCalls.reduceRight((before, call) => {
    const [start = 0, end = 0] = [call.words[0]?.pos, call.words.at(-1)?.end];
    return call.isReplaceable ? splice(before, start, end, formatInPlace(call)) : before;
  }, text);
  if (edited !== text) return { text: edited };
  const lints = commitlintCalls.length > 0 || mentions(text, /\bcommitlint\b/);
  return lints ? { offer: formatInPlace(commitlintCalls[0]) } : undefined;
}

/** Tells the user of a command that init leaves in place. */
export function noteConflict(plan: Plan, place: string, hook: Hook, offer: string): void {
  const linter = `${hook.lintCall?.command === 'commit-msg' ? 'cz-ink' : 'commitlint'} in its own way`;
  const other = hook.name === 'commit-msg' ? linter : 'another prompt';
  const { extends: presets = [], parserPreset } = hook.lintCall ?? {};
  const hasPresets = presets.length > 0 || parserPreset;
  const first = hasPresets ? ', move its presets into a commitlint config and write' : '';
  plan.notes.push(`${place} runs ${other}, and stays. To replace it${first}:\n${offer}`);
}

/** Whether a line holds whole commands, and no quote, `if` or here-document goes on below it. */
const isWhole = (line: string): boolean => !parseShell(line).errors && !/<<|\\\s*$/.test(line);

/** The index of the line after the `#!` and whatever sets up the shell, such as PATH. */
function findFirstWorkingLine(lines: readonly string[]): number {
  let start = lines[0]?.startsWith('#!') ? 1 : 0;
  const code = [...lines.entries()].filter(([, line]) => !/^\s*(?:#|$)/.test(line));
  for (const [index, line] of code) {
    // A last line gives the hook its status, even one that only reads in another script.
    const givesStatus = index === code.at(-1)?.[0] && !line.includes('husky.sh');
    if (givesStatus || !SHELL_SETUP.test(line) || !isWhole(line)) return start;
    start = index + 1;
  }
  return lines.length;
}

/** Makes a shell script call cz-ink, by a line of its own if there is no call to replace. */
export function addToScript(script: HookScript, hook: Hook): ScriptEdit {
  const result = rewriteScript(script, hook);
  if (result) return result;
  // Going first, the line is reached before any exit or exec, hides no other line's status, and
  // lets the other checks see the repaired message.
  const index = findFirstWorkingLine(splitLines(script.text));
  const line = `${formatHookLine(hook)} || exit $?`;
  return { text: insertLines(script.text, index, [line]) };
}
