import { redeemReceipt } from '../../commit/receipt.ts';
import { parseHookRequest } from '../options/hook.ts';
import { locateHookRun } from './locate.ts';

/** Whether a commit-msg hook with these arguments has nothing to do, since cz-ink has just linted its message. */
export function isJudgedAlready(args: readonly string[]): boolean {
  try {
    const { root, path, config, settings } = locateHookRun(parseHookRequest(args));
    return redeemReceipt(path, { root, config, ...settings });
  } catch {
    // The command itself says what is wrong with the arguments.
    return false;
  }
}
