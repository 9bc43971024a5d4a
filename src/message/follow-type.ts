import { getOwn } from '../system/get-own.ts';
import { getValue, withFields } from './answers.ts';
import type { Answers } from './answers.ts';
import { FIELD } from './fields.ts';
import type { Style } from './style.ts';

/**
 * Keeps the fields that follow from the type in step with a change from `before` to `after`. A
 * value that the user chose stays, and one that the user has typed into the subject is not repeated.
 */
export function followType(before: Answers, after: Answers, { valuesByType }: Style): Answers {
  const [oldType, type] = [getValue(before, FIELD.type), getValue(after, FIELD.type)];
  const subject = getValue(after, FIELD.subject).trimEnd();
  return Object.entries(valuesByType).reduce((answers, [name, values]) => {
    const [value, wanted = ''] = [getValue(answers, name), getOwn(values, type)];
    const isRepeatedIn = (text: string): boolean =>
      wanted !== '' && (text.startsWith(`${wanted} `) || text.endsWith(` ${wanted}`));
    if (isRepeatedIn(subject) && (value === wanted || value === ''))
      return withFields(answers, { [name]: '' });
    const wasRepeated = isRepeatedIn(getValue(before, FIELD.subject).trimEnd());
    const follows =
      (type !== oldType || wasRepeated) && (value === '' || value === getOwn(values, oldType));
    return follows ? withFields(answers, { [name]: wanted }) : answers;
  }, after);
}
