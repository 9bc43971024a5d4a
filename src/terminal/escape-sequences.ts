/**
 * The forms of escape sequence that a terminal sends, from ECMA-48 and the terminals that depart
 * from it. Each pattern matches what follows the escape character, and the first match wins.
 */
const COMPLETE_FORMS = [
  // The Linux console's F1 to F5.
  /\[\[[A-E]/,
  // A mouse report in the old X10 form: the button, the column and the row follow the M.
  /\[M[^\0-\x1f]{3}/,
  // rxvt ends a shifted key with `$`, which elsewhere cannot end a sequence.
  /\[\d{1,2}\$(?!y)/,
  // CSI, the usual form: parameters, intermediate characters and one final character.
  /\[[0-?]*[ -/]*[@-LN-Z\\-~]|\[[0-?]+[ -/]*[M[]/,
  // SS3 and SS2, which some terminals give a modifier.
  /[ON][\d;]*[@-~]/,
  // OSC, DCS, APC, PM and SOS: a terminal's reply in the form of a string, with its terminator.
  /[\]P_^X][^\0-\x1f\x9c]*(?:\x07|\x1b\\|\x9c)/,
  // The choice of a character set, which is found in coloured text that was pasted.
  /[()][0AB]/,
];

/** The starts of those forms that no key sends alone, so their end must be on its way. */
const PARTIAL_FORMS = [
  /\[M[^\0-\x1f]{0,2}/,
  /\[\[/,
  /\[[0-?]+[ -/]*/,
  /O[\d;]+/,
  /(?:\]\d|P[\d>=!$+]|_G)[^\0-\x1f]*(?:\x1b$)?/,
];

const joinForms = (forms: readonly RegExp[]): string => forms.map(({ source }) => source).join('|');

/** Many terminals send Alt with a key as one more escape character before the key's sequence. */
const START = '\\x1b(?:\\x1b(?=[[O]))?';
const COMPLETE = new RegExp(`${START}(?:${joinForms(COMPLETE_FORMS)})`, 'uy');
const PARTIAL = new RegExp(`${START}(?:${joinForms(PARTIAL_FORMS)})`, 'uy');
/** Esc or Alt with a key, unless more input turns it into the start of a longer sequence. */
const AMBIGUOUS = /\x1b(?:\x1b[[O]?|[[O\]P_^X])?$/y;
/** Alt with a character, or else Esc alone. Ctrl-C after Esc is still Ctrl-C. */
const ALT_OR_ESCAPE = /\x1b[^\x1b\x03]?/uy;

/** An escape sequence that was found in the input. */
export interface EscapeSequence {
  readonly text: string;
  /** Whether the input ends at a point where the sequence could go on. */
  readonly mayContinue: boolean;
}

function matchAt(pattern: RegExp, input: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(input)?.[0];
}

/** Reads the sequence that starts with the escape character at `input[at]`, known or not. */
export function readEscapeSequence(input: string, at: number): EscapeSequence {
  const complete = matchAt(COMPLETE, input, at);
  if (complete) return { text: complete, mayContinue: false };
  const partial = matchAt(PARTIAL, input, at);
  if (partial) return { text: partial, mayContinue: at + partial.length === input.length };
  return {
    text: matchAt(ALT_OR_ESCAPE, input, at) ?? '\x1b',
    mayContinue: matchAt(AMBIGUOUS, input, at) !== undefined,
  };
}

/** Home and End have a letter, and also numbers that some terminals send in its place. */
const LETTERS: Readonly<Record<string, string>> = { 1: 'H', 7: 'H', 4: 'F', 8: 'F' };

/** A modifier parameter is 1 plus a bit for each key held: Shift 1, Alt 2, Ctrl 4 and Meta 8. */
const hasCtrlOrAlt = (modifier = '1'): boolean => ((Number(modifier) - 1) & 0b1110) !== 0;

/** Enter or Space with a modifier, which xterm sends as `CSI 27;2;13~` and others as `CSI 13;2u`. */
function parseModifiedKey(body: string): string | undefined {
  const xtermForm = body.replace(/^\[(\d+)(?:;(\d+))?u$/, '[27;$2;$1~');
  const [, modifier, code] = /^\[27;(\d*);(13|32)~$/.exec(xtermForm) ?? [];
  if (code !== '13') return code && ' ';
  return (Number(modifier || 1) - 1) & 0b10 ? '\x1b\r' : '\r';
}

function parseMovement(body: string): { code: string; byWord: boolean } | undefined {
  const [, modifier, letter] = /^(?:[[O]|(?:\[1;|O1;|O)(\d+))([A-DHF])$/.exec(body) ?? [];
  if (letter) return { code: letter, byWord: hasCtrlOrAlt(modifier) };
  // rxvt sends an arrow in lower case: after `[` with Shift, and after `O` with Ctrl.
  const [, prefix, arrow] = /^([[O])([a-d])$/.exec(body) ?? [];
  if (arrow) return { code: arrow.toUpperCase(), byWord: prefix === 'O' };
  // In place of the `~`, rxvt sends `$` with Shift, `^` with Ctrl and `@` with both.
  const [, number, held, end] = /^\[(\d)(?:;(\d+))?([~$^@])$/.exec(body) ?? [];
  if (number) return { code: number, byWord: hasCtrlOrAlt(held) || end === '^' || end === '@' };
  return undefined;
}

/**
 * The spellings under which the key table may know a sequence, the most exact first. Terminals
 * differ widely in how they send a movement key, so that is given in xterm's form, where Ctrl
 * stands for Alt too.
 */
export function listSpellings(sequence: string): string[] {
  const withAlt = sequence.startsWith('\x1b\x1b');
  const body = sequence.slice(withAlt ? 2 : 1);
  const key = parseModifiedKey(body);
  if (key) return [key];
  const movement = parseMovement(body);
  if (!movement) return [`\x1b${body}`];
  const code = LETTERS[movement.code] ?? movement.code;
  const [plain, withCtrl] = /\d/.test(code)
    ? [`\x1b[${code}~`, `\x1b[${code};5~`]
    : [`\x1b[${code}`, `\x1b[1;5${code}`];
  return withAlt || movement.byWord ? [withCtrl, plain] : [sequence, plain];
}
