import { expect, test } from 'vitest';
import { blame } from '../../../../src/commitlint/verdict/blame.ts';

test.each([
  ['issues', 'add a Changelog: trailer', ['raw']],
  ['issues', 'the DCO check failed', ['raw']],
  ['issues', 'Signed-off-by is missing', ['raw']],
  ['subject', 'move that trailer down', ['subject']],
  ['scope', 'the scope is not one of ours', ['raw']],
  ['scope', 'no', ['type', 'scope']],
  ['header', 'no', ['raw']],
  ['header', 'separate the parts, e.g: AB-1: my message body', ['raw']],
  ['header', 'Wrong format. Example: type(scope): subject', ['header']],
  ['type', 'use a known type, for example "fix: a subject"', ['raw']],
  ['body', 'the body must give a reason (e.g. the scope of the fault)', ['raw']],
])('%s is blamed when a plugin says %j after reading %j', (field, message, reads) => {
  const finding = { rule: 'team', level: 2, message, reads };
  expect(blame(finding, ['type', 'scope', 'subject'])).toBe(field);
});
