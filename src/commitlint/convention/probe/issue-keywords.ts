import { getValue } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { findTicketKeywords } from '../ticket-forms.ts';
import { findWordsInPatterns } from './candidates.ts';
import { listSampleTickets } from './find-passing-sample.ts';
import { hasPluginRules, lintSample, runInBatches } from './trial.ts';
import type { ProbeContext } from './trial.ts';

const MAX_KEYWORDS = 20;
const INVENTED_KEYWORD = 'Zqxv';

/** The keywords that the rules like best before one reference; undefined where they treat all alike. */
async function findBestKeywords(
  context: ProbeContext,
  reference: string,
): Promise<string[] | undefined> {
  const { linter, style, sample } = context;
  const usual = style.issueKeywords;
  const signOffs = getValue(sample, FIELD.issues).match(/^Signed-off-by: .*/gm) ?? [];
  const listObjections = async (keyword: string): Promise<string[]> => {
    const issues = [`${keyword} ${reference}`, ...signOffs].join('\n');
    const { ruleProblems } = await lintSample(context, { issues });
    return ruleProblems.map(({ message }) => message);
  };
  const messages = await listObjections(usual[0] ?? '');
  const sources = linter.sourcePatterns.map(({ source }) => source);
  // Where the first keyword is refused, the team's own may stand in the error or in the code.
  // `Closes` claims more than `Refs`, so it comes first only where no form of `Refs` passes.
  const others = [
    'Refs:',
    ...findTicketKeywords([...messages, ...sources]).filter((key) => key.endsWith(':')),
    'Refs',
    ...(messages.join('\n').match(/\b[A-Za-z][\w-]+:?(?= (?:#|[A-Z]+-)[\d<])/g) ?? []),
    ...findWordsInPatterns(linter).pieces,
  ].slice(0, messages.length > 0 ? MAX_KEYWORDS : 0);
  const all = [...new Set([...usual.slice(0, 1), ...others, ...usual, INVENTED_KEYWORD])];
  const counts = (await runInBatches(context, all, listObjections)).map(({ length }) => length);
  const fewest = Math.min(...counts);
  const passing = all.filter((_, at) => counts[at] === fewest);
  if (fewest > 0 && passing.length === all.length) return undefined;
  // A rule that accepts the first keyword, or any word, has no list of its own.
  const hasList = passing[0] !== usual[0] && !passing.includes(INVENTED_KEYWORD);
  return passing.filter(
    (each, at) => each !== INVENTED_KEYWORD && (hasList || at === 0 || usual.includes(each)),
  );
}

/** Finds the words that may stand before a reference. Only a plugin's rule can refuse one. */
export async function probeIssueKeywords(context: ProbeContext): Promise<readonly string[]> {
  const { linter, style } = context;
  if (!hasPluginRules(linter)) return style.issueKeywords;
  const [ticket = ''] = listSampleTickets(context, []);
  const best =
    (await findBestKeywords(context, `${style.issuePrefixes[0]}123`)) ??
    (await findBestKeywords(context, ticket));
  return best?.length ? best : style.issueKeywords;
}
