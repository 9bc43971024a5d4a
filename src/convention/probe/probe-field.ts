import { readSetting } from '../../lint/configured-linter.ts';
import { getValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { listExamples, listMatches } from '../../message/pattern/examples.ts';
import { getOwn } from '../../text/get-own.ts';
import {
  findWordsInErrors,
  findWordsInPatterns,
  findWordsInRuleValues,
  readEnum,
  scrambleWord,
} from './candidates.ts';
import type { FoundWords } from './candidates.ts';
import { createProbeCache } from './probe-cache.ts';
import type { ProbeCache } from './probe-cache.ts';
import type { ProbeContext } from './trial.ts';

/** Plain words that no team has on a list. Where one passes, the field takes any word. */
const INVENTED_WORDS = ['zqxv', 'ZQXV', 'Zqxv'];
/** The same, in the other forms that rules ask for. */
const INVENTED = [...INVENTED_WORDS, 'zq', 'zqxv-wkjh-zqxv', 'ABC-123', '#123', '123', '🦕'];
const MOST_EXAMPLES = 50;

/** The field to probe, and what is known about it. */
export interface ProbeRequest {
  readonly field: string;
  /** Values that a config names for this field. */
  readonly listed: readonly string[];
  /** The choices to fall back on if nothing else is found. */
  readonly usual?: readonly string[];
  /** Try no more candidates than this. */
  readonly most?: number;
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
function withoutLists(words: readonly string[]): string[] {
  const all = new Set(words);
  return words.filter(
    (word) => !word.includes(',') || !word.split(',').every((part) => all.has(part.trim())),
  );
}

/** What the configs say about a field, before any trial. */
interface Known {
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

function readKnown(context: ProbeContext, { field, listed }: ProbeRequest): Known {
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

const listInvented = ({ fromPattern }: Known): string[] => [...INVENTED, ...fromPattern];

/** Whether the field takes any word. One that takes any ticket may still list words beside it. */
const takesAnyWord = (known: Known, trials: ProbeCache): boolean =>
  listInvented(known).some((value) => !/\d/.test(value) && trials.isClean(value));

/** Gathers candidates from the plugins' values, from their errors so far, and from the config's code. */
function collectCandidates({ linter }: ProbeContext, known: Known, trials: ProbeCache): Candidates {
  if (known.closedByEnum) return { words: [], examples: [] };
  const pluginFindings = trials.findings().filter(({ reads }) => reads);
  const found = [
    known.fromRuleValues,
    findWordsInErrors(pluginFindings.map(({ message }) => message)),
    findWordsInPatterns(linter),
  ];
  const examples = found.flatMap((each) => each.examples).slice(0, MOST_EXAMPLES);
  // A field that takes any word has no list to discover.
  if (!trials.isUnsettled() && takesAnyWord(known, trials)) return { words: [], examples };
  const words = [...found.flatMap((each) => each.words), ...found.flatMap((each) => each.pieces)];
  return { words: [...new Set([...words, ...linter.sourceWords])], examples };
}

/** Lints the named values and the candidates. Returns false if it stopped after `most` of them. */
async function tryCandidates(
  trials: ProbeCache,
  { named, fromRuleValues }: Known,
  candidates: Candidates,
  { usual = [], most = Infinity, filter = '' }: ProbeRequest,
): Promise<boolean> {
  const likely = fromRuleValues.words.filter((word) => named.has(word));
  const values = [...new Set([...likely, ...named, ...candidates.words])];
  const matches = values.filter((value) => value.toLowerCase().includes(filter.toLowerCase()));
  await trials.run([
    ...[...new Set([...matches, ...values])].slice(0, most),
    ...candidates.examples,
    ...(named.size > 0 ? [] : usual),
  ]);
  if (values.length > most && !trials.isUnsettled()) return false;
  await trials.run(values);
  return true;
}

/**
 * Sorts the candidates that pass into real choices and mere examples of a form. `ABC-1` from an error
 * text is only an example if `QQQ-7` passes as well.
 */
async function sortCandidates(
  trials: ProbeCache,
  known: Known,
  candidates: Candidates,
): Promise<{ choices: string[]; examples: string[] }> {
  const inValues = new Set(known.fromRuleValues.words);
  const passing = takesAnyWord(known, trials)
    ? []
    : candidates.words.filter((word) => !known.named.has(word) && trials.isClean(word));
  const fromText = passing.filter((word) => !inValues.has(word));
  await trials.run(fromText.flatMap(scrambleWord));
  const byForm = new Set(fromText.filter((word) => scrambleWord(word).some(trials.isClean)));
  const made = candidates.examples.filter((each) => !known.named.has(each) && !inValues.has(each));
  return {
    choices: withoutLists(passing.filter((word) => !byForm.has(word))),
    examples: [...known.fromPattern, ...made, ...byForm],
  };
}

/** Finds out what a header field takes, by linting a sample message for each candidate. */
export async function probeField(
  context: ProbeContext,
  request: ProbeRequest,
): Promise<ProbeResult> {
  const known = readKnown(context, request);
  const trials = createProbeCache(context, request.field, known.named);
  await trials.run(['', ...listInvented(known)]);
  const candidates = collectCandidates(context, known, trials);
  const complete = await tryCandidates(trials, known, candidates, request);
  const { choices, examples } = await sortCandidates(trials, known, candidates);

  const found = [...[...known.named].filter(trials.passes), ...choices];
  const values = found.length > 0 ? found : (request.usual ?? []).filter(trials.passes);
  const needsPattern = !INVENTED_WORDS.some(trials.passes);
  return {
    values,
    warned: ['', ...values].filter((value) => trials.passes(value) && !trials.isClean(value)),
    emptyPasses: trials.passes(''),
    invented: [...(needsPattern ? examples : []), ...listInvented(known)].find(trials.passes),
    needsPattern,
    partial: !complete,
    descriptions: known.fromRuleValues.descriptions,
    passes: (value) => trials.run([value]).then(() => trials.passes(value)),
  };
}
