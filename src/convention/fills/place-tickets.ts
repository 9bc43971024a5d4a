import { OTHER_TRAILER } from '../../lint/sign-off.ts';
import { getValue } from '../../message/answers.ts';
import type { Answers, Fill } from '../../message/answers.ts';
import { CONVENTIONAL_FIELDS, FIELD } from '../../message/fields.ts';
import { withFill } from '../../message/fills.ts';
import { isFreeLine } from '../../message/header.ts';
import { containsIssue, writeIssue } from '../../message/issues.ts';
import { isOptional, listFields } from '../../message/layout.ts';
import { findFixedPrefix } from '../../message/loosen.ts';
import { own } from '../../text/own.ts';
import { matchesWhole } from '../../text/regexp.ts';
import { findWordsInRuleValues } from '../probe/candidates.ts';
import {
  findTicketKeywords,
  listAffixes,
  listSpellings,
  NAMED_FOR_TICKETS,
} from '../ticket-forms.ts';
import { chooseFill } from './choose-fill.ts';
import type { Candidate, FillContext } from './choose-fill.ts';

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
  // Without its colon, `Refs` counts as part of the body, where some rules look for the ticket.
  // `Closes` would claim more than the branch's name says, so it comes last.
  const keywords = [
    ...new Set([...style.issueKeywords.slice(0, 1), 'Refs:', ...named, 'Refs', 'Closes']),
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
      const spelled = listSpellings(tickets, messages);
      if (field === FIELD.issues) return listFooterCandidates(context, current, spelled, messages);
      if (field === prose) return listSubjectCandidates(field, spelled, messages);
      return listFieldCandidates(context, field, spelled);
    });
    if (fill) answers = withFill(answers, fill);
  }
  return answers.fills?.filter(({ kind }) => kind === 'ticket') ?? [];
}
