import { redeemReceipt } from '../../commit/receipt.ts';
import { toHookCall } from '../options/hook.ts';
import { parseCommandLine } from '../options/parse.ts';

/** Whether a commit-msg hook with these arguments has nothing to do, since cz-ink has just linted its message. */
export function isJudgedAlready(args: readonly string[]): boolean {
  try {
    const call = toHookCall(parseCommandLine('hook', args));
    const { root, path, config, settings } = call;
    // A receipt does not say whether the history's style has judged the message.
    return !call['from-history'] && redeemReceipt(path, { root, config, ...settings });
  } catch {
    // There is no good receipt, or the arguments are wrong, which the command itself will say.
    return false;
  }
}
