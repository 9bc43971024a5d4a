// A thread shares the working folder, the signals and the standard output of its process, and cannot
// be stopped while it waits for another program. A config that may use any of these gets a process.
import { findNamedFiles, listNamedFiles } from '../config/load/list-configs.ts';
import { readText } from '../system/files.ts';

const USES_THE_PROCESS =
  /child_process|execa|shelljs|\b(?:chdir|kill|writeSync)\b|Sync\(\s*[12]\s*,|\.fd\b|\/dev\//;
/** An import whose path is worked out, so that its file cannot be looked at. */
const COMPUTED_IMPORT = /\b(?:import|require)\s*\((?!\s*(["'])[^"']*\1\s*[,)])/;
const RELATIVE_IMPORT = /(?<=(?:from|import|require)[\s(]*["'])\.[^"']*/g;

/** Whether a config, or a file of the project that it names, may need a process. If in doubt, it does. */
export function needsProcess(path: string, seen = new Set<string>()): boolean {
  if (seen.has(path)) return false;
  seen.add(path);
  const code = (/\.[cm]?[jt]s$/.test(path) && readText(path)) || '';
  if (USES_THE_PROCESS.test(code) || COMPUTED_IMPORT.test(code)) return true;
  const imported = (code.match(RELATIVE_IMPORT) ?? []).map((name) => findNamedFiles(path, name));
  if (imported.some((files) => files.length === 0)) return true;
  return [...imported.flat(), ...listNamedFiles(path)].some((file) => needsProcess(file, seen));
}
