// The one reader of JSON, YAML and TOML. The build loads each parser only when it is first called.
import { parse as parseJsonWithComments } from 'jsonc-parser';
import type { ParseError } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { parse as parseYaml } from 'yaml';
import { decodeText, requireValidText } from './encoding.ts';
import { Failure, tryOrUndefined } from './failure.ts';
import { isRecord, parseJsonIfValid, valueAt } from './value-at.ts';
import { unifyLineEnds } from '../text/lines.ts';
import { readBytes, readText } from './files.ts';

/** Parses JSON that may hold comments and trailing commas. */
function parseLooseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const options = { allowTrailingComma: true, allowEmptyContent: true };
  const value: unknown = parseJsonWithComments(text, errors, options);
  if (!errors[0]) return value;
  const line = text.slice(0, errors[0].offset).split('\n').length;
  throw Object.assign(new SyntaxError(), { line });
}

const PARSERS = {
  JSON: (text: string): unknown => parseJsonIfValid(text) ?? parseLooseJson(text),
  YAML: (text: string): unknown => parseYaml(text, { merge: true, logLevel: 'error' }),
  TOML: (text: string): unknown => parseToml(text),
};
type DataFormat = keyof typeof PARSERS;

const THINGS_TO_CHECK: Readonly<Record<DataFormat, string>> = {
  JSON: 'commas, quotes and brackets',
  YAML: 'indentation and quotes',
  TOML: 'quotes and brackets',
};

/** Whether a text is valid in a format. */
function isValid(format: DataFormat, text: string): boolean {
  try {
    PARSERS[format](unifyLineEnds(text));
    return true;
  } catch {
    return false;
  }
}

/** The format that a file's name gives. One such as `.czrc` may hold either JSON or YAML. */
export function findDataFormat(text: string, name: string): DataFormat {
  if (/\.toml$/i.test(name)) return 'TOML';
  if (/\.ya?ml$/i.test(name)) return 'YAML';
  // YAML would take a JSON comment for part of a key or a value.
  if (/\.jsonc?$/i.test(name) || /^\s*\/[/*]/.test(text) || isValid('JSON', text)) return 'JSON';
  return /^\s*\{/.test(text) && !isValid('YAML', text) ? 'JSON' : 'YAML';
}

/** Parses a data file's text. The Failure never quotes the text, which may hold an API key. */
export function parseData(text: string, name: string): unknown {
  const format = findDataFormat(text, name);
  try {
    return PARSERS[format](unifyLineEnds(text)) ?? undefined;
  } catch (error) {
    const line = valueAt(error, 'line') ?? valueAt(error, 'linePos', 0, 'line');
    const where = typeof line === 'number' ? ` at line ${line}` : '';
    throw new Failure(
      `${name} is not valid ${format}${where}.\nCheck its ${THINGS_TO_CHECK[format]}.`,
    );
  }
}

/** As `parseData`, for a file that must hold an object. An empty file counts as an empty object. */
export function parseDataObject(text: string, name: string): Record<string, unknown> {
  const value = parseData(text, name) ?? {};
  if (isRecord(value)) return value;
  throw new Failure(`${name} does not hold an object.\nRepair it, then try again.`);
}

/** Reads a file of settings. It fails with a Failure that names the file and the cause. */
export function readDataFile(file: string): unknown {
  return parseData(requireValidText(decodeText(readBytes(file)), file), file);
}

/**
 * Reads another tool's file, and leaves it to that tool to report a missing or broken one. A text
 * that does not match `topic` is passed over, which spares loading its parser.
 */
export function readDataIfValid(file: string, topic = /\S/): unknown {
  const text = readText(file) ?? '';
  return topic.test(text) ? tryOrUndefined(() => parseData(text, file)) : undefined;
}
