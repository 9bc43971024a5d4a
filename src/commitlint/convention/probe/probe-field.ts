import { getValue } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { listExamples } from '../../../message/pattern/examples.ts';
import { getOwn } from '../../../system/get-own.ts';
import {
  findWordsInErrors,
  findWordsInPatterns,
  findWordsInRuleValues,
  scrambleWord,
} from './candidates.ts';
import type { FoundWords } from './candidates.ts';
import { createFieldTrials } from './field-trials.ts';
import type { FieldTrials } from './field-trials.ts';
import type { ProbeContext } from './trial.ts';

/** Plain words that no team has on a list. Where one passes, the field takes any word. */
const INVENTED_WORDS = ['zqxv', 'ZQXV', 'Zqxv'];
/** The same, in the other forms that rules ask for. */
const INVENTED_VALUES = [...INVENTED_WORDS, 'zq', 'zqxv-wkjh-zqxv', 'ABC-123', '#123', '123', '🦕'];
const MAX_EXAMPLES = 50;

/** The field to probe, and what is known about it. */
export interface ProbeRequest {
  readonly field: string;
  /** Values that a config names for this field. */
  readonly listed: readonly string[];
  /** The choices to fall back on if nothing else is found. */
  readonly usual?: readonly string[];
  /** Try no more candidates than this. */
  readonly maxCandidates?: number;
  /** Try the candidates that hold this text first. */
  readonly filter?: string;
}

/** What trials showed about a field. */
export interface ProbeResult {
  /** The values that pass, of those listed, in an enum or found in the plugins' rules. */
  readonly values: readonly string[];
  readonly emptyPasses: boolean;
  /** Those of `values`, and the empty value, that pass only with a warning. */
  readonly warned: readonly string[];
  /** An invented value that passes. */
  readonly invented?: string;
  /** Whether only values of some special form pass. */
  readonly needsPattern: boolean;
  readonly partial: boolean;
  readonly descriptions?: ReadonlyMap<string, string>;
  /** Asks about more values, and gives those that pass. */
  readonly filterPassing: (values: readonly string[]) => Promise<string[]>;
}

/** Drops a word such as `api,ui` that passes only as several choices at once. */
function dropJoinedChoices(words: readonly string[]): string[] {
  const all = new Set(words);
  return words.filter(
    (word) => !word.includes(',') || !word.split(',').every((part) => all.has(part.trim())),
  );
}

/** Whether the field takes any word. One that takes any ticket may still list words beside it. */
const takesAnyWord = (trials: FieldTrials, inventedValues: readonly string[]): boolean =>
  inventedValues.some((value) => !/\d/.test(value) && trials.isClean(value));

/** Gathers candidates from the plugins' values, from their errors so far, and from the config's code. */
function collectCandidates(
  { linter }: ProbeContext,
  trials: FieldTrials,
  inRules: FoundWords,
): { words: string[]; examples: string[] } {
  if (trials.isClosedByEnum) return { words: [], examples: [] };
  const pluginProblems = trials.listProblems().filter(({ reads }) => reads);
  const found = [inRules, findWordsInErrors(pluginProblems), findWordsInPatterns(linter)];
  const words = [...found.flatMap((each) => each.words), ...found.flatMap((each) => each.pieces)];
  return {
    words: [...new Set([...words, ...linter.sourceWords])],
    examples: found.flatMap((each) => each.examples).slice(0, MAX_EXAMPLES),
  };
}

/** Lints the values and the examples. Returns false if it stopped after `maxCandidates` values. */
async function tryCandidates(
  trials: FieldTrials,
  values: readonly string[],
  examples: readonly string[],
  { usual = [], maxCandidates = Infinity, filter = '' }: ProbeRequest,
): Promise<boolean> {
  const matches = values.filter((value) => value.toLowerCase().includes(filter.toLowerCase()));
  await trials.run([
    ...[...new Set([...matches, ...values])].slice(0, maxCandidates),
    ...examples,
    ...(trials.namedValues.size > 0 ? [] : usual),
  ]);
  if (values.length > maxCandidates && !trials.mayChange()) return false;
  await trials.run(values);
  return true;
}

/** The words that only show a form. `ABC-1` from an error text does, if `QQQ-7` passes as well. */
async function findMereExamples(trials: FieldTrials, words: string[]): Promise<Set<string>> {
  await trials.run(words.flatMap(scrambleWord));
  return new Set(words.filter((word) => scrambleWord(word).some(trials.isClean)));
}

/** Finds out what a header field takes, by linting a sample message for each candidate. */
export async function probeField(
  context: ProbeContext,
  request: ProbeRequest,
): Promise<ProbeResult> {
  const { field, listed, usual = [] } = request;
  const pattern = getOwn(context.style.patterns, field);
  const patternExamples = pattern ? listExamples(pattern) : [];
  const inventedValues = [...INVENTED_VALUES, ...patternExamples];
  const trials = createFieldTrials(context, field, listed);
  const { namedValues, passes, isClean } = trials;
  await trials.run(['', ...inventedValues]);

  const inRules = findWordsInRuleValues(context.linter, getValue(context.sample, FIELD.type));
  const { words, examples } = collectCandidates(context, trials, inRules);
  // A field that takes any word has no list to discover.
  const newWords = !trials.mayChange() && takesAnyWord(trials, inventedValues) ? [] : words;
  const likely = inRules.words.filter((word) => namedValues.has(word));
  const candidates = [...new Set([...likely, ...namedValues, ...newWords])];
  const isComplete = await tryCandidates(trials, candidates, examples, request);

  const passingWords = takesAnyWord(trials, inventedValues)
    ? []
    : newWords.filter((word) => !namedValues.has(word) && isClean(word));
  const configValues = new Set([...namedValues, ...inRules.words]);
  const isFromText = (word: string): boolean => !configValues.has(word);
  const mereExamples = await findMereExamples(trials, passingWords.filter(isFromText));
  const choices = dropJoinedChoices(passingWords.filter((word) => !mereExamples.has(word)));

  const found = [...[...namedValues].filter(passes), ...choices];
  const values = found.length > 0 ? found : usual.filter(passes);
  const needsPattern = !INVENTED_WORDS.some(passes);
  const formExamples = [...patternExamples, ...examples.filter(isFromText), ...mereExamples];
  return {
    values,
    warned: ['', ...values].filter((value) => passes(value) && !isClean(value)),
    emptyPasses: passes(''),
    invented: [...(needsPattern ? formExamples : []), ...inventedValues].find(passes),
    needsPattern,
    partial: !isComplete,
    descriptions: inRules.descriptions,
    filterPassing: (more) => trials.run(more).then(() => more.filter(passes)),
  };
}
