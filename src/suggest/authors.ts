import type { Work } from './slices.ts';
import { Tally } from './tally.ts';

const BOT =
  /\[bot\]|(?:^|[\s<_-])bot[\s@]|^(?:dependabot|renovate|greenkeeper|github[- ]actions)\b/i;
const PERSON = /^([^<>]+?) ?<([^<>\s]+)>$/;

/** Whether a `Name <mail>` is a program's. */
export function isBot(person: string): boolean {
  return BOT.test(person);
}

/** The people in `mentions` (newest first), the most frequent first, without `user` and bots. */
export function* rankAuthors(mentions: readonly string[], user: string): Work<string[]> {
  const [, ownName, ownMail] = PERSON.exec(user) ?? [];
  const spellings = new Map<string, string>();
  const counts = new Tally();
  const repeats = new Tally();
  for (const mention of mentions) repeats.add(mention);
  for (const [mention, times] of repeats) {
    yield;
    const [, name, mail] = (mention.length < 200 && PERSON.exec(mention.trim())) || [];
    const key = mail?.toLowerCase();
    if (!key || key === ownMail?.toLowerCase() || name === ownName || isBot(mention)) continue;
    const spelling = spellings.get(key) ?? `${name} <${mail}>`;
    spellings.set(key, spelling);
    counts.add(spelling, times);
  }
  return counts.ranked();
}
