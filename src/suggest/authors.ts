import type { RecentLog } from '../git/history.ts';
import type { Work } from '../system/slices.ts';
import { Tally } from './tally.ts';

const BOT =
  /\[bot\]|(?:^|[\s<_-])bot[\s@]|^(?:dependabot|renovate|greenkeeper|github[- ]actions)\b/i;
const PERSON = /^([^<>]+?) ?<([^<>\s]+)>$/;

/** Whether a `Name <mail>` belongs to a bot. */
export function isBot(person: string): boolean {
  return BOT.test(person);
}

/** The log's authors and co-authors, the most frequent first, without the user and bots. */
export function* rankAuthors({ entries, user }: RecentLog): Work<string[]> {
  const [, userName, userMail] = PERSON.exec(user) ?? [];
  // One address may come with several names. The newest is the one to offer.
  const spellings = new Map<string, string>();
  const countsByPerson = new Tally();
  const countsByMention = new Tally();
  for (const { author, coAuthors } of entries)
    for (const mention of [author, ...coAuthors.split('\n')]) countsByMention.add(mention);
  for (const [mention, times] of countsByMention) {
    yield;
    const [, name, mail] = (mention.length < 200 && PERSON.exec(mention.trim())) || [];
    const key = mail?.toLowerCase();
    if (!key || key === userMail?.toLowerCase() || name === userName || isBot(mention)) continue;
    const spelling = spellings.get(key) ?? `${name} <${mail}>`;
    spellings.set(key, spelling);
    countsByPerson.add(spelling, times);
  }
  return countsByPerson.ranked();
}
