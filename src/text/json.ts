import { Failure } from './failure.ts';

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, 'g');
const STRING_OR_LAST_COMMA = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])`, 'g');
const TOKEN = new RegExp(String.raw`${STRING}|-?\d[\d.eE+-]*|true|false|null|[{}[\]:,]`, 'g');

/** Whether a value is an object with named keys. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
const blankUnlessString = (text: string): string => (text.startsWith('"') ? text : blank(text));

function faultyLine(json: string, error: unknown): number | undefined {
  // V8 gives a position for some faults only; most of the others are a stray word.
  const stated = /at position (\d+)/.exec(String(error))?.[1];
  const position = stated ? Number(stated) : json.replace(TOKEN, blank).search(/\S/);
  return position < 0 ? undefined : json.slice(0, position).split('\n').length;
}

/**
 * Parses JSON that may hold comments and trailing commas; a file of nothing else gives undefined.
 * The Failure never quotes the text, which may hold an API key.
 */
export function parseJsonWithComments(text: string, name: string): unknown {
  const json = text
    .replace(STRING_OR_COMMENT, blankUnlessString)
    .replace(STRING_OR_LAST_COMMA, blankUnlessString);
  if (json.trim() === '') return undefined;
  try {
    return JSON.parse(json);
  } catch (error) {
    const line = faultyLine(json, error);
    const where = line === undefined ? '' : ` at line ${line}`;
    throw new Failure(`${name} is not valid JSON${where}.\nCheck its commas, quotes and brackets.`);
  }
}
