import { getValue } from '../../message/answers.ts';
import { listMatches, makeExample } from '../../message/pattern/examples.ts';
import { own } from '../../text/own.ts';
import { readEnum, findWordsInErrors, findWordsInRuleValues, scrambleWord } from './candidates.ts';
import { createProbeCache } from './probe-cache.ts';
import { readSetting } from '../../lint/linter.ts';
import type { ProbeContext } from './trial.ts';

/** Words that no team has on a list, in the forms that rules ask for. */
const INVENTED = ['zqxv', 'ZQXV', 'Zqxv', 'zq', 'zqxv-wkjh-zqxv', 'ZQX-123', '#123', '123', '🦕'];

export interface ProbeRequest {
  readonly field: string;
  /** Values that a config names for this field. */
  readonly listed: readonly string[];
  /** Values to offer if nothing else is found. */
  readonly usual?: readonly string[];
  /** Try no more candidates than this. */
  readonly most?: number;
}

/** What trials showed about a field. */
export interface ProbeResult {
  /** The values that pass, of those listed, in an enum or found in the plugins' rules. */
  readonly values: readonly string[];
  readonly emptyPasses: boolean;
  /** An invented value that passes. */
  readonly invented?: string;
  /** Whether only values of some special form pass. */
  readonly needsPattern: boolean;
  readonly partial: boolean;
  readonly descriptions: ReadonlyMap<string, string>;
  /** Asks about one more value. */
  readonly passes: (value: string) => Promise<boolean>;
}

/** Drops a word such as `api,ui` that passes only as several choices at once. */
function withoutLists(words: readonly string[]): string[] {
  const all = new Set(words);
  return words.filter(
    (word) => !word.includes(',') || !word.split(',').every((part) => all.has(part.trim())),
  );
}

/** Finds out what a header field takes, by linting a sample message for each candidate. */
export async function probeField(
  context: ProbeContext,
  question: ProbeRequest,
): Promise<ProbeResult> {
  const { field, listed, usual = [], most = Infinity } = question;
  const type = getValue(context.sample, 'type');
  const pattern = own(context.patterns, field);
  const inEnum = readEnum(context.linter, field, type);
  const spelled = pattern ? listMatches(pattern) : [];
  const named = [...new Set([...listed, ...inEnum, ...spelled])];
  const known = new Set(named);
  const trials = createProbeCache(context, field, known);
  const passes = (value: string): boolean =>
    trials.objections(value)?.every(({ level }) => level < 2) ?? false;
  const flawless = (value: string): boolean => trials.objections(value)?.length === 0;

  const fromValues = findWordsInRuleValues(context.linter, type);
  const byPattern = pattern && spelled.length === 0 ? makeExample(pattern) : undefined;
  const invented = [...INVENTED, ...(byPattern ? [byPattern] : [])];
  await trials.run(['', ...invented]);
  const closedByEnum = inEnum.length > 0 && readSetting(context.linter, `${field}-enum`)?.blocks;
  const complaints = trials.findings();
  const fromErrors = findWordsInErrors(
    complaints.filter(({ reads }) => reads).map(({ message }) => message),
  );
  // While a rule objects to everything, it is not yet clear that invented values pass.
  const open = closedByEnum || (!trials.unsettled() && invented.some(flawless));
  const guesses = [...fromValues.pieces, ...fromErrors.pieces, ...context.linter.sourceWords];
  const found = open ? [] : [...new Set([...fromValues.words, ...fromErrors.words, ...guesses])];
  const examples = closedByEnum
    ? []
    : [...fromValues.examples, ...fromErrors.examples].slice(0, 50);

  const likely = fromValues.words.filter((word) => known.has(word));
  const candidates = [...new Set([...likely, ...named, ...found])];
  await trials.run([...candidates.slice(0, most), ...examples, ...(named.length > 0 ? [] : usual)]);
  const partial = candidates.length > most && !trials.unsettled();
  if (!partial) await trials.run(candidates);

  const inValues = new Set(fromValues.words);
  const unlisted = invented.some(flawless)
    ? []
    : found.filter((word) => !known.has(word) && flawless(word));
  const fromText = unlisted.filter((word) => !inValues.has(word) && scrambleWord(word) !== word);
  await trials.run(fromText.map(scrambleWord));
  const byForm = new Set(fromText.filter((word) => flawless(scrambleWord(word))));
  const values = [
    ...named.filter(passes),
    ...withoutLists(unlisted.filter((word) => !byForm.has(word))),
  ];
  const specimens = [
    ...(byPattern ? [byPattern] : []),
    ...examples.filter((each) => !known.has(each) && !inValues.has(each)),
    ...byForm,
  ];
  const needsPattern = !INVENTED.slice(0, 3).some(passes);
  return {
    values: values.length > 0 ? values : usual.filter(passes),
    emptyPasses: passes(''),
    invented: (needsPattern ? [...specimens, ...invented] : invented).find(passes),
    needsPattern,
    partial,
    descriptions: fromValues.descriptions,
    passes: (value) => trials.run([value]).then(() => passes(value)),
  };
}
