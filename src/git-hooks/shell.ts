/** One word of a shell script as it is written, quotes included, with its place in the text. */
export interface ShellWord {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A simple command, or the start or end of a subshell. Redirections are left out. */
export type ShellStep = readonly ShellWord[] | '(' | ')';

const CLOSERS: Readonly<Record<string, string>> = { '$(': ')', '${': '}', '"': '"', '`': '`' };
const IGNORED = /(?:[ \t\r]|\\\r?\n)+|#[^\n]*/y;
const REDIRECTION = /\d*(?:<<<|<<-?|[<>]&|&?>[>|]?|<)[ \t]*/y;
const WORD_END = /[\s;&|()<>]/;

/** Where the piece that starts at `start` ends: a character, a quoted text or a substitution. */
export function findPieceEnd(text: string, start: number, inDoubleQuotes = false): number {
  if (text[start] === '\\') return start + 2;
  if (text[start] === "'" && !inDoubleQuotes)
    return text.indexOf("'", start + 1) + 1 || text.length;
  const opener = Object.keys(CLOSERS).find((each) => text.startsWith(each, start));
  if (!opener) return start + 1;
  let at = start + opener.length;
  let brackets = 0;
  while (at < text.length && (text[at] !== CLOSERS[opener] || brackets > 0)) {
    if (opener === '$(') brackets += Number(text[at] === '(') - Number(text[at] === ')');
    at = findPieceEnd(text, at, opener === '"');
  }
  return at + 1;
}

function readWord(text: string, start: number): ShellWord {
  let end = start;
  while (end < text.length && !WORD_END.test(text.charAt(end))) end = findPieceEnd(text, end);
  return { text: text.slice(start, end), start, end: Math.min(end, text.length) };
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

/** Where the line that ends a here-document ends. */
function skipHereDocument(text: string, start: number, delimiter: string): number {
  let at = start;
  for (const line of text.slice(start).split('\n')) {
    at += line.length + 1;
    if (line.trim() === delimiter) break;
  }
  return at;
}

/** Splits a shell script into its commands, in the order that they are written. Nothing is run. */
export function splitScript(text: string): ShellStep[] {
  const steps: ShellStep[] = [];
  const delimiters: string[] = [];
  let words: ShellWord[] = [];
  for (let at = 0; at < text.length;) {
    const ignored = matchAt(IGNORED, text, at);
    const redirection = matchAt(REDIRECTION, text, at);
    const character = text.charAt(at);
    if (ignored) {
      at += ignored.length;
    } else if (redirection) {
      const target = readWord(text, at + redirection.length);
      if (/^\d*<<(?!<)/.test(redirection)) delimiters.push(target.text.replace(/["'\\]/g, ''));
      at = target.end;
    } else if (WORD_END.test(character)) {
      if (words.length > 0) steps.push(words);
      if (character === '(' || character === ')') steps.push(character);
      words = [];
      at += 1;
      if (character !== '\n') continue;
      for (const delimiter of delimiters.splice(0)) at = skipHereDocument(text, at, delimiter);
    } else {
      const word = readWord(text, at);
      words.push(word);
      at = word.end;
    }
  }
  return words.length > 0 ? [...steps, words] : steps;
}
