import type { OnProgress } from '../../branch/check-commits.ts';

const QUIET_MS = 1000;
const ERASE_LINE = '\r\x1b[K';

/** Runs a task, and counts its commits on standard error if that is a terminal and the task takes over a second. */
export async function showProgress<Result>(
  verb: string,
  task: (onProgress: OnProgress) => Promise<Result>,
): Promise<Result> {
  const { stderr, env } = process;
  const start = Date.now();
  let isShown = false;
  const erase = (): void => void (isShown && stderr.write(ERASE_LINE));
  process.on('exit', erase);
  try {
    return await task((done, total) => {
      if (!stderr.isTTY || env.TERM === 'dumb' || Date.now() - start < QUIET_MS) return;
      isShown = true;
      stderr.write(`${ERASE_LINE}${verb} commits: ${done} of ${total}`);
    });
  } finally {
    process.off('exit', erase);
    erase();
  }
}
