import { insertLines, splice, splitLines } from '../../edits/lines.ts';
import type { Plan } from '../../edits/plan.ts';
import { followScript } from '../follow-script.ts';
import type { HookScript, PlacedCall } from '../follow-script.ts';
import type { Hook } from '../hook-manager.ts';
import { formatHookLine } from './hook-line.ts';

/** The ways in which earlier releases started cz-ink: by its path, through Yarn, or with `sh -c`. */
export const OLD_LAUNCHER =
  /^(?:node )?(?:"\$OLDPWD"\/)?(?:[\w.@+-]+\/)*node_modules\/(?:\.bin\/cz-ink|cz-ink\/dist\/cz-ink\.cjs)$|^yarn (?:run -T )?cz-ink$|^sh -c 'p=\$0; test -e /;

/** A script that calls cz-ink, perhaps after an edit. */
export interface EditedScript {
  readonly text: string;
}

/** A script that does the hook's job in a way that init cannot take over. */
export interface Conflict {
  /** The line that the user may put in place of the old one. */
  readonly offer: string;
}

const COMMENT_OR_ECHO = /^\s*(?:#|(?:echo|printf)\b[^;&|]*$)/;
const SHELL_SETUP =
  /^(?:\[.*\] *&& *)?(?:\\?\.|source|export|set|unset|eval|nvm|fnm) |^\w+=(?:"[^"]*"|\S*)\s*$/;

function mentions(text: string, pattern: RegExp): boolean {
  return splitLines(text).some((line) => !COMMENT_OR_ECHO.test(line) && pattern.test(line));
}

/** Puts the text that `rewrite` gives for a call in the place of that call. */
function replaceCalls(
  text: string,
  calls: readonly PlacedCall[],
  rewrite: (call: PlacedCall) => string | undefined,
): string {
  // From the end, so that the places of earlier calls stay true.
  return calls.reduceRight((edited, call) => {
    const next = rewrite(call);
    const [start = 0, end = 0] = [call.words[0]?.start, call.words.at(-1)?.end];
    return next === undefined ? edited : splice(edited, start, end, next);
  }, text);
}

/** A call to cz-ink with today's launcher in the place of one that init wrote, and any new option. */
function upgradeCall(
  text: string,
  { words, shellFolder }: PlacedCall,
  hook: Hook,
): string | undefined {
  const at = words.findIndex((word) => word.text === 'hook');
  if (at < 1) return undefined;
  const old = text.slice(words[0]?.start, words[at - 1]?.end);
  const rest = text.slice(words[at - 1]?.end, words.at(-1)?.end);
  // Today's launcher stays as it is, but its script may be missing or out of date.
  if (/^sh .*(?:\.cz-ink|-dir\))\/cz-ink\.sh["']?$/.test(old))
    hook.planLauncher(shellFolder, !old.includes('$('));
  const launcher = OLD_LAUNCHER.test(old) ? hook.planLauncher(shellFolder, hook.isShared) : old;
  const option = hook.autofix && !rest.includes('--autofix') ? ' --autofix' : '';
  return (launcher.startsWith('sh ') ? launcher : old) + rest + option;
}

/**
 * Upgrades a script's call to cz-ink, or puts one in the place of its call to commitlint. Undefined
 * where nothing in the script does the hook's job.
 */
export function rewriteScript(
  script: HookScript,
  hook: Hook,
  gitArguments?: string,
): EditedScript | Conflict | undefined {
  const { text } = script;
  const calls = followScript(script, hook.root);
  const formatInPlace = (call?: PlacedCall): string =>
    formatHookLine(hook, { gitArguments, call, from: call?.shellFolder ?? script.folder });
  const ours = calls.filter(({ command }) => command === hook.name);
  if (
    ours.length > 0 ||
    mentions(text, new RegExp(String.raw`cz-ink\S* +hook +(?:--tty +)?${hook.name}\b`))
  ) {
    const upgraded = replaceCalls(text, ours, (call) => upgradeCall(text, call, hook));
    const lacksOption =
      hook.autofix && !upgraded.includes('--autofix') && !ours.some((call) => call.autofix);
    return lacksOption ? { offer: formatInPlace(ours[0]) } : { text: upgraded };
  }
  if (hook.name === 'prepare-commit-msg') {
    return mentions(text, /\b(?:czg?|commitizen)\b.*--hook\b/)
      ? { offer: formatInPlace() }
      : undefined;
  }
  const theirs = calls.filter(({ command }) => command === 'commitlint');
  const edited = replaceCalls(text, theirs, (call) =>
    call.isReplaceable ? formatInPlace(call) : undefined,
  );
  if (edited !== text) return { text: edited };
  const lints = theirs.length > 0 || mentions(text, /\bcommitlint\b/);
  return lints ? { offer: formatInPlace(theirs[0]) } : undefined;
}

/** Tells the user of a command that init leaves in place. */
export function noteConflict(plan: Plan, place: string, hook: Hook, { offer }: Conflict): void {
  const linter = `${hook.lintCall?.command === 'commit-msg' ? 'cz-ink' : 'commitlint'} in its own way`;
  const other = hook.name === 'commit-msg' ? linter : 'another prompt';
  const { extends: presets = [], parserPreset } = hook.lintCall ?? {};
  const first =
    presets.length > 0 || parserPreset
      ? ', move its presets into a commitlint config and write'
      : '';
  plan.notes.push(`${place} runs ${other}, and stays. To replace it${first}:\n${offer}`);
}

/** Whether a line holds whole commands, with no quote or bracket left open. */
const isWhole = (line: string): boolean =>
  !/(?:[\\|&({]|<<.*)\s*$/.test(line) &&
  !/["'`(]/.test(line.replace(/\([^()]*\)/g, '').replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ''));

/** The index of the line after the `#!` and whatever sets up the shell, such as PATH. */
function findFirstWorkingLine(lines: readonly string[]): number {
  let start = lines[0]?.startsWith('#!') ? 1 : 0;
  const code = [...lines.entries()].filter(([, line]) => !/^\s*(?:#|$)/.test(line));
  for (const [index, line] of code) {
    // A last line gives the hook its status, even one that only reads in another script.
    const decides = index === code.at(-1)?.[0] && !line.includes('husky.sh');
    if (decides || !SHELL_SETUP.test(line) || !isWhole(line)) return start;
    start = index + 1;
  }
  return lines.length;
}

/** Makes a shell script call cz-ink, by a line of its own if there is no call to replace. */
export function addToScript(script: HookScript, hook: Hook): EditedScript | Conflict {
  const rewritten = rewriteScript(script, hook);
  if (rewritten) return rewritten;
  // Going first, the line is reached before any exit or exec, hides no other line's status, and
  // lets the other checks see the repaired message.
  const index = findFirstWorkingLine(splitLines(script.text));
  const line = `${formatHookLine(hook)} || exit $?`;
  return { text: insertLines(script.text, index, [line]) };
}
