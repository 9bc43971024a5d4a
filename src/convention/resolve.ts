import { NO_ANSWERS, valueOf, withFields, withMarkSet } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { writeHeader } from '../message/header.ts';
import { fieldsOf, FREE_LINE, isOptional, partsOf, withMark } from '../message/layout.ts';
import type { Layout } from '../message/layout.ts';
import type { Style } from '../message/style.ts';
import { own } from '../text/own.ts';
import { ANY_TEXT } from './convention.ts';
import type { Convention, Manner, Need, Offer } from './convention.ts';
import { settingOf } from '../lint/linter.ts';
import type { Linter, Report } from '../lint/linter.ts';
import { offerField, offerTypes } from './probe/field-options.ts';
import type { Prompt } from '../config/prompt.ts';
import { dressLayout, FREE_LAYOUT, limitOf, shapeOf, styleOf } from './configured-style.ts';
import { headerFields, isSplit, lintSample, rulesFor, sampleValue } from './probe/trial.ts';
import type { Lab } from './probe/trial.ts';

/** A convention, with the means to ask more about it. */
export interface Resolved {
  readonly convention: Convention;
  readonly lab: Lab;
  /** Where the prompt config wants something that the linter refuses. */
  readonly conflicts: readonly string[];
}

const HEADER_RULES = ['type-', 'scope-', 'subject-'];

const errorsIn = ({ findings }: Report): string[] =>
  findings.filter(({ level }) => level === 2).map(({ rule }) => rule);

const addsError = (report: Report, base: Report): boolean =>
  errorsIn(report).some((rule) => !errorsIn(base).includes(rule));

function withLayout(lab: Lab, layout: Layout, all = false): Lab {
  const names = fieldsOf(layout);
  const isNeeded = (name: string): boolean =>
    !isOptional(layout, name) || ['type', 'subject'].includes(name);
  const fields = names
    .filter((name) => all || !names.some(isNeeded) || isNeeded(name))
    .map((name) => [name, sampleValue(lab.linter, name, own(lab.patterns, name))] as const);
  return {
    ...lab,
    style: { ...lab.style, layout },
    sample: { fields: Object.fromEntries(fields) },
  };
}

/** Whether the linter reads the layout's headers as the fields that they were written from. */
async function isUnderstood(lab: Lab): Promise<boolean> {
  const full = withLayout(lab, lab.style.layout, true);
  const report = await lintSample(full, {}, rulesFor(lab.linter));
  if (!isSplit(await lintSample(lab, {}, {}))) return false;
  const fields = headerFields(lab);
  const comesBack = fields
    .filter((name) => lab.linter.parser.names.includes(name))
    .every((name) => own(report.parsed, name)?.includes(valueOf(full.sample, name)));
  // Where only plugins judge the header, from its raw text, the pattern says nothing of its shape.
  const fieldsJudged =
    Object.keys(rulesFor({ ...lab.linter, pluginRules: new Set() }, ...HEADER_RULES)).length > 0 ||
    report.reads.some((part) => fields.includes(part));
  const usual = fields.join() === 'type,scope,subject';
  return comesBack && isSplit(report) && (fieldsJudged || !usual || errorsIn(report).length === 0);
}

async function markOf(lab: Lab): Promise<Style['mark']> {
  if (!partsOf(lab.style.layout).some((part) => part.kind === 'mark')) return 'never';
  const rules = rulesFor(lab.linter, 'subject-exclamation-mark', 'breaking-change-');
  const lint = (mark: boolean, breaking: string): Promise<Report> =>
    lintSample({ ...lab, sample: withMarkSet(lab.sample, mark) }, { breaking }, rules);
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
  return lab.prompt.breakingMark === false && !addsError(noted, both) ? 'never' : 'with-note';
}

function needsOf(linter: Linter): Convention['needs'] {
  const need = (part: string): Need => {
    const setting = settingOf(linter, `${part}-empty`);
    return !setting?.blocks ? 'optional' : setting.always ? 'forbidden' : 'required';
  };
  const [footer, references] = [need('footer'), need('references')];
  return {
    body: need('body'),
    breaking: footer === 'forbidden' ? footer : 'optional',
    issues: footer === 'optional' && references === 'required' ? references : footer,
  };
}

function mannerOf(prompt: Prompt): Manner {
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
async function offersOf(start: Lab): Promise<{ offers: Record<string, Offer>; sample: Answers }> {
  let lab = start;
  const offers: Record<string, Offer> = {};
  const listed = headerFields(lab).filter(
    (name) => !['scope', 'subject', FREE_LINE].includes(name),
  );
  for (const name of listed) {
    const offer = await (name === 'type' ? offerTypes(lab) : offerField(lab, name));
    const required =
      name !== 'type' && !isOptional(lab.style.layout, name) && !own(lab.style.fallbacks, name);
    offers[name] = required ? { ...offer, need: 'required' } : offer;
    const value = offer.choices[0]?.value ?? offer.example;
    if (value && valueOf(lab.sample, name))
      lab = { ...lab, sample: withFields(lab.sample, { [name]: value }) };
  }
  for (const { name, choices } of lab.prompt.extraQuestions ?? [])
    offers[name] = { ...ANY_TEXT, choices };
  return { offers, sample: lab.sample };
}

/** The layout with the prompt's emoji, unless the linter refuses it there. */
async function withEmojiIfAllowed(lab: Lab): Promise<Lab | undefined> {
  const dressed = {
    ...lab,
    style: { ...lab.style, layout: dressLayout(lab.prompt, lab.style.layout) },
  };
  const rules = rulesFor(lab.linter, ...HEADER_RULES);
  const [bare, adorned] = await Promise.all([
    lintSample(lab, {}, rules),
    lintSample(dressed, {}, rules),
  ]);
  return lab.linter.configured && addsError(adorned, bare) ? undefined : dressed;
}

/** Works out a project's convention from its linter and its prompt config. */
export async function resolveConvention(
  linter: Linter,
  prompt: Prompt,
  pause: () => Promise<void>,
): Promise<Resolved> {
  const { layout, patterns } = shapeOf(linter, prompt);
  const conflicts: string[] = [];
  const style = { ...styleOf(linter, prompt, layout), mark: 'never' as const };
  let lab = withLayout(
    { linter, prompt, style, patterns, sample: NO_ANSWERS, pause },
    withMark(layout),
  );
  if (linter.configured && !prompt.layout && !(await isUnderstood(lab)))
    lab = withLayout(lab, FREE_LAYOUT);
  if (prompt.useEmoji && headerFields(lab).includes('type')) {
    const dressed = await withEmojiIfAllowed(lab);
    if (!dressed) conflicts.push('the emoji in the header');
    lab = dressed ?? lab;
  }
  const mark = await markOf(lab);
  lab = { ...lab, style: { ...lab.style, mark } };
  const { offers, sample } = await offersOf(lab);
  const subjectAlone = await linter.lint(valueOf(sample, 'subject') || 'a', {
    rules: rulesFor(linter, 'type-empty', 'subject-empty'),
  });
  lab = {
    ...lab,
    sample,
    style: { ...lab.style, bareSubject: errorsIn(subjectAlone).length === 0 },
  };
  if (lab.style.bareSubject && offers.type) offers.type = { ...offers.type, need: 'optional' };

  conflicts.push(...(offers.type?.refused ?? []).map((type) => `the type "${type}"`));
  if (prompt.breakingKeyword && lab.style.noteKeywords[0] !== prompt.breakingKeyword) {
    conflicts.push(`the breaking prefix "${prompt.breakingKeyword}"`);
  }
  const limits = ['header', 'type', 'scope', 'subject', 'body', 'footer'].flatMap((part) => {
    const limit = limitOf(linter, `${part}-max-length`);
    return limit ? [[part, limit] as const] : [];
  });
  const convention: Convention = {
    style: lab.style,
    offers,
    needs: needsOf(linter),
    limits: Object.fromEntries(limits),
    example: await exampleHeader(lab),
    formatted: prompt.format !== undefined,
    manner: mannerOf(prompt),
  };
  return { convention, lab, conflicts };
}

/** The sample's header, with its subject in the case and with the stop that the rules want. */
async function exampleHeader(lab: Lab): Promise<string> {
  const subject = valueOf(lab.sample, 'subject');
  const capital = subject.charAt(0).toUpperCase() + subject.slice(1);
  const samples = [subject, capital, `${subject}.`, `${capital}.`].map((each) =>
    withFields(lab.sample, { subject: each }),
  );
  const rules = rulesFor({ ...lab.linter, pluginRules: new Set() }, 'subject-');
  const reports = await Promise.all(
    samples.map((each) => lab.linter.lint(compose(each, lab.style), { rules })),
  );
  return writeHeader(
    samples[reports.findIndex(({ findings }) => findings.length === 0)] ?? lab.sample,
    lab.style,
  );
}
