import { OTHER_TRAILER } from '../../verdict/sign-off.ts';
import { getValue } from '../../../message/answers.ts';
import type { Answers, RequiredText } from '../../../message/answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../../message/fields.ts';
import { withRequiredText } from '../../../message/required-text.ts';
import { isFreeLine } from '../../../message/header.ts';
import { containsIssue, writeIssue } from '../../../message/issues.ts';
import { isOptional, listFields } from '../../../message/header-shape.ts';
import { findFixedPrefix } from '../../../message/loosen.ts';
import { getOwn } from '../../../system/get-own.ts';
import { matchesWhole } from '../../../text/regexp.ts';
import { findWordsInRuleValues } from '../probe/candidates.ts';
import {
  findTicketKeywords,
  listAffixes,
  listTicketSpellings,
  NAMED_FOR_TICKETS,
} from '../ticket-forms.ts';
import { chooseRequiredText } from './choose.ts';
import type { Candidate, RequiredTextContext } from './choose.ts';

/** The tickets as the whole value of a header field, less a key or `#` that the shape writes. */
function listFieldCandidates(
  { style, prompt }: RequiredTextContext,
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
    .map((text) => ({
      kind: 'ticket',
      field,
      text,
      place: 'whole',
      control: isTicketField ? undefined : 'zqxv',
    }));
}

function listFooterCandidates(
  { style, linter }: RequiredTextContext,
  answers: Answers,
  tickets: readonly string[],
  messages: readonly string[],
): Candidate[] {
  const namedKeywords = findTicketKeywords([
    ...messages,
    ...findWordsInRuleValues(linter, '').words,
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
export async function placeTickets(
  context: RequiredTextContext,
  start: Answers,
  tickets: readonly string[],
): Promise<RequiredText[]> {
  const { style } = context;
  const fields = isFreeLine(start, style) ? [FIELD.header] : listFields(style.headerShape);
  const prose = fields.includes(FIELD.subject) ? FIELD.subject : FIELD.header;
  const isOpen = (name: string): boolean =>
    name !== prose && getValue(start, name) === '' && !getOwn(style.valuesByType, name);
  const places = [
    ...fields.filter((name) => isOpen(name) && !CONVENTIONAL_FIELDS.includes(name)),
    ...fields.filter(
      (name) => isOpen(name) && name === FIELD.scope && !isOptional(style.headerShape, name),
    ),
    FIELD.issues,
    ...(getValue(start, prose).trim() === '' ? [] : [prose]),
    ...fields.filter(
      (name) => isOpen(name) && name === FIELD.scope && isOptional(style.headerShape, name),
    ),
  ];
  let answers = start;
  for (const field of places) {
    const current = answers;
    const requiredText = await chooseRequiredText(context, current, field, (messages) => {
      const spellings = listTicketSpellings(tickets, messages);
      if (field === FIELD.issues)
        return listFooterCandidates(context, current, spellings, messages);
      if (field === prose) return listSubjectCandidates(field, spellings, messages);
      return listFieldCandidates(context, field, spellings);
    });
    if (requiredText) answers = withRequiredText(answers, requiredText);
  }
  return answers.requiredTexts?.filter(({ kind }) => kind === 'ticket') ?? [];
}
