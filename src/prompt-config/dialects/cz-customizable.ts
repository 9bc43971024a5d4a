import type { Config } from '../../define-config.ts';
import { FIELD } from '../../message/fields.ts';
import { EXCLAMATION, field, optional, text } from '../../message/header-shape.ts';
import type { HeaderShape, Part } from '../../message/header-shape.ts';
import { isRecord } from '../../system/value-at.ts';
import { choiceList, unlessEmpty } from '../choices.ts';
import { defineDialect, dropEmptyValues } from '../dialect.ts';
import type { ExtraQuestion } from '../prompt.ts';
import { boolean, count, list, question, readLimit, string } from '../shapes.ts';
import type { Shape } from '../shapes.ts';

const pattern: Shape<string> = {
  expected: 'a regular expression',
  read(value) {
    const source = value instanceof RegExp ? value.source : string.read(value);
    if (!source) return source;
    try {
      return `^(?:${new RegExp(source).source})$`;
    } catch {
      return undefined;
    }
  },
};

const additionalQuestion: Shape<ExtraQuestion & { message?: string; preset?: string }> = {
  expected: '{ name, message, mapping }',
  read(value) {
    if (!isRecord(value) || typeof value.name !== 'string' || value.name === '') return undefined;
    const mapping = string.read(value.mapping ?? '');
    if (mapping === undefined) return undefined;
    return {
      name: value.name,
      prefix: mapping.trim(),
      choices: choiceList.read(value.choices) ?? [],
      message: question.read(value.message),
      preset: string.read(value.default),
    };
  },
};

const toTextParts = (value = ''): Part[] => (value === '' ? [] : [text(value)]);

function buildTicketParts(header: Config): HeaderShape {
  if (!header.allowTicketNumber && !header.fallbackTicketNumber) return [];
  const { ticketNumberPrefix: prefix, ticketNumberSuffix: suffix = '' } = header;
  const parts = [...toTextParts(prefix), field('ticket'), text(`${suffix} `)];
  const required = header.isTicketNumberRequired && !header.fallbackTicketNumber;
  return required ? parts : [optional(...parts)];
}

function buildShape(header: Config): HeaderShape | undefined {
  const ticket = buildTicketParts(header);
  const prefix = header.typePrefix?.trimStart();
  const suffix = header.typeSuffix?.trimEnd();
  const separator = header.subjectSeparator ?? ': ';
  if (ticket.length === 0 && !prefix && !suffix && separator === ': ') return undefined;
  return [
    ...(header.prependTicketToHead ? ticket : []),
    ...toTextParts(prefix),
    field(FIELD.type),
    ...toTextParts(suffix),
    optional(text('('), field(FIELD.scope), text(')')),
    EXCLAMATION,
    ...toTextParts(separator),
    ...(header.prependTicketToHead ? [] : ticket),
    field(FIELD.subject),
  ];
}

/** The options of cz-customizable, beyond the common ones. */
export const czCustomizable = defineDialect({
  options: {
    config: string,
    subjectLimit: count,
    subjectSeparator: string,
    typePrefix: string,
    typeSuffix: string,
    skipEmptyScopes: boolean,
    allowTicketNumber: boolean,
    isTicketNumberRequired: boolean,
    prependTicketToHead: boolean,
    ticketNumberPrefix: string,
    ticketNumberSuffix: string,
    ticketNumberRegExp: pattern,
    fallbackTicketNumber: string,
    breakingPrefix: string,
    askForBreakingChangeFirst: boolean,
    footerPrefix: string,
    additionalQuestions: list(additionalQuestion),
    'messages.ticketNumber': question,
  },
  renamed: { 'messages.ticketNumberPattern': 'messages.ticketNumber' },
  ignored: ['usePreparedCommit', 'appendBranchNameToCommitMessage'],
  translate(values) {
    const extra = values.additionalQuestions ?? [];
    const { footerPrefix, allowTicketNumber } = values;
    return {
      headerShape: buildShape(values),
      maxSubjectLength: readLimit(values.subjectLimit),
      skipScopeWithoutChoices: values.skipEmptyScopes,
      patterns: dropEmptyValues({
        ticket: allowTicketNumber ? values.ticketNumberRegExp : undefined,
      }),
      fallbacks: dropEmptyValues({ ticket: values.fallbackTicketNumber?.trim() }),
      breakingKeyword: values.breakingPrefix?.trim().replace(/:$/, '') || undefined,
      issueKeywords: footerPrefix === undefined ? undefined : [{ value: footerPrefix.trim() }],
      extraQuestions: unlessEmpty(
        extra.map(({ name, prefix, choices }) => ({ name, prefix, choices })),
      ),
      questions: dropEmptyValues({
        ticket: values['messages.ticketNumber'],
        ...Object.fromEntries(extra.map(({ name, message }) => [name, message])),
      }),
      defaults: dropEmptyValues(
        Object.fromEntries(extra.map(({ name, preset }) => [name, preset])),
      ),
    };
  },
});
