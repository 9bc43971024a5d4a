/** A short name for a text. `node:crypto` would add to every start, and nothing here is secret. */
export function fingerprint(text: string): string {
  let [low, high] = [17, 59];
  for (let at = 0; at < text.length; at++) {
    low = (low * 65_599 + text.charCodeAt(at)) % 4_294_967_291;
    high = (high * 92_821 + text.charCodeAt(at)) % 4_294_967_279;
  }
  return low.toString(36) + high.toString(36);
}
