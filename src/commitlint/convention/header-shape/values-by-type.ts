import { getValue, withFields } from '../../../message/answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../../message/fields.ts';
import { field, listParts, text } from '../../../message/header-shape.ts';
import { isEmoji, USUAL_TYPES } from '../../../message/type-names.ts';
import type { Report } from '../../verdict/configured-linter.ts';
import { listShapeFields } from '../../verdict/context.ts';
import {
  findWordsInErrors,
  findWordsInRuleValues,
  listPatternValues,
  readEnum,
} from '../probe/candidates.ts';
import {
  addsError,
  changeStyle,
  hasPluginRules,
  lintSample,
  passes,
  runInBatches,
  tryValue,
} from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';
import { applyUnparsedShape } from './apply-shape.ts';

const EMOJI = 'emoji';
const EMOJI_SOURCE = ':[\\w+-]+:|[^\\x00-\\x7f]+';
const MAX_VALUES = 100;
const MAX_TYPES = 40;

/** The words in the plugins' values, in the errors of a report, and in the config's code. */
function listWords({ linter }: ProbeContext, type: string, { ruleProblems }: Report): string[] {
  const shortcodes = ruleProblems.flatMap(({ message }) => message.match(/:\w+:/g) ?? []);
  const inErrors = [...findWordsInErrors(ruleProblems).words, ...shortcodes];
  const words = [...inErrors, ...findWordsInRuleValues(linter, type).words, ...linter.sourceWords];
  return [...new Set(words)];
}

/** The contexts that have an emoji field before the subject, after it, or before everything. */
function listEmojiPlaces(probe: ProbeContext): ProbeContext[] {
  const { headerShape, patterns } = probe.style;
  const at = headerShape.findIndex((part) => part.kind === 'field' && part.name === FIELD.subject);
  const flags = Object.values(patterns)[0]?.flags ?? '';
  const emojiPatterns = { ...patterns, [EMOJI]: { source: EMOJI_SOURCE, flags } };
  return [
    headerShape.toSpliced(at, 0, field(EMOJI), text(' ')),
    [...headerShape, text(' '), field(EMOJI)],
    [field(EMOJI), text(' '), ...headerShape],
  ].map((each) => ({
    ...applyUnparsedShape(probe, { headerShape: each, patterns: emojiPatterns }),
    sample: probe.sample,
  }));
}

/** Adds an emoji field where a plugin's rule wants an emoji that the pattern has no group for. */
export async function probeEmojiField(probe: ProbeContext): Promise<ProbeContext> {
  const fields = listShapeFields(probe);
  const hasEmoji =
    fields.includes(EMOJI) ||
    listParts(probe.style.headerShape).some(({ kind }) => kind === 'emoji');
  if (!hasPluginRules(probe.linter) || hasEmoji || !fields.includes(FIELD.subject)) return probe;
  const noEmojiReport = await lintSample(probe);
  if (passes(noEmojiReport)) return probe;
  const words = listWords(probe, getValue(probe.sample, FIELD.type), noEmojiReport);
  const candidates = words.filter(isEmoji).slice(0, MAX_VALUES);
  for (const emojiProbe of candidates.length > 0 ? listEmojiPlaces(probe) : []) {
    const reports = await runInBatches(probe, candidates, (emoji) =>
      lintSample(emojiProbe, { emoji }),
    );
    const wordReport = await lintSample(emojiProbe, { emoji: 'zq' });
    const helps = (report: Report): boolean =>
      addsError(noEmojiReport, report) &&
      addsError(wordReport, report) &&
      !addsError(report, noEmojiReport);
    const emoji = candidates[reports.findIndex(helps)];
    if (emoji) return { ...emojiProbe, sample: withFields(emojiProbe.sample, { emoji }) };
  }
  return probe;
}

/** The values of a field that satisfy, with this type, a rule that refuses other values. */
async function listValuesForType(
  probe: ProbeContext,
  name: string,
  type: string,
): Promise<string[]> {
  const context = { ...probe, sample: withFields(probe.sample, { type }) };
  const words = listWords(probe, type, await lintSample(context));
  const emoji = [...words.filter(isEmoji), ...USUAL_TYPES.map(({ emoji }) => emoji)];
  const candidates = [...listPatternValues(probe.style, name), ...(name === EMOJI ? emoji : words)];
  const values = [...new Set(candidates)].slice(0, MAX_VALUES);
  const trials = await runInBatches(probe, values, (value) => tryValue(context, name, value));
  const counts = trials.filter(({ fits }) => fits).map(({ ruleProblems }) => ruleProblems.length);
  const fewest = Math.min(...counts);
  if (fewest === Math.max(...counts)) return [];
  return values.filter((_, at) => trials[at]?.fits && trials[at].ruleProblems.length === fewest);
}

/** The words that may be types, before the types have been probed. */
function listPossibleTypes({ linter, style }: ProbeContext): string[] {
  const listedTypes = [...readEnum(linter, FIELD.type), ...listPatternValues(style, FIELD.type)];
  const { words } = findWordsInRuleValues(linter);
  const candidates = [...USUAL_TYPES.map(({ value }) => value), ...words, ...linter.sourceWords];
  const types =
    listedTypes.length > 0 ? listedTypes : candidates.filter((word) => /^[a-z]+$/i.test(word));
  return [...new Set(types)].slice(0, MAX_TYPES);
}

/** The one value that each type allows in a field. It gives nothing where a type allows several. */
async function mapTypesToValues(
  probe: ProbeContext,
  name: string,
): Promise<Record<string, string> | undefined> {
  const forSample = await listValuesForType(probe, name, getValue(probe.sample, FIELD.type));
  if (forSample.length !== 1) return undefined;
  const pairs = await runInBatches(probe, listPossibleTypes(probe), async (type) => {
    const [value, other] = await listValuesForType(probe, name, type);
    return value && !other ? [[type, value] as const] : [];
  });
  const values = Object.fromEntries(pairs.flat());
  return new Set(Object.values(values)).size > 1 ? values : undefined;
}

/** Finds the header fields whose value follows from the type, as an emoji often does. */
export async function probeValuesByType(probe: ProbeContext): Promise<ProbeContext> {
  const fields = listShapeFields(probe);
  if (!hasPluginRules(probe.linter) || !fields.includes(FIELD.type)) return probe;
  const valuesByType: Record<string, Record<string, string>> = {};
  for (const name of fields.filter((each) => !CONVENTIONAL_FIELDS.includes(each))) {
    const values = await mapTypesToValues(probe, name);
    if (values) valuesByType[name] = values;
  }
  return changeStyle(probe, { valuesByType });
}
