import { readDataIfValid } from '../system/data-files.ts';
import { readText } from '../system/files.ts';
import { stringAt } from '../system/value-at.ts';

const LITERAL = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\x60(?:[^\x60\\$]|\\.|\$(?!\{))*\x60`;

/** Finds `'commit-msg': '…'` in a module's text, without running it. Only a plain string is found. */
export function findModuleEntry(
  text: string,
  hookName: string,
): { script: string; start: number; end: number } | undefined {
  const key = String.raw`^(?![ \t]*(?://|/?\*)).*?["']${hookName}["']\s*:\s*`;
  const match = new RegExp(String.raw`${key}(${LITERAL})(?=\s*(?:[,}]|//))`, 'm').exec(text);
  const literal = match?.[1];
  if (!match || !literal) return undefined;
  const end = match.index + match[0].length;
  const script = literal
    .slice(1, -1)
    .replace(/\\(.)/g, (_, escaped: string) => ({ n: '\n', t: '\t' })[escaped] ?? escaped);
  return { script, start: end - literal.length, end };
}

/** A hook's command in a config that has one for each hook. `keys` lead to them in a data file. */
export function readCommand(file: string, keys: string[], hookName: string): string {
  const command = /\.[cm]?js$/.test(file)
    ? findModuleEntry(readText(file) ?? '', hookName)?.script
    : stringAt(readDataIfValid(file, new RegExp(hookName)), ...keys, hookName);
  return command ?? '';
}
