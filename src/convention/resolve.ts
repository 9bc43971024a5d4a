import type { Prompt } from '../config/prompt.ts';
import { headerFields } from '../lint/context.ts';
import { isSplit, readSetting } from '../lint/linter.ts';
import type { Linter, Report } from '../lint/linter.ts';
import { getValue, NO_ANSWERS, withFields, withMarkValue } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { writeHeader } from '../message/header.ts';
import { isOptional, listFields, listParts, withMark } from '../message/layout.ts';
import type { Layout } from '../message/layout.ts';
import type { Style } from '../message/style.ts';
import { own } from '../text/own.ts';
import {
  addMarkAndEmoji,
  FREE_LAYOUT,
  readLayout,
  readLimit,
  readStyle,
} from './configured-style.ts';
import { ANY_TEXT } from './convention.ts';
import type { Convention, FieldOptions, FormOptions, Need } from './convention.ts';
import { probeCustomField, probeTypes } from './probe/field-options.ts';
import { lintSample, rulesFor, sampleValue } from './probe/trial.ts';
import type { ProbeContext } from './probe/trial.ts';

/** A convention, with the means to ask more about it. */
export interface ResolvedConvention {
  readonly convention: Convention;
  readonly probe: ProbeContext;
  /** Where the prompt config wants something that the linter refuses. */
  readonly conflicts: readonly string[];
}

const HEADER_RULES = ['type-', 'scope-', 'subject-'];

const errorsIn = ({ findings }: Report): string[] =>
  findings.filter(({ level }) => level === 2).map(({ rule }) => rule);

const addsError = (report: Report, base: Report): boolean =>
  errorsIn(report).some((rule) => !errorsIn(base).includes(rule));

function withLayout(probe: ProbeContext, layout: Layout, all = false): ProbeContext {
  const names = listFields(layout);
  const isNeeded = (name: string): boolean =>
    !isOptional(layout, name) || name === FIELD.type || name === FIELD.subject;
  const fields = names
    .filter((name) => all || !names.some(isNeeded) || isNeeded(name))
    .map(
      (name) => [name, sampleValue(probe.linter, name, own(probe.style.patterns, name))] as const,
    );
  return {
    ...probe,
    style: { ...probe.style, layout },
    sample: { fields: Object.fromEntries(fields) },
  };
}

/** Whether the linter reads the layout's headers as the fields that they were written from. */
async function isUnderstood(probe: ProbeContext): Promise<boolean> {
  const full = withLayout(probe, probe.style.layout, true);
  const report = await lintSample(full, {}, rulesFor(probe.linter));
  if (!isSplit(await lintSample(probe, {}, {}))) return false;
  const fields = headerFields(probe);
  const comesBack = fields
    .filter((name) => probe.linter.parser.names.includes(name))
    .every((name) => own(report.parsed, name)?.includes(getValue(full.sample, name)));
  // Where only plugins judge the header, from its raw text, the pattern says nothing of its shape.
  const fieldsJudged =
    Object.keys(rulesFor({ ...probe.linter, pluginRules: new Set() }, ...HEADER_RULES)).length >
      0 || report.reads.some((part) => fields.includes(part));
  const usual = fields.join() === 'type,scope,subject';
  return comesBack && isSplit(report) && (fieldsJudged || !usual || errorsIn(report).length === 0);
}

async function probeMark(probe: ProbeContext): Promise<Style['mark']> {
  if (!listParts(probe.style.layout).some((part) => part.kind === 'mark')) return 'never';
  const rules = rulesFor(probe.linter, 'subject-exclamation-mark', 'breaking-change-');
  const lint = (mark: boolean, breaking: string): Promise<Report> =>
    lintSample({ ...probe, sample: withMarkValue(probe.sample, mark) }, { breaking }, rules);
  const note = 'the old page is gone';
  const [plain, marked, noted, both] = await Promise.all([
    lint(false, ''),
    lint(true, ''),
    lint(false, note),
    lint(true, note),
  ]);
  if (isSplit(plain) && !isSplit(both)) return 'never';
  if (addsError(plain, marked) && !addsError(marked, plain)) return 'always';
  if (addsError(both, noted)) return 'never';
  return probe.prompt.breakingMark === false && !addsError(noted, both) ? 'never' : 'with-note';
}

function readNeeds(linter: Linter): Convention['needs'] {
  const need = (part: string): Need => {
    const setting = readSetting(linter, `${part}-empty`);
    return !setting?.blocks ? 'optional' : setting.always ? 'forbidden' : 'required';
  };
  const [footer, references] = [need('footer'), need('references')];
  return {
    body: need(FIELD.body),
    breaking: footer === 'forbidden' ? footer : 'optional',
    issues: footer === 'optional' && references === 'required' ? references : footer,
  };
}

function pickFormOptions(prompt: Prompt): FormOptions {
  const { accent, aliases, breakingTypes, customScopeLabel, defaults, questions, sign, skip } =
    prompt;
  const { emptyScopeFirst, emptyScopeLabel, emptyScopes, multipleScopes } = prompt;
  const { searchDescriptions, skipScopeWithoutChoices } = prompt;
  return {
    ...{ accent, aliases, breakingTypes, customScopeLabel, defaults, questions, sign, skip },
    ...{ emptyScopeFirst, emptyScopeLabel, emptyScopes, multipleScopes },
    ...{ searchDescriptions, skipScopeWithoutChoices },
  };
}

/** The offers for the header's fields. Each field's first choice joins the sample for the next. */
async function probeHeaderFields(
  start: ProbeContext,
): Promise<{ fieldOptions: Record<string, FieldOptions>; sample: Answers }> {
  let probe = start;
  const fieldOptions: Record<string, FieldOptions> = {};
  const listed = headerFields(probe).filter(
    (name) => name !== FIELD.scope && name !== FIELD.subject && name !== FIELD.header,
  );
  for (const name of listed) {
    const offer = await (name === FIELD.type ? probeTypes(probe) : probeCustomField(probe, name));
    const required =
      name !== FIELD.type &&
      !isOptional(probe.style.layout, name) &&
      !own(probe.style.fallbacks, name);
    fieldOptions[name] = required ? { ...offer, need: 'required' } : offer;
    const value = offer.choices[0]?.value ?? offer.example;
    if (value && getValue(probe.sample, name))
      probe = { ...probe, sample: withFields(probe.sample, { [name]: value }) };
  }
  for (const { name, choices } of probe.prompt.extraQuestions ?? [])
    fieldOptions[name] = { ...ANY_TEXT, choices };
  return { fieldOptions, sample: probe.sample };
}

/** The layout with the prompt's emoji, unless the linter refuses it there. */
async function withEmojiIfAllowed(probe: ProbeContext): Promise<ProbeContext | undefined> {
  const withEmoji = {
    ...probe,
    style: { ...probe.style, layout: addMarkAndEmoji(probe.prompt, probe.style.layout) },
  };
  const rules = rulesFor(probe.linter, ...HEADER_RULES);
  const [bare, withEmojiReport] = await Promise.all([
    lintSample(probe, {}, rules),
    lintSample(withEmoji, {}, rules),
  ]);
  return probe.linter.configured && addsError(withEmojiReport, bare) ? undefined : withEmoji;
}

/** Works out a project's convention from its linter and its prompt config. */
export async function resolveConvention(
  linter: Linter,
  prompt: Prompt,
  pause: () => Promise<void>,
): Promise<ResolvedConvention> {
  const { layout, patterns } = readLayout(linter, prompt);
  const conflicts: string[] = [];
  const style = { ...readStyle(linter, prompt, layout), patterns, mark: 'never' as const };
  let probe = withLayout(
    { linter, prompt, style, sample: NO_ANSWERS, example: '', pause },
    withMark(layout),
  );
  if (linter.configured && !prompt.layout && !(await isUnderstood(probe)))
    probe = withLayout(probe, FREE_LAYOUT);
  if (prompt.useEmoji && headerFields(probe).includes(FIELD.type)) {
    const withEmoji = await withEmojiIfAllowed(probe);
    if (!withEmoji) conflicts.push('the emoji in the header');
    probe = withEmoji ?? probe;
  }
  const mark = await probeMark(probe);
  probe = { ...probe, style: { ...probe.style, mark } };
  const { fieldOptions, sample } = await probeHeaderFields(probe);
  const subjectAlone = await linter.lint(getValue(sample, FIELD.subject) || 'a', {
    rules: rulesFor(linter, 'type-empty', 'subject-empty'),
  });
  probe = {
    ...probe,
    sample,
    style: {
      ...probe.style,
      types: fieldOptions.type?.choices.map(({ value }) => value) ?? [],
      bareSubject: errorsIn(subjectAlone).length === 0,
    },
  };
  if (probe.style.bareSubject && fieldOptions.type)
    fieldOptions.type = { ...fieldOptions.type, need: 'optional' };

  conflicts.push(...(fieldOptions.type?.refused ?? []).map((type) => `the type "${type}"`));
  if (prompt.breakingKeyword && probe.style.noteKeywords[0] !== prompt.breakingKeyword) {
    conflicts.push(`the breaking prefix "${prompt.breakingKeyword}"`);
  }
  const limits = ['header', FIELD.type, FIELD.scope, FIELD.subject, FIELD.body, 'footer'].flatMap(
    (part) => {
      const limit = readLimit(linter, `${part}-max-length`);
      return limit ? [[part, limit] as const] : [];
    },
  );
  const convention: Convention = {
    style: probe.style,
    fieldOptions,
    needs: readNeeds(linter),
    limits: Object.fromEntries(limits),
    example: await exampleHeader(probe),
    formatted: prompt.format !== undefined,
    completion: prompt.completion ?? true,
    formOptions: pickFormOptions(prompt),
  };
  return { convention, probe: { ...probe, example: convention.example }, conflicts };
}

/** The sample's header, with its subject in the case and with the stop that the rules want. */
async function exampleHeader(probe: ProbeContext): Promise<string> {
  const subject = getValue(probe.sample, FIELD.subject);
  const capital = subject.charAt(0).toUpperCase() + subject.slice(1);
  const samples = [subject, capital, `${subject}.`, `${capital}.`].map((each) =>
    withFields(probe.sample, { subject: each }),
  );
  const rules = rulesFor({ ...probe.linter, pluginRules: new Set() }, 'subject-');
  const reports = await Promise.all(
    samples.map((each) => probe.linter.lint(compose(each, probe.style), { rules })),
  );
  return writeHeader(
    samples[reports.findIndex(({ findings }) => findings.length === 0)] ?? probe.sample,
    probe.style,
  );
}
