import { COMMIT_VERBS } from '../../text/english.ts';
import { UNSPACED_SCRIPTS } from '../segments.ts';
import { CAPITAL_CASE, createConfig, findShare, STARTS_IN_LOWER_CASE } from './rules.ts';
import type { HistoryStyle } from './rules.ts';

/** Two words, or a script that has no spaces, with no `word:` or bracket before them. */
const SENTENCE = new RegExp(`^(?![^\\s:]+: |\\[)(?:\\S+ +\\S|.*[${UNSPACED_SCRIPTS}])`, 'u');
/** A first word in the past tense. "Speed" and "embed" only look like one. */
const PAST_TENSE = '(?:[Dd]id|[Mm]ade|\\w+[^e\\W]ed)(?<![Ee]mbed)\\b';
/** Sentences are a style only if this share of them is written alike. */
const MIN_SHARE = 0.85;
const MIN_AREA_SHARE = 0.04;

const startsWithVerb = (header: string): boolean =>
  COMMIT_VERBS.has(header.split(' ')[0]?.toLowerCase() ?? '');

/** Sentences that agree on their first letter, or on the imperative mood. */
export function learnPlain(headers: readonly string[]): HistoryStyle | undefined {
  const sentences = headers.filter((header) => SENTENCE.test(header));
  const share = sentences.length / headers.length;
  const lowerCase = findShare(sentences, STARTS_IN_LOWER_CASE);
  const hasCapitals = 1 - lowerCase >= MIN_SHARE;
  const isImperative =
    findShare(sentences, new RegExp(`^${PAST_TENSE}`)) <= 0.04 &&
    findShare(sentences, startsWithVerb) >= 0.4;
  if (share < 0.75 || !(hasCapitals || isImperative || lowerCase >= MIN_SHARE)) return undefined;
  // Some such projects name an area now and then, as in `fish: fix the bindings`, in either case.
  const hasAreas = findShare(headers, /^[^\s:]+: /) >= MIN_AREA_SHARE;
  const needsCapital = hasCapitals && !(hasAreas && isImperative);
  // Without capitals, only the mood tells a careless header from the others.
  const pattern = isImperative && !needsCapital ? `^(?!${PAST_TENSE})(.+)$` : '^(.+)$';
  const caseRule = needsCapital ? [2, ...CAPITAL_CASE] : hasAreas && [0];
  const rules = caseRule ? { 'subject-case': caseRule } : undefined;
  return {
    kind: 'plain',
    description: 'plain sentences',
    example: sentences[0] ?? '',
    share,
    config: createConfig(pattern, ['subject'], headers, rules),
  };
}
