import { followScript } from '../follow-script.ts';
import type { HookScript, PlacedCall } from '../follow-script.ts';
import { OLD_LAUNCHER } from '../../init/launcher.ts';
import { insertLines, splitLines } from '../../init/lines.ts';
import type { Plan } from '../../init/plan.ts';
import { formatHookLine } from './hook.ts';
import type { Hook } from './hook.ts';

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

/** Puts new text in the place of the words that `rewrite` picks from each call. */
function replaceWords(
  text: string,
  calls: readonly PlacedCall[],
  rewrite: (call: PlacedCall) => { words: PlacedCall['words']; text: string } | undefined,
): string {
  // From the end, so that the places of earlier calls stay true.
  return calls.reduceRight((edited, call) => {
    const change = rewrite(call);
    if (!change) return edited;
    return (
      edited.slice(0, change.words[0]?.start) + change.text + edited.slice(change.words.at(-1)?.end)
    );
  }, text);
}

function upgradeLaunchers(text: string, calls: readonly PlacedCall[], hook: Hook): string {
  return replaceWords(text, calls, (call) => {
    const words = call.words.slice(
      0,
      call.words.findIndex((word) => word.text === 'hook'),
    );
    const launcher = hook.formatLauncher(call.shellFolder);
    const isOld = OLD_LAUNCHER.test(words.map((word) => word.text).join(' '));
    return isOld && launcher.startsWith('sh ') ? { words, text: launcher } : undefined;
  });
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
  const ours = calls.filter(({ command }) => command === hook.name);
  if (ours.length > 0) return { text: upgradeLaunchers(text, ours, hook) };
  if (mentions(text, new RegExp(String.raw`cz-ink\S* +hook +(?:--tty +)?${hook.name}\b`)))
    return { text };

  const formatInPlace = (call?: PlacedCall): string =>
    formatHookLine(hook, { gitArguments, call, from: call?.shellFolder ?? script.folder });
  if (hook.name === 'prepare-commit-msg') {
    return mentions(text, /\b(?:czg?|commitizen)\b.*--hook\b/)
      ? { offer: formatInPlace() }
      : undefined;
  }
  const theirs = calls.filter(({ command }) => command === 'commitlint');
  const edited = replaceWords(text, theirs, (call) =>
    call.isReplaceable ? { words: call.words, text: formatInPlace(call) } : undefined,
  );
  if (edited !== text) return { text: edited };
  const lints = theirs.length > 0 || mentions(text, /\bcommitlint\b/);
  return lints ? { offer: formatInPlace(theirs[0]) } : undefined;
}

/** Tells the user of a command that init leaves in place. */
export function noteConflict(plan: Plan, place: string, hook: Hook, { offer }: Conflict): void {
  const other = hook.name === 'commit-msg' ? 'commitlint in its own way' : 'another prompt';
  const { extends: presets = [], parserPreset } = hook.lintCall ?? {};
  const first =
    presets.length > 0 || parserPreset
      ? ', move its presets into a commitlint config and write'
      : '';
  plan.notes.push(
    `${place} runs ${other}, and stays. To use cz-ink in its place${first}:\n${offer}`,
  );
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
  // Going first, the line is reached before any exit or exec, hides no other line's status, and
  // lets the other checks see the repaired message.
  const index = findFirstWorkingLine(splitLines(script.text));
  const line = `${formatHookLine(hook)} || exit $?`;
  return rewriteScript(script, hook) ?? { text: insertLines(script.text, index, [line]) };
}
