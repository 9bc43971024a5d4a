// After cz-ink's own `git commit`, the commit-msg hook would load the linter again for a text that
// has just been judged. A receipt tells that one hook what was judged, and by which config.
import { readFileSync, unlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { holdsInHook } from '../commitlint/load/setup.ts';
import type { HookSetup, LinterSetup } from '../commitlint/load/setup.ts';
import { removePath } from '../system/files.ts';
import type { Repository } from '../git/repository.ts';

/** A receipt lies in git's folder, beside the message that git gives to its hook. */
const FILE_NAME = 'cz-ink-receipt';

interface Receipt {
  /** The message file's bytes, one character for each. */
  readonly message: string;
  readonly setup: LinterSetup;
  /** The cz-ink that wrote it. One that was killed leaves its receipt behind. */
  readonly pid: number;
  /** The PATH that git was started with. */
  readonly searchPath: string;
}

/** Runs `commit` while there is a receipt for its message. */
export async function runWithReceipt(
  { gitFolder }: Repository,
  setup: LinterSetup,
  message: Uint8Array,
  commit: () => Promise<number>,
): Promise<number> {
  const file = join(gitFolder, FILE_NAME);
  const receipt: Receipt = {
    message: Buffer.from(message).toString('latin1'),
    setup,
    pid: process.pid,
    searchPath: process.env.PATH ?? '',
  };
  try {
    writeFileSync(file, JSON.stringify(receipt));
  } catch {
    // Without a receipt, the hook only takes longer.
  }
  return commit().finally(() => removePath(file));
}

/**
 * Whether this hook was started by the very git that got the receipt, and not by one that another
 * hook has run. Each git that is started puts its own folder on PATH once more.
 */
function isOutermostGit({ searchPath }: Receipt): boolean {
  const { GIT_EXEC_PATH, PATH = '' } = process.env;
  const count = (list: string): number =>
    list.split(delimiter).filter((folder) => folder === GIT_EXEC_PATH).length;
  return count(PATH) === count(searchPath) + 1;
}

/**
 * Whether this hook would only repeat cz-ink's own verdict on the same bytes. A receipt counts once.
 * It throws where there is none, or where its writer is gone.
 */
export function redeemReceipt(messageFile: string, hook: HookSetup): boolean {
  const file = join(dirname(messageFile), FILE_NAME);
  const receipt = JSON.parse(readFileSync(file, 'utf8')) as Receipt;
  if (!isOutermostGit(receipt)) return false;
  unlinkSync(file);
  // This sends no signal, and throws if the process is gone.
  process.kill(receipt.pid, 0);
  const isSameMessage = receipt.message === readFileSync(messageFile, 'latin1');
  return isSameMessage && holdsInHook(receipt.setup, hook);
}
