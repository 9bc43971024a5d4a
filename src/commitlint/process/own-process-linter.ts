// The commit-msg hook and a plain `check` stand in for commitlint, and run the config as it does: in
// their own process, with no time limit. cli/exit.ts sees to a config that exits, and cli/commands/run.ts
// lets a signal end one that loops.
import { Failure } from '../../system/failure.ts';
import { createChildLinter } from './child-linter.ts';
import { forwardCalls } from './linter.ts';
import type { Linter, LinterQuestion } from './linter.ts';
import { createLocalLinter } from './local-linter.ts';

let runningConfig = 'the config';

/** The name of the config that this process has run last. */
export const getRunningConfig = (): string => runningConfig;

/** Waits for some work. It fails once Node has nothing left to do that could settle it. */
function failIfStuck<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void =>
      reject(new Failure(`${runningConfig} waits for a promise that never settles.`));
    process.once('beforeExit', fail);
    void work.then(resolve, reject).finally(() => process.off('beforeExit', fail));
  });
}

/**
 * A linter in this process. While it answers, the working folder is the config's, so the caller must
 * not rely on its own until then.
 */
export function createOwnProcessLinter(): Linter {
  // Only a new process can be told not to download the packages that a config names.
  if (process.versions.bun) return createChildLinter({ startsNow: true });
  const ownFolder = process.cwd();
  let configFolder = ownFolder;
  let openCalls = 0;
  const linter = createLocalLinter({
    enterFolder: (folder) => process.chdir(folder),
    beforeRunning: (name) => (runningConfig = name),
  });

  const ask = async (method: LinterQuestion, args: readonly unknown[]): Promise<unknown> => {
    if (openCalls++ === 0) process.chdir(configFolder);
    try {
      const call = linter[method].bind(linter) as (...args: unknown[]) => Promise<unknown>;
      return await failIfStuck(call(...args));
    } finally {
      if (--openCalls === 0) {
        configFolder = process.cwd();
        process.chdir(ownFolder);
      }
    }
  };
  return forwardCalls({ open: (place) => linter.open(place), close: () => linter.close() }, ask);
}
