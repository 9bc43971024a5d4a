// After cz-ink's own `git commit`, the commit-msg hook would load the linter again for a text that
// has just been judged. A receipt tells that one hook what was judged, and by which config.
import { readFileSync, rmSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { stampConfig } from '../config/load/stamps.ts';
import { findLinterConfig } from '../config/load/locate.ts';
import type { LinterSetup } from '../linter/linter.ts';
import type { LintSettings } from './project.ts';
import type { Repository } from '../git/repository.ts';
import { locateReceipt } from './receipt-file.ts';

interface Receipt {
  /** The message file's bytes, one character for each. */
  readonly message: string;
  readonly root: string;
  readonly setup: LinterSetup;
  /** The cz-ink that wrote it. One that was killed leaves its receipt behind. */
  readonly pid: number;
  /** The PATH that git was started with. */
  readonly searchPath: string;
}

/** Runs `commit` while there is a receipt for its message. */
export async function withReceipt(
  { root, gitFolder }: Repository,
  setup: LinterSetup,
  message: Uint8Array,
  commit: () => Promise<number>,
): Promise<number> {
  const file = locateReceipt(join(gitFolder, 'COMMIT_EDITMSG'));
  const receipt: Receipt = {
    message: Buffer.from(message).toString('latin1'),
    root,
    setup,
    pid: process.pid,
    searchPath: process.env.PATH ?? '',
  };
  // Without a receipt, the hook only takes longer.
  await writeFile(file, JSON.stringify(receipt)).catch(() => undefined);
  return commit().finally(() => rm(file, { force: true }).catch(() => undefined));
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

/** How a commit-msg hook has been told to lint. */
export interface HookSettings extends LintSettings {
  /** The top of the work tree. */
  readonly root: string;
  readonly config: string | undefined;
}

function hasSameSetup({ root, setup }: Receipt, hook: HookSettings): boolean {
  const folder = hook.folder ?? hook.root;
  return (
    root === hook.root &&
    setup.isPlain &&
    setup.folder === folder &&
    setup.strict === Boolean(hook.strict) &&
    setup.config === (hook.config ?? findLinterConfig(folder)) &&
    setup.stamp === stampConfig(root, folder, setup.config ? [setup.config] : [])
  );
}

/** Whether this hook would only repeat cz-ink's own verdict on the same bytes. A receipt counts once. */
export function redeemReceipt(messageFile: string, message: Buffer, hook: HookSettings): boolean {
  const file = locateReceipt(messageFile);
  try {
    const receipt = JSON.parse(readFileSync(file, 'utf8')) as Receipt;
    if (!isOutermostGit(receipt)) return false;
    rmSync(file);
    // This sends no signal, and throws if the process is gone.
    process.kill(receipt.pid, 0);
    return receipt.message === message.toString('latin1') && hasSameSetup(receipt, hook);
  } catch {
    return false;
  }
}
