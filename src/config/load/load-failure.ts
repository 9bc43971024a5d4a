import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { detectUnicode } from '../../text/encoding.ts';
import { describeError, Failure, isFailure } from '../../text/failure.ts';
import { isRecord } from '../../text/json.ts';

/** How a file was saved, where commitlint cannot read it that way. */
function detectUnreadableEncoding(path: string): string | undefined {
  try {
    const encoding = detectUnicode(readFileSync(path));
    if (encoding !== 'UTF-8') return encoding && 'UTF-16';
    return path.endsWith('.json') ? 'UTF-8 with a byte-order mark' : undefined;
  } catch {
    return undefined;
  }
}

function explain(path: string, name: string, reason: string): string {
  const encoding = detectUnreadableEncoding(path);
  if (encoding) {
    return `${name} is saved as ${encoding}, which commitlint cannot read.\nSave it as plain UTF-8.`;
  }
  const missing = /(?:Cannot find (?:module|package)|Failed to load plugin) ["']?([^"'\s:]+)/.exec(
    reason,
  )?.[1];
  if (missing && !/^[./]/.test(missing)) {
    // commitlint reports the last name that it tried, which has a prefix of long ago.
    const extended = missing.replace(/^conventional-changelog-lint-config-/, 'commitlint-config-');
    const [, short] = /^commitlint-config-commitlint-config-(.+)/.exec(extended) ?? [];
    if (short)
      return `${name} extends "commitlint-config-${short}", and commitlint adds that prefix itself.\nWrite: "${short}"`;
    const wanted = /^Failed to load plugin/.test(reason)
      ? (/commitlint-plugin[\w-]*/.exec(reason)?.[0] ?? missing)
      : extended;
    const verb = /config/.test(wanted) ? 'extends' : 'needs';
    return `${name} ${verb} "${wanted}", which is not installed.\nRun: npm install --save-dev ${wanted}`;
  }
  const lines = reason
    .split('\n')
    .filter((line) => line.trim() && !/^\s+at |^Supported rules are/.test(line));
  return `${name} could not be loaded: ${lines.slice(0, 8).join('\n')}`;
}

/** What `require` says of a module whose import has failed, in different versions of Node. */
const SECOND_ERRORS = /^ERR_(?:REQUIRE_(?:ASYNC_MODULE|ESM_RACE_CONDITION)|INTERNAL_ASSERTION)$/;

/**
 * Where an import fails, cosmiconfig tries `require`, and may then report only that this is
 * impossible. Node remembers the first error, and does not run the module again.
 */
export async function findFirstError(path: string, error: unknown): Promise<unknown> {
  if (!isRecord(error) || !SECOND_ERRORS.test(String(error.code))) return error;
  return import(pathToFileURL(path).href).then(
    () => error,
    (first: unknown) => first,
  );
}

/** The error for a commitlint config that does not load, with its file and no stack. */
export function explainLoadFailure(path: string, name: string, error: unknown): Failure {
  return isFailure(error)
    ? error
    : new Failure(explain(path, name, describeError(error)), { cause: error });
}
