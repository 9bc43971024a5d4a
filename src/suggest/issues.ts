import type { Suggestion } from './ranking.ts';

const YEAR = '(?:19|20)\\d\\d';
const MONTH = '(?:0[1-9]|1[0-2])';
const DAY = '(?:[0-2]\\d|3[01])';
const DATES = [
  `${YEAR}[-_./]?${MONTH}[-_./]?${DAY}`,
  `[0-3]?\\d[-_.][0-3]?\\d[-_.]${YEAR}`,
  // In `SHOP-2024-05`, 2024 is a ticket's number and no year.
  `(?<![A-Z]-)${YEAR}[-_./](?:${MONTH}|[qQ][1-4])`,
];
const DATE = new RegExp(`(?<!\\d)(?:${DATES.join('|')})(?!\\d)`, 'g');
const VERSION =
  /\d+(?:\.(?:\d+|x\b))+|(?<![a-z])v\d+(?:[-_]\d+)+|(?<=^|\/)\d+-(?:x|\d+-(?:\d+|x|stable))$/gi;
const RELEASE_BRANCH = /^(?:releases?|versions?|stable|support|sprint|v)[/_-]/i;
const BOT_BRANCH = /^(?:dependabot|renovate)\//;
const WORD_BEFORE_NUMBER = /^(?:issues?|gh|bug|bugfix|fix|fixes|hotfix|feat|feature|closes)$/i;
/** Words that take a number without naming a ticket, as in `node-20` or `utf-8`. */
const NOT_A_PROJECT =
  /^(?:utf|sha|iso|rfc|cve|aes|http|tls|es|ie|rc|pr|wip|node|react|vue|angular|python|java|php|go|patch|part|step|phase|try|take|test|release|version|sprint|week|alpha|beta|update|upgrade|bump|revert|backup|error)$/i;

/** The tickets (`SHOP-42`) and issue numbers (`#123`) in a branch name, given commitlint's prefixes. */
export function findBranchIssues(
  branch: string | undefined,
  prefixes: readonly string[],
): Suggestion[] {
  if (branch === undefined || BOT_BRANCH.test(branch)) return [];
  // Dates and versions hold numbers that are no issues.
  const text = branch.replace(DATE, '~').replace(VERSION, '~');
  const onlyPrefix = prefixes.length === 1 ? prefixes[0] : undefined;
  const formatNumber = (number: string): string => `${onlyPrefix ?? '#'}${number}`;
  const values = new Set<string>();

  for (const match of text.matchAll(/(?<![a-z\d])(?:([a-z][a-z\d]*)[-_])?(#?)(\d+)(?![a-z\d])/gi)) {
    const [, word, hash, number = ''] = match;
    const startsSegment = match.index === 0 || text[match.index - 1] === '/';
    const configured = prefixes.find(
      (prefix) => prefix.replace(/-$/, '').toLowerCase() === word?.toLowerCase(),
    );
    if (configured) values.add(`${configured}${number}`);
    else if (hash) values.add(`#${number}`);
    else if (word === undefined) {
      if (startsSegment && !RELEASE_BRANCH.test(text) && number[0] !== '0')
        values.add(formatNumber(number));
    } else if (WORD_BEFORE_NUMBER.test(word)) values.add(formatNumber(number));
    else if (word.length > 1 && !NOT_A_PROJECT.test(word)) {
      // `ada/eng-42-login` names a ticket and `add-2-buttons` does not. So a key in lower case must
      // be short, start a segment of the name, and have a number of two digits or more.
      const lowerCaseTicket = startsSegment && word.length <= 5 && number.length > 1;
      if (word === word.toUpperCase() || lowerCaseTicket) {
        values.add(`${word.toUpperCase()}-${number}`);
      }
    }
  }
  return [...values].map((value) => ({ value, reason: 'branch name' }));
}
