import type real from 'string-width';

/** Latin letters and the form's own symbols: one column each. */
const NARROW = /^[ -~\xa0-\xac\xae-\u02ff←-↓↵⇥⇧−…›│▲○●✔✖❯]*$/;

/** Stands in for string-width, whose Unicode tables take some 30 ms to load and are seldom needed. */
export default function stringWidth(text: string): number {
  const plain = text.includes('\x1b') ? text.replace(/\x1b\[[\d;]*m/g, '') : text;
  if (NARROW.test(plain)) return plain.length;
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only require is both late and synchronous
  return (require('string-width') as { default: typeof real }).default(text);
}
