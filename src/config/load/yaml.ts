import { parse } from 'yaml';
import { Failure } from '../../text/failure.ts';
import { valueAt } from '../../text/json.ts';

/** Parses YAML. The Failure never quotes the text, which may hold an API key. */
export function parseYaml(text: string, name: string): unknown {
  try {
    return parse(text, { merge: true, logLevel: 'error' }) ?? undefined;
  } catch (error) {
    const line = valueAt(error, 'linePos', 0, 'line');
    const where = typeof line === 'number' ? ` at line ${line}` : '';
    throw new Failure(`${name} is not valid YAML${where}.\nCheck its indentation and quotes.`);
  }
}

/** Gives text that failed as JSON a second try as YAML, and blames the format that it resembles. */
export function retryAsYaml(text: string, name: string, jsonFailure: unknown): unknown {
  // YAML would take a JSON comment for part of a key or a value.
  if (/^\s*\/[/*]/.test(text)) throw jsonFailure;
  try {
    return parseYaml(text, name);
  } catch (yamlFailure) {
    throw /^\s*\{/.test(text) ? jsonFailure : yamlFailure;
  }
}
