// A thread shares the working folder, the signals and the standard output of its process, and cannot
// be stopped while it waits for another program. A config that may use any of these gets a process.
import { dirname, resolve } from 'node:path';
import { readText } from '../system/files.ts';

const USES_THE_PROCESS = /child_process|execa|shelljs|\b(?:chdir|kill|writeSync)\b|\/dev\//;
/** The start of a relative import, and its whole path where that is a plain string. */
const RELATIVE_IMPORT = /(?:from|import|require)[\s(]*(?=["'`]\.)(?:(["'])([^"']+)\1(?!\s*\+))?/g;
const ENDINGS = ['', '.js', '.ts', '.json', '/index.js', '/index.ts'];

/** Whether a config, or a file of the project that it imports, may need a process. If in doubt, it does. */
export function needsProcess(path: string, seen = new Set<string>()): boolean {
  if (!/\.[cm]?[jt]s$/.test(path) || seen.has(path)) return false;
  seen.add(path);
  const text = readText(path) ?? '';
  if (USES_THE_PROCESS.test(text)) return true;
  return [...text.matchAll(RELATIVE_IMPORT)].some(([, , name]) => {
    if (name === undefined) return true;
    const candidates = ENDINGS.map((ending) => resolve(dirname(path), name + ending));
    const files = candidates.filter((file) => readText(file) !== undefined);
    return files.length === 0 || files.some((file) => needsProcess(file, seen));
  });
}
