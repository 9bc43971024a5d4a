// Says why a commitlint config does not load, and what to do about it.
import { readFileSync } from 'node:fs';
import { decodeText } from '../../system/encoding.ts';
import { describeError, Failure, isFailure } from '../../system/failure.ts';

/** How a file was saved, where commitlint cannot read it that way. */
function detectUnreadableEncoding(path: string): string | undefined {
  try {
    const { text, markedEncoding } = decodeText(readFileSync(path));
    if (markedEncoding !== 'UTF-8')
      return markedEncoding || text.includes('\0') ? 'UTF-16' : undefined;
    return path.endsWith('.json') ? 'UTF-8 with a byte-order mark' : undefined;
  } catch {
    return undefined;
  }
}

function describeFailure(path: string, name: string, reason: string): string {
  const encoding = detectUnreadableEncoding(path);
  if (encoding) {
    return `${name} is saved as ${encoding}, which commitlint cannot read.\nSave it as plain UTF-8.`;
  }
  const missing = /(?:Cannot find (?:module|package)|Failed to load plugin) ["']?([^"'\s:]+)/.exec(
    reason,
  )?.[1];
  if (missing && !/^[./]/.test(missing)) {
    // commitlint reports the last name that it tried, which has a prefix of long ago.
    const presetName = missing.replace(
      /^conventional-changelog-lint-config-/,
      'commitlint-config-',
    );
    const [, short] = /^commitlint-config-commitlint-config-(.+)/.exec(presetName) ?? [];
    if (short)
      return `${name} extends "commitlint-config-${short}", and commitlint adds that prefix itself.\nWrite: "${short}"`;
    const packageName = /^Failed to load plugin/.test(reason)
      ? (/commitlint-plugin[\w-]*/.exec(reason)?.[0] ?? missing)
      : presetName;
    const verb = /config/.test(packageName) ? 'extends' : 'needs';
    return `${name} ${verb} "${packageName}", which is not installed.\nRun: npm install --save-dev ${packageName}`;
  }
  const lines = reason
    .split('\n')
    .filter((line) => line.trim() && !/^\s+at |^Supported rules are/.test(line));
  return `${name} could not be loaded: ${lines.slice(0, 8).join('\n')}`;
}

/** The error for a commitlint config that does not load, with its file and no stack. */
export function explainLoadFailure(path: string, name: string, error: unknown): Failure {
  return isFailure(error)
    ? error
    : new Failure(describeFailure(path, name, describeError(error)), { cause: error });
}
