/** A hook's command in a JavaScript config, with the place of its string literal. */
export interface ModuleEntry {
  readonly script: string;
  readonly start: number;
  readonly end: number;
}

const LITERAL = String.raw`'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\x60(?:[^\x60\\$]|\\.|\$(?!\{))*\x60`;

/** Finds `'commit-msg': '…'` in a module's text, without running it. Only a plain string is found. */
export function findModuleEntry(text: string, hookName: string): ModuleEntry | undefined {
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
