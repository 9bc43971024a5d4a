const QUIET_MS = 1000;
const ERASE_LINE = '\r\x1b[K';

/** One line that counts finished commits. */
export interface Progress {
  readonly update: (done: number) => void;
  /** Erases the line. */
  readonly stop: () => void;
}

/** Shows a count on standard error, if that is a terminal and the work takes over a second. */
export function startProgress(verb: string, total: number): Progress {
  const { stderr, env } = process;
  let done = 0;
  let isShown = false;
  const show = (): void => {
    isShown = true;
    stderr.write(`${ERASE_LINE}${verb} commits: ${done} of ${total}`);
  };
  const timer = stderr.isTTY && env.TERM !== 'dumb' ? setTimeout(show, QUIET_MS) : undefined;
  const stop = (): void => {
    clearTimeout(timer);
    process.off('exit', stop);
    if (isShown) stderr.write(ERASE_LINE);
  };
  process.on('exit', stop);
  return {
    update: (count) => {
      done = count;
      if (isShown) show();
    },
    stop,
  };
}
