import { dirname, join } from 'node:path';

/** The file of a receipt. It lies in git's folder, beside the message that git gives to its hook. */
export function locateReceipt(messageFile: string): string {
  return join(dirname(messageFile), 'cz-ink-receipt');
}
