/** A short hash of a text. It is not cryptographic: loading `node:crypto` would slow every start. */
export function fingerprint(text: string): string {
  let [low, high] = [17, 59];
  for (let at = 0; at < text.length; at++) {
    low = (low * 65_599 + text.charCodeAt(at)) % 4_294_967_291;
    high = (high * 92_821 + text.charCodeAt(at)) % 4_294_967_279;
  }
  return low.toString(36) + high.toString(36);
}
