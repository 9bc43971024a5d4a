import fc from 'fast-check';
import { expect, test } from 'vitest';
import { trimHeader } from '../../../src/message/cleanup.ts';
import { compose } from '../../../src/message/compose.ts';
import { readMessage } from '../../../src/message/read.ts';
import { trimBlankLines } from '../../../src/text/lines.ts';
import { createContext } from '../../support/convention.ts';
import { joinParts, messageParts } from '../../support/messages.ts';
import { holds, lines } from '../../support/property.ts';

const { style } = await createContext();

test('a message is read as the parts that it was made of', () =>
  holds(
    fc.property(messageParts, (parts) => {
      const { type, scope, subject, body, breaking, above, below } = parts;
      const issues = [above, below].filter(Boolean).join('\n');
      const answers = readMessage(joinParts(parts), style);
      expect(answers.fields).toEqual({ type, scope, subject, body, breaking, issues });
      expect(compose(answers, style)).toBe(joinParts(parts));
    }),
  ));

test('any text comes back as it was, and each of its words is in a field', () =>
  holds(
    fc.property(lines, (text) => {
      const answers = readMessage(text, style);
      expect(compose(answers, style)).toBe(trimHeader(trimBlankLines(text)));
      const listWords = (all) =>
        (all.replaceAll('BREAKING CHANGE', '').match(/[\p{L}\d]+/gu) ?? []).sort();
      expect(listWords(Object.values(answers.fields).join(' '))).toEqual(listWords(text));
    }),
    500,
  ));

test.each([
  ['Use UTF-8', 'body'],
  ['See SHOP-1', 'body'],
  ['Note: this sentence\ngoes on.', 'body'],
  ['Changes:\n  - one', 'body'],
  ['Closes #1, closes #2.', 'issues'],
  ['Reviewed-by:', 'issues'],
  ['(cherry picked from commit 0123abc)', 'issues'],
  ['Signed-off-by: A <a@example.com>\n[b: rebased]\nSigned-off-by: B <b@example.com>', 'issues'],
])('a last paragraph %j belongs to %s', (paragraph, field) => {
  expect(readMessage(`fix: it\n\n${paragraph}`, style).fields[field]).toBe(paragraph);
});
