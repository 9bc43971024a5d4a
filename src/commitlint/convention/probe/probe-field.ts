import { readSetting } from '../../verdict/configured-linter.ts';
import { getValue } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { listExamples, listMatches } from '../../../message/pattern/examples.ts';
import { getOwn } from '../../../system/get-own.ts';
import {
  findWordsInErrors,
  findWordsInPatterns,
  findWordsInRuleValues,
  readEnum,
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
  readonly descriptions: ReadonlyMap<string, string>;
  /** Asks about one more value. */
  readonly passes: (value: string) => Promise<boolean>;
}

/** Drops a word such as `api,ui` that passes only as several choices at once. */
function dropJoinedChoices(words: readonly string[]): string[] {
  const all = new Set(words);
  return words.filter(
    (word) => !word.includes(',') || !word.split(',').every((part) => all.has(part.trim())),
  );
}

/** What the configs say about a field, before any trial. */
interface ConfiguredValues {
  /** The values that a prompt config, an enum rule or the header pattern names. */
  readonly named: ReadonlySet<string>;
  /** True where an enum rule refuses every value that it does not list. */
  readonly closedByEnum: boolean;
  /** A value made up for each free form that the field's pattern has. */
  readonly fromPattern: readonly string[];
  readonly fromRuleValues: FoundWords;
}

/** Values that no config names for the field, but that a plugin's rule might accept. */
interface Candidates {
  readonly words: readonly string[];
  /** An example for each regular expression in the rules' values and errors. */
  readonly examples: readonly string[];
}

function readConfiguredValues(
  context: ProbeContext,
  { field, listed }: ProbeRequest,
): ConfiguredValues {
  const type = getValue(context.sample, FIELD.type);
  const pattern = getOwn(context.style.patterns, field);
  const inEnum = readEnum(context.linter, field, type);
  const inPattern = pattern ? listMatches(pattern) : [];
  return {
    named: new Set([...listed, ...inEnum, ...inPattern]),
    closedByEnum:
      inEnum.length > 0 && readSetting(context.linter, `${field}-enum`)?.blocks === true,
    fromPattern: pattern ? listExamples(pattern) : [],
    fromRuleValues: findWordsInRuleValues(context.linter, type),
  };
}

const listInvented = ({ fromPattern }: ConfiguredValues): string[] => [
  ...INVENTED_VALUES,
  ...fromPattern,
];

/** Whether the field takes any word. One that takes any ticket may still list words beside it. */
const takesAnyWord = (configValues: ConfiguredValues, trials: FieldTrials): boolean =>
  listInvented(configValues).some((value) => !/\d/.test(value) && trials.isClean(value));

/** Gathers candidates from the plugins' values, from their errors so far, and from the config's code. */
function collectCandidates(
  { linter }: ProbeContext,
  configValues: ConfiguredValues,
  trials: FieldTrials,
): Candidates {
  if (configValues.closedByEnum) return { words: [], examples: [] };
  const pluginFindings = trials.listFindings().filter(({ reads }) => reads);
  const found = [
    configValues.fromRuleValues,
    findWordsInErrors(pluginFindings.map(({ message }) => message)),
    findWordsInPatterns(linter),
  ];
  const examples = found.flatMap((each) => each.examples).slice(0, MAX_EXAMPLES);
  // A field that takes any word has no list to discover.
  if (!trials.mayChange() && takesAnyWord(configValues, trials)) return { words: [], examples };
  const words = [...found.flatMap((each) => each.words), ...found.flatMap((each) => each.pieces)];
  return { words: [...new Set([...words, ...linter.sourceWords])], examples };
}

/** Lints the named values and the candidates. Returns false if it stopped after `maxCandidates` of them. */
async function tryCandidates(
  trials: FieldTrials,
  { named, fromRuleValues }: ConfiguredValues,
  candidates: Candidates,
  { usual = [], maxCandidates = Infinity, filter = '' }: ProbeRequest,
): Promise<boolean> {
  const likely = fromRuleValues.words.filter((word) => named.has(word));
  const values = [...new Set([...likely, ...named, ...candidates.words])];
  const matches = values.filter((value) => value.toLowerCase().includes(filter.toLowerCase()));
  await trials.run([
    ...[...new Set([...matches, ...values])].slice(0, maxCandidates),
    ...candidates.examples,
    ...(named.size > 0 ? [] : usual),
  ]);
  if (values.length > maxCandidates && !trials.mayChange()) return false;
  await trials.run(values);
  return true;
}

/**
 * Sorts the candidates that pass into real choices and mere examples of a form. `ABC-1` from an error
 * text is only an example if `QQQ-7` passes as well.
 */
async function sortCandidates(
  trials: FieldTrials,
  configValues: ConfiguredValues,
  candidates: Candidates,
): Promise<{ choices: string[]; examples: string[] }> {
  const inValues = new Set(configValues.fromRuleValues.words);
  const passing = takesAnyWord(configValues, trials)
    ? []
    : candidates.words.filter((word) => !configValues.named.has(word) && trials.isClean(word));
  const fromText = passing.filter((word) => !inValues.has(word));
  await trials.run(fromText.flatMap(scrambleWord));
  const byForm = new Set(fromText.filter((word) => scrambleWord(word).some(trials.isClean)));
  const newExamples = candidates.examples.filter(
    (each) => !configValues.named.has(each) && !inValues.has(each),
  );
  return {
    choices: dropJoinedChoices(passing.filter((word) => !byForm.has(word))),
    examples: [...configValues.fromPattern, ...newExamples, ...byForm],
  };
}

/** Finds out what a header field takes, by linting a sample message for each candidate. */
export async function probeField(
  context: ProbeContext,
  request: ProbeRequest,
): Promise<ProbeResult> {
  const configValues = readConfiguredValues(context, request);
  const trials = createFieldTrials(context, request.field, configValues.named);
  await trials.run(['', ...listInvented(configValues)]);
  const candidates = collectCandidates(context, configValues, trials);
  const complete = await tryCandidates(trials, configValues, candidates, request);
  const { choices, examples } = await sortCandidates(trials, configValues, candidates);

  const found = [...[...configValues.named].filter(trials.passes), ...choices];
  const values = found.length > 0 ? found : (request.usual ?? []).filter(trials.passes);
  const needsPattern = !INVENTED_WORDS.some(trials.passes);
  return {
    values,
    warned: ['', ...values].filter((value) => trials.passes(value) && !trials.isClean(value)),
    emptyPasses: trials.passes(''),
    invented: [...(needsPattern ? examples : []), ...listInvented(configValues)].find(
      trials.passes,
    ),
    needsPattern,
    partial: !complete,
    descriptions: configValues.fromRuleValues.descriptions,
    passes: (value) => trials.run([value]).then(() => trials.passes(value)),
  };
}
