import { readLogIfAny } from '../../git/log.ts';
import { pluralize } from '../../text/pluralize.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { isBot } from '../authors.ts';
import { followsDefault, learnConventional } from './conventional.ts';
import { learnPlain } from './plain.ts';
import { learnAreaFirst, learnEmojiFirst, learnTicketFirst } from './prefixed.ts';
import { findShare } from './rules.ts';
import type { HistoryStyle } from './rules.ts';

/** The style of a history, or why it has none. */
export type LearnedStyle =
  | {
      readonly style: HistoryStyle;
      /** Set where the default rules refuse many headers that the style accepts. It is one sentence. */
      readonly contradiction: string | undefined;
    }
  | {
      readonly style?: undefined;
      readonly contradiction?: undefined;
      /** Such as "the history has only 3 commits, and 10 are needed to learn a style". */
      readonly reason: string;
    };

const MAX_MESSAGES = 300;
const MIN_COMMITS = 10;
/** The style is that of the last 100 headers, or of the last 30 where it was adopted lately. */
const WINDOWS = [100, 30];
const MIN_SHARE = 0.6;
/** The headers that git or a release tool writes. commitlint ignores them too. */
const GENERATED_HEADER =
  /^(?:Merge |Revert "|Reapply "|(?:fixup|squash|amend)! |v?\d+\.\d+\.\d+\S*$|\[maven-release-plugin])/;

/** The last 300 messages that people wrote, newest first, without merges and git's own reverts. */
export async function readRecentMessages(root: string): Promise<string[]> {
  const commits = await readLogIfAny(
    ['author', 'message'],
    ['--no-merges', `--max-count=${3 * MAX_MESSAGES}`, 'HEAD'],
    { cwd: root, maxBytes: 4e6 },
  );
  return commits
    .filter(({ author }) => !isBot(author))
    .map(({ message }) => message.trim())
    .filter((message) => message !== '' && !GENERATED_HEADER.test(splitFirstLine(message)[0]))
    .slice(0, MAX_MESSAGES);
}

/** The order matters: `feat: x` and `KEY-1: x` would also pass for an area. */
const LEARNERS = [learnTicketFirst, learnEmojiFirst, learnConventional, learnAreaFirst, learnPlain];

/** Learns the style that most of the recent messages share. They are given newest first. */
export function findStyle(messages: readonly string[]): LearnedStyle {
  if (messages.length < MIN_COMMITS) {
    const found = pluralize(messages.length, 'commit');
    return {
      reason: `the history is too short: it has ${found} to learn from, and ${MIN_COMMITS} are needed`,
    };
  }
  for (const size of WINDOWS) {
    const headers = messages.slice(0, size).map((message) => splitFirstLine(message)[0]);
    for (const learn of LEARNERS) {
      const style = learn(headers, messages);
      if (!style || style.share < MIN_SHARE) continue;
      const accepted = findShare(headers, followsDefault);
      const refused = Math.round((1 - accepted) * headers.length);
      const contradiction =
        style.share - accepted >= 0.2
          ? `The default rules refuse ${refused} of this repository's last ${headers.length} commits.`
          : undefined;
      return { style, contradiction };
    }
  }
  const count = Math.min(messages.length, ...WINDOWS.slice(0, 1));
  return { reason: `the last ${count} commits have no common style` };
}

/** Learns the style of the history of HEAD, as a commitlint config. */
export async function learnStyle(root: string): Promise<LearnedStyle> {
  return findStyle(await readRecentMessages(root));
}
