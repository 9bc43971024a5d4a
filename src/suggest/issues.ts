import { listMessages } from '../git/log.ts';
import type { Suggestion } from './ranking.ts';

const MAX_MESSAGES = 300;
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
/** In capitals too, these stand before an issue's number and are no project's key. */
const ISSUE_WORD = /^(?:ISSUES?|GH)$/;
/** Standards and the like, which are written in capitals and followed by a number. */
const NOT_A_PROJECT = /^(?:UTF|SHA|ISO|RFC|CVE|CWE|AES|RSA|HTTP|TLS|PEP|RC|PR|WIP|RELEASE|SPRINT)$/;
const REFERENCE = /(?<![a-z\d])(?:([a-z][a-z\d]*)[-_])?(#?)(\d+)(?![a-z\d])/gi;

/** The project keys that some commit messages use, such as `SHOP` for `SHOP-42`. */
export function findTicketKeys(messages: string): string[] {
  const keys = messages.match(/\b[A-Z][A-Z\d]+(?=-\d+\b)/g) ?? [];
  return [...new Set(keys)].filter((key) => !NOT_A_PROJECT.test(key));
}

/** The references in which a prefix runs straight into its number, such as `PROJ123`. */
function findJoinedReferences(text: string, prefixes: readonly string[]): string[] {
  return [...text.matchAll(/(?<![a-z\d])([a-z]+)(\d+)(?![a-z\d]|[-_]\d)/gi)].flatMap(
    ([, word = '', number = '']) => {
      const prefix = prefixes.find((each) => each.toLowerCase() === word.toLowerCase());
      return prefix ? [prefix + number] : [];
    },
  );
}

/**
 * The tickets (`SHOP-42`) and issue numbers (`#123`) in a branch name. A key in capitals is trusted.
 * One in lower case counts only if it is among commitlint's `prefixes` or the known `keys`, since
 * `port-8080` looks just like `eng-42`.
 */
export function findBranchIssues(
  branch: string | undefined,
  prefixes: readonly string[],
  keys: readonly string[] = [],
): Suggestion[] {
  if (branch === undefined || BOT_BRANCH.test(branch)) return [];
  // Dates and versions hold numbers that are no issues.
  const text = branch.replace(DATE, '~').replace(VERSION, '~');
  const onlyPrefix = prefixes.length === 1 ? prefixes[0] : undefined;
  const formatNumber = (number: string): string => `${onlyPrefix ?? '#'}${number}`;
  const values = new Set(findJoinedReferences(text, prefixes));

  for (const match of text.matchAll(REFERENCE)) {
    const [, word = '', hash, number = ''] = match;
    const key = word.toUpperCase();
    const startsSegment = match.index === 0 || text[match.index - 1] === '/';
    const configured = prefixes.find(
      (prefix) => prefix.replace(/[-_#]$/, '').toUpperCase() === key,
    );
    const isTrusted =
      word === key && word.length > 1 && !NOT_A_PROJECT.test(key) && !ISSUE_WORD.test(key);
    // A prefix without a dash, such as `PROJ`, also matches `PROJ-123`, so the branch's dash stays.
    if (word && configured) values.add(configured.replace(/[a-z\d]$/i, '$&-') + number);
    else if (hash) values.add(`#${number}`);
    else if (word === '') {
      if (startsSegment && !RELEASE_BRANCH.test(text) && number[0] !== '0')
        values.add(formatNumber(number));
    } else if (isTrusted) values.add(`${key}-${number}`);
    else if (WORD_BEFORE_NUMBER.test(word)) values.add(formatNumber(number));
    else if (keys.includes(key)) values.add(`${key}-${number}`);
  }
  return [...values].map((value) => ({ value, reason: 'branch name' }));
}

/** A branch, and what the config says about references. */
export interface BranchRequest {
  readonly root: string;
  readonly branch: string | undefined;
  readonly issuePrefixes: readonly string[];
  readonly ticketKeys?: readonly string[];
}

/** The issues that the branch names. The history is read only to settle a key in lower case. */
export async function readBranchIssues(request: BranchRequest): Promise<Suggestion[]> {
  const { root, branch, issuePrefixes, ticketKeys = [] } = request;
  const hasUnknownKey = [...(branch ?? '').matchAll(REFERENCE)].some(
    ([, word]) => word && word !== word.toUpperCase() && !ticketKeys.includes(word.toUpperCase()),
  );
  const options = { cwd: root, maxBytes: 1e6 };
  const messages = hasUnknownKey ? await listMessages('HEAD', MAX_MESSAGES, options) : [];
  const keys = [...ticketKeys, ...findTicketKeys(messages.join('\n'))];
  return findBranchIssues(branch, issuePrefixes, keys);
}
