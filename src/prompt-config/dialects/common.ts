import { FIELD } from '../../message/fields.ts';
import { choiceList, choiceTable, unlessEmpty } from '../choices.ts';
import { defineDialect, dropEmptyValues, getOption } from '../dialect.ts';
import { boolean, either, question, record, string, strings } from '../shapes.ts';

const FIELD_OF_QUESTION = new Map([
  ['footer', FIELD.issues],
  ['confirmCommit', FIELD.commit],
  ['ticketNumber', 'ticket'],
]);
/** A header needs its type and subject. The other two questions have no field in the form. */
const NEVER_SKIPPED = [FIELD.type, FIELD.subject, 'footerPrefix', 'customScope'];
/** Each of these makes its tool ask every type for a breaking change. */
const ASKS_EVERY_TYPE = ['markBreakingChangeMode', 'askForBreakingChangeFirst'];

/** The options that cz-git took over from cz-customizable, with the same meaning in both. */
export const common = defineDialect({
  options: {
    types: either(choiceList, choiceTable),
    scopes: choiceList,
    scopeOverrides: record(choiceList),
    allowCustomScopes: boolean,
    allowBreakingChanges: strings,
    skipQuestions: strings,
    upperCaseSubject: boolean,
    breaklineChar: string,
    'messages.type': question,
    'messages.scope': question,
    'messages.subject': question,
    'messages.body': question,
    'messages.breaking': question,
    'messages.footer': question,
    'messages.confirmCommit': question,
  },
  ignored: ['messages.customScope'],
  translate(values, { config, kind }) {
    const scopes = unlessEmpty(values.scopes);
    const refusesOtherScopes = kind === 'customizable' && scopes !== undefined;
    const asksEveryType = ASKS_EVERY_TYPE.some((name) => getOption(config, name) === true);
    return {
      types: unlessEmpty(values.types),
      scopes,
      scopesByType: values.scopeOverrides,
      customScopes: values.allowCustomScopes ?? (refusesOtherScopes ? false : undefined),
      breakingTypes: asksEveryType ? undefined : values.allowBreakingChanges,
      skip: values.skipQuestions
        ?.filter((name) => !NEVER_SKIPPED.includes(name))
        .map((name) => FIELD_OF_QUESTION.get(name) ?? name),
      capitalSubject: values.upperCaseSubject,
      lineBreak: values.breaklineChar || undefined,
      questions: dropEmptyValues({
        type: values['messages.type'],
        scope: values['messages.scope'],
        subject: values['messages.subject'],
        body: values['messages.body'],
        breaking: values['messages.breaking'],
        issues: values['messages.footer'],
        commit: values['messages.confirmCommit'],
      }),
    };
  },
});
