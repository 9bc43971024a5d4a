import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { detectCommentChar, tidy } from '../../../src/message/cleanup.ts';

test.each(['fix: it\n\n\nWhy.', '\n\nfix: it \t\n \n\n\n  code\r\n\n'])(
  '%j is tidied as git does it',
  (input) => {
    expect(`${tidy(input)}\n`).toBe(
      execFileSync('git', ['stripspace'], { input, encoding: 'utf8' }),
    );
  },
);

test("the comment character is that of git's own status lines", () => {
  expect(
    detectCommentChar('fix: it\n\n#1 is the cause.\n\n; Please enter\n;\n; On branch main\n'),
  ).toBe(';');
});
