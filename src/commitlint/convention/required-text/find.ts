import { getValue, withoutRequiredTexts } from '../../../message/answers.ts';
import type { Answers, RequiredText } from '../../../message/answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../../message/fields.ts';
import { isOptional, listFields } from '../../../message/header-shape.ts';
import { isFreeLine } from '../../../message/header.ts';
import { containsIssue, writeIssue } from '../../../message/issues.ts';
import { findFixedPrefix } from '../../../message/loosen.ts';
import { withRequiredText } from '../../../message/required-text.ts';
import { getOwn } from '../../../system/get-own.ts';
import { matchesWhole } from '../../../text/regexp.ts';
import type { FixContext } from '../../verdict/find-fixes.ts';
import { OTHER_TRAILER } from '../../verdict/sign-off.ts';
import { findWordsInRuleValues } from '../probe/candidates.ts';
import {
  addBranchSpellings,
  findTicketKeywords,
  listAffixes,
  listTicketSpellings,
  NAMED_FOR_TICKETS,
} from '../ticket-forms.ts';
import { chooseRequiredText } from './choose.ts';
import type { Candidate } from './choose.ts';

/** What is known before the user types anything, and may be required of the message. */
export interface BranchFacts {
  /** The tickets in the branch's name. */
  readonly tickets: readonly string[];
  readonly branch?: string;
  /** The user's own `Signed-off-by` line. */
  readonly signOff?: string;
}

/** The value of each empty header field that can have only one. The scope waits for a type. */
async function listOnlyValues(context: FixContext, answers: Answers): Promise<RequiredText[]> {
  const { style } = context;
  const fields = isFreeLine(answers, style) ? [] : listFields(style.headerShape);
  const type = getValue(answers, FIELD.type);
  const lacksType = fields.includes(FIELD.type) && !style.types.includes(type);
  const texts: RequiredText[] = [];
  for (const field of fields) {
    if (getValue(answers, field) !== '' || getOwn(style.valuesByType, field)) continue;
    if (field === FIELD.scope && lacksType) continue;
    const text = await context.findOnlyValue(field, field === FIELD.scope ? type : '');
    if (text) texts.push({ kind: 'only-value', field, text, place: 'whole' });
  }
  return texts;
}

/** The tickets as the whole value of a header field, less a key or `#` that the shape writes. */
function listFieldCandidates(
  { style, prompt }: FixContext,
  field: string,
  tickets: readonly string[],
): Candidate[] {
  const prefix = findFixedPrefix(style.headerShape, field);
  const pattern = getOwn(style.patterns, field);
  const isTicketField =
    NAMED_FOR_TICKETS.test(field) || getOwn(prompt.patterns, field) !== undefined;
  return tickets
    .filter((ticket) => ticket.startsWith(prefix) || prefix === '#')
    .map((ticket) => (ticket.startsWith(prefix) ? ticket.slice(prefix.length) : ticket))
    .flatMap((value) => [...new Set([value, value.replace(/^#/, '')])])
    .filter((text) => !pattern || matchesWhole(pattern, text))
    .map((text) => ({ text, place: 'whole', control: isTicketField ? undefined : 'zqxv' }));
}

function listFooterCandidates(
  { style, linter }: FixContext,
  answers: Answers,
  tickets: readonly string[],
  messages: readonly string[],
): Candidate[] {
  const namedKeywords = findTicketKeywords([
    ...messages,
    ...findWordsInRuleValues(linter).words,
    ...linter.sourcePatterns.map(({ source }) => source),
  ]);
  // Without its colon, `Refs` counts as part of the body, where some rules look for the ticket.
  // `Closes` would claim more than the branch's name says, so it comes last.
  const keywords = [
    ...new Set([...style.issueKeywords.slice(0, 1), 'Refs:', ...namedKeywords, 'Refs', 'Closes']),
  ];
  return tickets
    .filter((ticket) => !containsIssue(getValue(answers, FIELD.issues), ticket, style))
    .flatMap((ticket) => keywords.map((keyword) => writeIssue(`${keyword} ${ticket}`, style)))
    .map((text) => ({ text, place: 'line', control: OTHER_TRAILER }));
}

function listSubjectCandidates(ticket: string, messages: readonly string[]): Candidate[] {
  return listAffixes(ticket, messages).map(({ place, text }) => {
    const word = 'z'.repeat(text.length - 1);
    return { text, place, control: place === 'end' ? ` ${word}` : `${word} ` };
  });
}

/** Tries the tickets in each place in turn: header fields, the footer, the subject, the scope. */
async function placeTickets(
  context: FixContext,
  start: Answers,
  tickets: readonly string[],
): Promise<RequiredText[]> {
  const { style } = context;
  const fields = isFreeLine(start, style) ? [FIELD.header] : listFields(style.headerShape);
  const prose = fields.includes(FIELD.subject) ? FIELD.subject : FIELD.header;
  const emptyFields = fields.filter(
    (name) => name !== prose && getValue(start, name) === '' && !getOwn(style.valuesByType, name),
  );
  const scope = emptyFields.filter((name) => name === FIELD.scope);
  const isScopeOptional = isOptional(style.headerShape, FIELD.scope);
  const places = [
    ...emptyFields.filter((name) => !CONVENTIONAL_FIELDS.includes(name)),
    ...(isScopeOptional ? [] : scope),
    FIELD.issues,
    ...(getValue(start, prose).trim() === '' ? [] : [prose]),
    ...(isScopeOptional ? scope : []),
  ];
  let answers = start;
  for (const field of places) {
    const slot = { kind: 'ticket', field } as const;
    const found = await chooseRequiredText(context, answers, slot, (messages) => {
      const spellings = listTicketSpellings(tickets, messages);
      if (field === FIELD.issues)
        return listFooterCandidates(context, answers, spellings, messages);
      if (field === prose)
        return spellings.flatMap((each) => listSubjectCandidates(each, messages));
      return listFieldCandidates(context, field, spellings);
    });
    if (found) answers = withRequiredText(answers, found);
  }
  return answers.requiredTexts?.filter(({ kind }) => kind === 'ticket') ?? [];
}

/** Finds out by trial which of the facts the rules require of a message, and where each one goes. */
export async function findRequiredTexts(
  context: FixContext,
  given: Answers,
  { tickets, branch, signOff }: BranchFacts,
): Promise<RequiredText[]> {
  const isWanted = (kind: RequiredText['kind']): boolean => given.declined?.includes(kind) !== true;
  const ownAnswers = withoutRequiredTexts(given);
  const onlyValues = isWanted('only-value') ? await listOnlyValues(context, ownAnswers) : [];
  const filledAnswers = onlyValues.reduce(withRequiredText, ownAnswers);
  const signature: RequiredText | undefined =
    signOff && isWanted('sign-off')
      ? { kind: 'sign-off', field: FIELD.issues, text: signOff, place: 'line' }
      : undefined;
  // One rule may want both. So the ticket is tried on a signed message, and the sign-off with it.
  const signedAnswers = signature ? withRequiredText(filledAnswers, signature) : filledAnswers;
  const ticketTexts =
    tickets.length > 0 && isWanted('ticket')
      ? await placeTickets(context, signedAnswers, addBranchSpellings(tickets, branch))
      : [];
  const texts = [...onlyValues, ...ticketTexts];
  if (!signature) return texts;
  const unsignedAnswers = ticketTexts.reduce(withRequiredText, filledAnswers);
  const candidates = [{ ...signature, control: OTHER_TRAILER }];
  const isNeeded = await chooseRequiredText(context, unsignedAnswers, signature, () => candidates);
  return isNeeded ? [...texts, signature] : texts;
}
