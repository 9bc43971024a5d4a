/** The largest message, in bytes of UTF-8. */
export const MAX_MESSAGE_BYTES = 1024 * 1024;

/** How long a config may take to load. */
export const LOAD_SECONDS = 30;

/** How long the linter may take over one message. */
export const LINT_SECONDS = 10;

/** How long a release tool may take. It gets one second more for each hundred commits. */
export const RELEASE_SECONDS = 8;

/** The `cause` of the error of a call that took too long itself. Other calls only end along with it. */
export const PASSED_LIMIT = 'passed its time limit';

/** The error text for a message that is too large. */
export const TOO_LARGE = 'the message is larger than the limit of 1 MB';

/** Whether a message is past the limit. */
export function isTooLarge(text: string): boolean {
  // A UTF-16 code unit takes one to three bytes of UTF-8, so most texts need not be encoded.
  return text.length * 3 > MAX_MESSAGE_BYTES && Buffer.byteLength(text) > MAX_MESSAGE_BYTES;
}
