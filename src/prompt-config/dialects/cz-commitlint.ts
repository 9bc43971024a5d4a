import { isRecord } from '../../system/value-at.ts';
import { choiceTable, unlessEmpty } from '../choices.ts';
import { defineDialect, dropEmptyValues } from '../dialect.ts';
import type { Choice } from '../prompt.ts';
import { boolean, question, record, string } from '../shapes.ts';
import type { Shape } from '../shapes.ts';

interface Question {
  readonly text: string;
  readonly labels: readonly Choice[];
  readonly emojiInHeader?: boolean;
}

/** Steps of cz-commitlint's dialogue that have no field in the form. */
const STEPS_WITHOUT_FIELD = [
  'header',
  'footer',
  'isBreaking',
  'breakingBody',
  'isIssueAffected',
  'issuesBody',
];

const entry: Shape<Question> = {
  expected: '{ description, enum, emojiInHeader }',
  read(value) {
    if (!isRecord(value)) return undefined;
    const text = question.read(value.description ?? '');
    const labels = choiceTable.read(value.enum ?? {});
    if (text === undefined || labels === undefined) return undefined;
    return { text, labels, emojiInHeader: boolean.read(value.emojiInHeader) };
  },
};

/** The `prompt` section as @commitlint/cz-commitlint reads it. */
export const czCommitlint = defineDialect({
  options: {
    'settings.enableMultipleScopes': boolean,
    'settings.scopeEnumSeparator': string,
    'settings.useExclamationMark': boolean,
    questions: record(entry),
  },
  ignored: [
    'messages.skip',
    'messages.max',
    'messages.min',
    'messages.emptyWarning',
    'messages.upperLimitWarning',
    'messages.lowerLimitWarning',
  ],
  translate(values) {
    const asked = Object.entries(values.questions ?? {}).filter(
      ([n]) => !STEPS_WITHOUT_FIELD.includes(n),
    );
    const collectByField = <T>(pick: (entry: Question) => T | undefined): Record<string, T> =>
      dropEmptyValues(Object.fromEntries(asked.map(([name, each]) => [name, pick(each)])));
    const useEmoji = values.questions?.type?.emojiInHeader;
    return {
      multipleScopes: values['settings.enableMultipleScopes'],
      scopeSeparator: values['settings.scopeEnumSeparator'] || undefined,
      breakingMark: values['settings.useExclamationMark'],
      questions: collectByField(({ text }) => text),
      labels: collectByField(({ labels }) => unlessEmpty(labels)),
      useEmoji,
      emojiAlign: useEmoji ? 'left' : undefined,
    };
  },
});
