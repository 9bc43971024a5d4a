import { insertLines, splitLines } from '../lines.ts';
import type { Plan } from '../plan.ts';
import { formatHookLine } from './hook.ts';
import type { Hook } from './hook.ts';

const RUNNER = String.raw`(?:npx|pnpx|bunx|npm|pnpm|yarn|bun)(?: +(?:exec|run|dlx|x|--|--no|--no-install|--yes|-y|--silent|-s))* +`;
const MESSAGE_FILE = String.raw`\\?["']?(?:\$[1@]|\$?\{1\}|\.git/COMMIT_EDITMSG)\\?["']?`;
const PLAIN_COMMITLINT = new RegExp(
  String.raw`(?<=(?:^|&&|;)[ \t]*(?:(?:exec|then|if|if !) +)?)` +
    String.raw`(?:${RUNNER}|(?:\./)?node_modules/\.bin/)?commitlint(?: +--)? +(?:--edit|-e)` +
    String.raw`(?:[ =]+${MESSAGE_FILE})?(?=\s*(?:$|&&|\|\||;)|\s+#)`,
);
const REMARK = /^\s*(?:#|(?:echo|printf)\b[^;&|]*$)/;
const PREPARATION =
  /^(?:\[.*\] *&& *)?(?:\\?\.|source|export|set|unset|eval|nvm|fnm) |^\w+=(?:"[^"]*"|\S*)\s*$/;

/** Whether a text already calls cz-ink for a hook, outside its comments. */
export function callsHook(text: string, { name }: Hook): boolean {
  const call = new RegExp(String.raw`^[^#\n]*cz-ink\S* +hook +(?:--tty +)?${name}\b`, 'm');
  return call.test(text);
}

/** Swaps a plain `commitlint --edit` in one line for `command`; undefined where there is none. */
export function replaceCommitlint(line: string, command: string): string | undefined {
  if (REMARK.test(line) || !PLAIN_COMMITLINT.test(line)) return undefined;
  return line.replace(PLAIN_COMMITLINT, () => command);
}

/** Whether a text does a hook's job in some other way, which a second line might contradict. */
export function hasRival(text: string, { name }: Hook): boolean {
  const rival = name === 'commit-msg' ? /\bcommitlint\b/ : /\b(?:czg?|commitizen)\b.*--hook\b/;
  return splitLines(text).some((line) => !REMARK.test(line) && rival.test(line));
}

/** Tells the user of a rival that init leaves in place. */
export function noteRival(
  plan: Plan,
  place: string,
  hook: Hook,
  line = formatHookLine(hook),
): void {
  const rival = hook.name === 'commit-msg' ? 'commitlint in its own way' : 'another prompt';
  plan.notes.push(`${place} runs ${rival}, and stays. To use cz-ink in its place:\n${line}`);
}

const isWhole = (line: string): boolean =>
  !/(?:[\\|&({]|<<.*)\s*$/.test(line) &&
  !/["'`(]/.test(line.replace(/\([^()]*\)/g, '').replace(/"[^"]*"|'[^']*'|`[^`]*`/g, ''));

/** The line after the `#!` and whatever sets up the shell, such as PATH. */
function startOfWork(lines: readonly string[]): number {
  let start = lines[0]?.startsWith('#!') ? 1 : 0;
  const code = [...lines.entries()].filter(([, line]) => !/^\s*(?:#|$)/.test(line));
  for (const [index, line] of code) {
    // A last line gives the hook its status, even one that only reads in another script.
    const decides = index === code.at(-1)?.[0] && !line.includes('husky.sh');
    if (decides || !PREPARATION.test(line) || !isWhole(line)) return start;
    start = index + 1;
  }
  return lines.length;
}

/** A shell script that calls cz-ink; undefined where a rival stands in the way. */
export function addToScript(script: string, hook: Hook): string | undefined {
  if (callsHook(script, hook)) return script;
  const command = formatHookLine(hook);
  const lines = splitLines(script);
  // After a cd, neither the program's path nor the config would be the same.
  if (hook.name === 'commit-msg' && !/(?:^|[;&(])\s*(?:cd|pushd) /m.test(script)) {
    const replaced = lines.map((line) => replaceCommitlint(line, command) ?? line).join('');
    if (replaced !== script) return replaced;
  }
  if (hasRival(script, hook)) return undefined;
  // Going first, the line is reached before any exit or exec, hides no other line's status, and
  // lets the other checks see the repaired message.
  return insertLines(script, startOfWork(lines), [`${command} || exit $?`]);
}
