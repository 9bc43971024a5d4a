import { headerFields } from '../../verdict/context.ts';
import type { LintContext } from '../../verdict/context.ts';
import type { Finding } from '../../verdict/configured-linter.ts';
import { SAMPLE_BODY, SAMPLE_SIGN_OFF } from '../../verdict/sign-off.ts';
import { getValue } from '../../../message/answers.ts';
import type { Answers } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { findTicketKeywords, listAffixes, TICKET } from '../ticket-forms.ts';
import { findWordsInPatterns, findWordsInRuleValues } from './candidates.ts';

/** New values for some fields of a sample. */
export type SampleChange = Record<string, string>;

/** Tickets for trials: those that the errors and the config's patterns show, then the usual forms. */
export function listSampleTickets({ linter }: LintContext, messages: readonly string[]): string[] {
  const shown = [
    ...messages,
    ...findWordsInPatterns(linter).examples,
    ...findWordsInRuleValues(linter, '').examples,
  ];
  return [...new Set([...(shown.join('\n').match(TICKET) ?? []).slice(0, 2), 'ABC-123', '#123'])];
}

/** Other ways to write a sample's subject, body and footer, one of which a rule may be asking for. */
export function listProseVariants(
  context: LintContext,
  sample: Answers,
  findings: readonly Finding[],
): SampleChange[] {
  const messages = findings.map(({ message }) => message);
  const tickets = listSampleTickets(context, messages);
  const name = headerFields(context).includes(FIELD.subject) ? FIELD.subject : FIELD.header;
  const subject = getValue(sample, name);
  const capitalized = subject.replace(/\b[a-z]/, (first) => first.toUpperCase());
  const affixes = tickets.flatMap((ticket) => listAffixes(ticket, messages));
  // A lone sentence has no other field to spend trials on, so a capital and a ticket are tried together.
  const besideTickets = headerFields(context).length === 1 ? [subject, capitalized] : [subject];
  const subjects = [
    capitalized,
    `${subject}.`,
    `${subject} for all of our guests`,
    ...besideTickets.flatMap((words) =>
      affixes.map(({ place, text }) => (place === 'start' ? text + words : words + text)),
    ),
  ];
  const references = ['Refs:', ...findTicketKeywords(messages)].flatMap((keyword) =>
    tickets.map((ticket) => `${keyword} ${ticket}`),
  );
  // A rule may want some line in the body, such as `Why: …`. One trial holds all that it may mean.
  const phrases = [
    ...findWordsInPatterns(context.linter).examples,
    ...messages.flatMap((message) => message.match(/(?<=["'`“「])[^"'`”」\n]+(?=["'`”」])/g) ?? []),
    ...context.linter.sourceWords,
  ];
  const issues = getValue(sample, FIELD.issues);
  return [
    ...[SAMPLE_SIGN_OFF, ...references].map((line) => ({ issues: `${issues}\n${line}`.trim() })),
    { body: SAMPLE_BODY },
    { body: [SAMPLE_BODY, ...new Set(phrases)].join('\n') },
    ...subjects.map((each) => ({ [name]: each })),
  ];
}
