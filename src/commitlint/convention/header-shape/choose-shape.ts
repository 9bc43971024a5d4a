import { getValue } from '../../../message/answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../../message/fields.ts';
import { field, listFields } from '../../../message/header-shape.ts';
import type { Part } from '../../../message/header-shape.ts';
import { isSplit, readSetting } from '../../verdict/configured-linter.ts';
import { listShapeFields } from '../../verdict/context.ts';
import { findPassingSample } from '../probe/find-passing-sample.ts';
import {
  addsError,
  changeStyle,
  isParsedBack,
  lintAndSplit,
  lintSample,
  passes,
  selectRules,
} from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';
import { addExclamationAndEmoji } from '../prompt-rules.ts';
import { FREE_SHAPE } from '../read-settings.ts';
import { TICKET } from '../ticket-forms.ts';
import { applyShape, applyUnparsedShape } from './apply-shape.ts';
import { findRuleShape } from './rule-shape.ts';
import { probeEmojiField } from './values-by-type.ts';

const HEADER_RULES = ['type-', 'scope-', 'subject-'];

const hasBuiltInRules = ({ linter }: ProbeContext, ...prefixes: string[]): boolean =>
  Object.keys(selectRules({ ...linter, pluginRules: new Set() }, ...prefixes)).length > 0;

/** Whether the linter reads the shape's headers as the fields that they were written from. */
async function isUnderstood(probe: ProbeContext): Promise<boolean> {
  const fullProbe = applyShape(probe, probe.style.headerShape, true);
  const report = await lintAndSplit(fullProbe);
  if (!isSplit(await lintSample(probe, {}, {})) || !isSplit(report)) return false;
  const fields = listShapeFields(probe);
  const comesBack = fields
    .filter((name) => probe.linter.parser.names.includes(name))
    .every((name) => isParsedBack(probe, report, name, getValue(fullProbe.sample, name)));
  // Where only plugins judge the header, from its raw text, the pattern says nothing of its shape.
  const fieldsJudged =
    hasBuiltInRules(probe, ...HEADER_RULES) || report.reads.some((part) => fields.includes(part));
  const isUsual = fields.join() === CONVENTIONAL_FIELDS.join();
  if (!comesBack || fieldsJudged || !isUsual || passes(report)) return comesBack;
  return passesWithType(probe);
}

/** Whether some header of the usual shape passes the plugins' rules, and needs its type to do so. */
async function passesWithType(probe: ProbeContext): Promise<boolean> {
  const passingProbe = await findPassingSample(await probeEmojiField(probe));
  const [found, withoutType] = await Promise.all([
    lintSample(passingProbe),
    lintSample(passingProbe, { type: '' }),
  ]);
  return passes(found) && addsError(withoutType, found);
}

/**
 * Whether the sample passes as a sentence, alone or with a ticket beside it. Where any word would do
 * in the ticket's place, the rules want a field there, such as a type.
 */
async function isPassingSentence(probe: ProbeContext): Promise<boolean> {
  const subject = getValue(probe.sample, FIELD.subject);
  const wordForTicket = subject.replace(TICKET, 'Zqxv');
  if (!passes(await lintSample(probe))) return false;
  return wordForTicket === subject || !passes(await lintSample(probe, { subject: wordForTicket }));
}

const forbidsType = ({ linter }: ProbeContext): boolean =>
  readSetting(linter, 'type-empty')?.always === true;

/** The shape of one sentence, where a rule forbids types, or nothing in the configs speaks of them. */
async function findSentenceShape(probe: ProbeContext): Promise<ProbeContext | undefined> {
  const { linter, prompt } = probe;
  const asksForType =
    linter.hasOwnPattern ||
    Boolean(prompt.types ?? prompt.moreTypes ?? prompt.labels?.type ?? prompt.scopes) ||
    hasBuiltInRules(probe, 'type-', 'scope-', 'subject-empty');
  if (asksForType && !forbidsType(probe)) return undefined;
  const sentence = applyUnparsedShape(probe, { headerShape: [field(FIELD.subject)], patterns: {} });
  if (forbidsType(probe)) return findPassingSample(sentence);
  const { reads } = await lintSample(probe);
  if (reads.includes(FIELD.type) || reads.includes(FIELD.scope)) return undefined;
  const passingProbe = await findPassingSample(sentence);
  return (await isPassingSentence(passingProbe)) ? passingProbe : undefined;
}

/**
 * Chooses the header's shape: a format that a rule holds it to, a plain sentence, or the one that
 * the context has from the parser's pattern. Where none of them works, it is one free line.
 */
export async function chooseShape(probe: ProbeContext): Promise<ProbeContext> {
  if (!probe.linter.configured || probe.prompt.headerShape) return probe;
  const { headerShape } = probe.style;
  const isOptionalType = (part: Part): boolean =>
    part.kind === 'optional' && listFields([part]).includes(FIELD.type);
  if (forbidsType(probe) && headerShape.some(isOptionalType)) {
    const parts = headerShape.filter(
      (part) => !isOptionalType(part) && part.kind !== 'exclamation',
    );
    return applyShape(probe, parts);
  }
  const otherShape = (await findRuleShape(probe)) ?? (await findSentenceShape(probe));
  return otherShape ?? ((await isUnderstood(probe)) ? probe : applyShape(probe, FREE_SHAPE));
}

/** Adds the emoji that the prompt config wants. It gives nothing where the linter refuses that. */
export async function tryPromptEmoji(probe: ProbeContext): Promise<ProbeContext | undefined> {
  if (!probe.prompt.useEmoji || !listShapeFields(probe).includes(FIELD.type)) return probe;
  const headerShape = addExclamationAndEmoji(probe.prompt, probe.style.headerShape);
  const emojiProbe = changeStyle(probe, { headerShape });
  const rules = selectRules(probe.linter, ...HEADER_RULES);
  const [plainReport, emojiReport] = await Promise.all([
    lintSample(probe, {}, rules),
    lintSample(emojiProbe, {}, rules),
  ]);
  return probe.linter.configured && addsError(emojiReport, plainReport) ? undefined : emojiProbe;
}
