import { blame } from '../lint/blame.ts';
import { isSplit } from '../lint/linter.ts';
import type { Finding } from '../lint/linter.ts';
import { OTHER_TRAILER } from '../lint/sign-off.ts';
import { getValue, withFields, withoutFills } from '../message/answers.ts';
import type { Answers, Fill } from '../message/answers.ts';
import { compose } from '../message/compose.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../message/fields.ts';
import { withFill } from '../message/fills.ts';
import { followType } from '../message/follow-type.ts';
import { isFreeLine } from '../message/header.ts';
import { containsIssue, writeIssue } from '../message/issues.ts';
import { isOptional, listFields } from '../message/layout.ts';
import { findFixedPrefix } from '../message/loosen.ts';
import type { CommitPipeline } from '../message/pipeline.ts';
import { own } from '../text/own.ts';
import { matchesWhole } from '../text/regexp.ts';
import { findWordsInRuleValues } from './probe/candidates.ts';
import { rulesFor } from './probe/trial.ts';
import type { ProbeContext } from './probe/trial.ts';
import { findTicketKeywords, listAffixes, NAMED_FOR_TICKETS } from './ticket-forms.ts';

/** What is known before the user types anything, and may be required of the message. */
export interface Facts {
  /** The tickets in the branch's name. */
  readonly tickets: readonly string[];
  /** The user's own `Signed-off-by` line. */
  readonly signOff?: string;
}

/** What trying out fills needs. */
export interface FillContext extends ProbeContext {
  readonly pipeline: CommitPipeline;
}

/**
 * A fill to try. `control` is an ordinary text for the same place. Where that satisfies a rule as
 * well, the rule wants any text there, and the fill would be a guess.
 */
interface Candidate extends Fill {
  readonly control?: string;
}

/** Stands for the error of a header that lacks a part of its layout, which no rule may report. */
const SHAPE: Finding = { rule: 'header shape', level: 2, message: '' };
const FOOTER_RULES = ['signed-off-by', 'trailer-exists', 'references-empty'];

/** The answers with the sample's value in each required field that is still empty, but for one. */
function padAnswers({ style, sample }: FillContext, answers: Answers, except: string): Answers {
  const blank = isFreeLine(answers, style)
    ? []
    : listFields(style.layout).filter(
        (name) =>
          name !== except && getValue(answers, name) === '' && !isOptional(style.layout, name),
      );
  const values = Object.fromEntries(blank.map((name) => [name, getValue(sample, name)]));
  const typed = withFields(answers, blank.includes(FIELD.type) ? { type: values.type ?? '' } : {});
  const followed = followType({ fields: {} }, typed, style);
  const rest = blank.filter((name) => getValue(followed, name) === '');
  return withFields(followed, Object.fromEntries(rest.map((name) => [name, values[name] ?? ''])));
}

async function listErrors(
  context: FillContext,
  answers: Answers,
  only: readonly string[],
): Promise<Finding[]> {
  const { linter, style, pipeline, prompt } = context;
  const rules = Object.fromEntries(
    Object.entries(linter.rules).filter(([name]) => only.includes(name)),
  );
  const text = compose(answers, style, pipeline);
  if (text.trim() === '') return [];
  const report = await linter.lint(`${text}\n`, { rules, comment: pipeline.comment });
  const lacksPart = prompt.layout
    ? listFields(style.layout).some(
        (name) =>
          !getValue(answers, name) &&
          !isOptional(style.layout, name) &&
          !own(style.fallbacks, name),
      )
    : !isSplit(report);
  return [
    ...report.findings.filter(({ level }) => level === 2),
    ...(lacksPart && !isFreeLine(answers, style) ? [SHAPE] : []),
  ];
}

/** The first candidate that clears an error which its control does not, and that no rule objects to. */
async function chooseFill(
  context: FillContext,
  answers: Answers,
  field: string,
  listCandidates: (messages: readonly string[]) => Candidate[],
): Promise<Fill | undefined> {
  const base = padAnswers(context, answers, field);
  const suspects = Object.keys(rulesFor(context.linter, 'scope-empty', ...FOOTER_RULES));
  const errors = await listErrors(context, base, suspects);
  const failing = errors.map(({ rule }) => rule);
  if (failing.length === 0 || errors.some(({ threw }) => threw)) return undefined;
  const listCleared = async (fill: Fill): Promise<string[]> => {
    const left = await listErrors(context, withFill(base, fill), failing);
    // A header that no longer splits has no parts for the rules to object to.
    if (left.includes(SHAPE) && fill.place !== 'line') return [];
    return failing.filter((rule) => !left.some((error) => error.rule === rule));
  };
  const candidates = listCandidates(errors.map(({ message }) => message));
  const cleared = await Promise.all(candidates.map(listCleared));
  for (const [index, { control, ...fill }] of candidates.entries()) {
    if (!cleared[index]?.length) continue;
    const byControl = control === undefined ? [] : await listCleared({ ...fill, text: control });
    const isNeeded = cleared[index].some((rule) => !byControl.includes(rule));
    if (isNeeded && !(await isRefused(context, base, fill))) return fill;
  }
  return undefined;
}

/** Whether a fill brings a new error to its own field. A header that gets too long can be shortened. */
async function isRefused(context: FillContext, base: Answers, fill: Fill): Promise<boolean> {
  const rules = Object.keys(rulesFor(context.linter, `${fill.field}-`, 'header-'));
  const [before, after] = await Promise.all([
    listErrors(context, base, rules),
    listErrors(context, withFill(base, fill), rules),
  ]);
  return after.some(
    (error) =>
      !before.some(({ rule }) => rule === error.rule) &&
      !error.rule.endsWith('-length') &&
      blame(error, listFields(context.style.layout)) === fill.field,
  );
}

/** The tickets as the whole value of a header field, less a key or `#` that the layout writes. */
function listFieldCandidates(
  { style, prompt }: FillContext,
  field: string,
  tickets: readonly string[],
): Candidate[] {
  const prefix = findFixedPrefix(style.layout, field);
  const pattern = own(style.patterns, field);
  const isTicketField = NAMED_FOR_TICKETS.test(field) || own(prompt.patterns, field) !== undefined;
  return tickets
    .filter((ticket) => ticket.startsWith(prefix) || prefix === '#')
    .map((ticket) => (ticket.startsWith(prefix) ? ticket.slice(prefix.length) : ticket))
    .flatMap((value) => [...new Set([value, value.replace(/^#/, '')])])
    .filter((text) => !pattern || matchesWhole(pattern, text))
    .map((text) => ({
      kind: 'ticket',
      field,
      text,
      place: 'whole',
      control: isTicketField ? undefined : 'zqxv',
    }));
}

function listFooterCandidates(
  { style, linter }: FillContext,
  answers: Answers,
  tickets: readonly string[],
  messages: readonly string[],
): Candidate[] {
  const named = findTicketKeywords([
    ...messages,
    ...findWordsInRuleValues(linter, '').words,
    ...linter.sourcePatterns.map(({ source }) => source),
  ]);
  // `Closes` would claim more than the branch's name says, so it comes last.
  const keywords = [...new Set([...style.issueKeywords.slice(0, 1), 'Refs:', ...named, 'Closes'])];
  return tickets
    .filter((ticket) => !containsIssue(getValue(answers, FIELD.issues), ticket, style))
    .flatMap((ticket) => keywords.map((keyword) => writeIssue(`${keyword} ${ticket}`, style)))
    .map((text) => ({
      kind: 'ticket',
      field: FIELD.issues,
      text,
      place: 'line',
      control: OTHER_TRAILER,
    }));
}

function listSubjectCandidates(
  field: string,
  tickets: readonly string[],
  messages: readonly string[],
): Candidate[] {
  return tickets.flatMap((ticket) =>
    listAffixes(ticket, messages).map(({ place, text }) => {
      const word = 'z'.repeat(text.length - 1);
      return {
        kind: 'ticket',
        field,
        place,
        text,
        control: place === 'end' ? ` ${word}` : `${word} `,
      };
    }),
  );
}

/** Tries the tickets in each place in turn: header fields, the footer, the subject, the scope. */
async function placeTickets(
  context: FillContext,
  start: Answers,
  tickets: readonly string[],
): Promise<Fill[]> {
  const { style } = context;
  const fields = isFreeLine(start, style) ? [FIELD.header] : listFields(style.layout);
  const prose = fields.includes(FIELD.subject) ? FIELD.subject : FIELD.header;
  const isOpen = (name: string): boolean =>
    name !== prose && getValue(start, name) === '' && !own(style.valuesByType, name);
  const places = [
    ...fields.filter((name) => isOpen(name) && !CONVENTIONAL_FIELDS.includes(name)),
    ...fields.filter(
      (name) => isOpen(name) && name === FIELD.scope && !isOptional(style.layout, name),
    ),
    FIELD.issues,
    ...(getValue(start, prose).trim() === '' ? [] : [prose]),
    ...fields.filter(
      (name) => isOpen(name) && name === FIELD.scope && isOptional(style.layout, name),
    ),
  ];
  let answers = start;
  for (const field of places) {
    const current = answers;
    const fill = await chooseFill(context, current, field, (messages) => {
      if (field === FIELD.issues) return listFooterCandidates(context, current, tickets, messages);
      if (field === prose) return listSubjectCandidates(field, tickets, messages);
      return listFieldCandidates(context, field, tickets);
    });
    if (fill) answers = withFill(answers, fill);
  }
  return answers.fills?.filter(({ kind }) => kind === 'ticket') ?? [];
}

/** Finds out by trial which of the facts the rules require of a message, and where each one goes. */
export async function findFills(
  context: FillContext,
  given: Answers,
  { tickets, signOff }: Facts,
): Promise<Fill[]> {
  const typed = withoutFills(given);
  const isWanted = (kind: Fill['kind']): boolean => given.declined?.includes(kind) !== true;
  const signature: Fill | undefined =
    signOff && isWanted('sign-off')
      ? { kind: 'sign-off', field: FIELD.issues, text: signOff, place: 'line' }
      : undefined;
  // One rule may want both. So the ticket is tried on a signed message, and the sign-off with it.
  const signed = signature ? withFill(typed, signature) : typed;
  const placed =
    tickets.length > 0 && isWanted('ticket') ? await placeTickets(context, signed, tickets) : [];
  const needed =
    signature &&
    (await chooseFill(context, placed.reduce(withFill, typed), FIELD.issues, () => [
      { ...signature, control: OTHER_TRAILER },
    ]));
  return needed ? [...placed, needed] : placed;
}
