import { expect, test } from 'vitest';
import { judge } from '../../../../src/commitlint/verdict/judge.ts';
import { findLiteralNewline } from '../../../../src/commitlint/verdict/text-warnings.ts';
import { createContext } from '../../../support/convention.ts';

test.each([
  [String.raw`fix: close it\n\nIt leaked.`, true],
  [String.raw`Changes:\n- one\n- two`, true],
  [String.raw`Plan A:\n- one`, true],
  [String.raw`It doesn't work\nand it isn't tested`, true],
  ['split on `\\n` only', false],
  [String.raw`split on "\n" and '\r\n'`, false],
  [String.raw`open C:\new and src\net\a.c`, false],
  [String.raw`escape it as \\n`, false],
  ['Run:\n\n```\nprintf a\\n\n```\n\n    echo b\\n', false],
])('%j is warned of: %s', (text, warns) => {
  expect(findLiteralNewline(text).length > 0).toBe(warns);
});

test('the warning stands under its field, and blocks nothing', async () => {
  const fields = { type: 'fix', subject: 'close it', body: String.raw`One.\nTwo.` };
  const { problems } = await judge(await createContext(), { fields }, {});
  expect(problems).toMatchObject([{ rule: 'literal-newline', level: 1, field: 'body' }]);
});
