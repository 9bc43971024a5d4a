import { spawn } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { resolveLinks, takeSnapshot } from './edits/plan.ts';
import type { Plan, FileSnapshot, Task } from './edits/plan.ts';
import { requireGit } from '../git/run.ts';
import { listAncestors, removePath, writeAtomically } from '../system/files.ts';
import { formatPathFrom } from '../system/paths.ts';
import { describeError, Failure } from '../system/failure.ts';

const isSame = (a?: FileSnapshot, b?: FileSnapshot): boolean =>
  a && b ? a.mode === b.mode && a.bytes.equals(b.bytes) : a === b;

function writeSnapshot(path: string, { bytes, mode }: FileSnapshot): void {
  writeAtomically(path, bytes, mode);
  // The umask may have taken permissions from the new file.
  chmodSync(path, mode);
}

/** Reads a file now, and returns a function that restores it. */
function prepareUndo(path: string): () => void {
  const before = takeSnapshot(path);
  const folders = listAncestors(dirname(path)).filter((folder) => !existsSync(folder));
  return () => {
    if (!isSame(before, takeSnapshot(path))) {
      if (before) writeSnapshot(path, before);
      else removePath(path);
    }
    for (const folder of folders) {
      if (existsSync(folder) && readdirSync(folder).length === 0) rmdirSync(folder);
    }
  };
}

function runTask({ words, folder }: Task, root: string, stop: AbortSignal): Promise<void> {
  const command = words.join(' ');
  // Windows starts a .cmd file only through a shell.
  const shell = process.platform === 'win32';
  const [file = '', ...args] = shell ? [command] : words;
  return new Promise((succeed, fail) => {
    const child = spawn(file, args, { cwd: folder ?? root, shell, stdio: 'inherit', signal: stop });
    let problem: string | undefined;
    child.on('error', (error) => (problem = `could not be started (${error.message})`));
    child.on('close', (status, signal) => {
      if (status === 0) succeed();
      else fail(new Failure(`${command} ${problem ?? `failed (${signal ?? `exit ${status}`})`}.`));
    });
  });
}

/** Carries a plan out. Where a step fails or `stop` fires, every edited file is put back. */
export async function applyPlan(plan: Plan, stop: AbortSignal): Promise<void> {
  const { root, edits, tasks, alias } = plan;
  const stale = edits.find(({ path, before }) => !isSame(before, takeSnapshot(path)));
  if (stale) {
    const name = formatPathFrom(root, stale.path);
    throw new Failure(`${name} changed after the plan was made.\nRun init again.`);
  }
  const touchedFiles = tasks.flatMap(({ touches = [] }) => touches);
  const undo = [...edits.map(({ path }) => path), ...touchedFiles]
    .map(resolveLinks)
    .map(prepareUndo);
  try {
    for (const { path, after } of edits) writeSnapshot(resolveLinks(path), after);
    for (const task of tasks) {
      const [program, ...args] = task.words;
      if (program === 'git') await requireGit(`git ${args[0]} failed`, args, { cwd: root });
      else await runTask(task, root, stop);
      stop.throwIfAborted();
    }
    const saveAlias = alias && ['config', '--local', 'alias.cz', alias];
    if (saveAlias) await requireGit('git could not save the alias', saveAlias, { cwd: root });
  } catch (error) {
    for (const restore of undo) restore();
    throw new Failure(
      `${describeError(error)}\nThe files are as they were. Fix that, then try again.`,
    );
  }
}
