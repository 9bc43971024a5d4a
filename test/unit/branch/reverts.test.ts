import { expect, test } from 'vitest';
import { retargetRevert } from '../../../src/branch/reverts.ts';

const [OLD, NEW] = ['a', 'b'].map((digit) => digit.repeat(40));
const retarget = (message, from = 'Add $&', to = 'feat: add $&') =>
  retargetRevert(message, [{ id: OLD, subject: from }], [{ id: NEW, subject: to }], () => true);

test.each([
  [
    `Revert "Add $&"\n\nThis reverts commit ${OLD}.`,
    `Revert "feat: add $&"\n\nThis reverts commit ${NEW}.`,
  ],
  ['revert: Add $&\n\nRefs: aaaaaaa, 1234567', 'revert: feat: add $&\n\nRefs: bbbbbbb, 1234567'],
  [
    'fix: undo it\n\nThis reverts commit aaaaaaa (Add $&, 2025-01-31).',
    'fix: undo it\n\nThis reverts commit bbbbbbb (feat: add $&, 2025-01-31).',
  ],
  [`fix: repair Add $&\n\nSee ${OLD}.`, undefined],
  [`Revert "Add $&"\n\nThis reverts commit ${'c'.repeat(40)}.`, undefined],
])('%j', (message, expected) => expect(retarget(message)).toBe(expected));

test('a revert of a revert quotes the inner subject', () => {
  expect(retarget(`Reapply "X"\n\nThis reverts commit ${OLD}.`, 'Revert "X"', 'Revert "y"')).toBe(
    `Reapply "y"\n\nThis reverts commit ${NEW}.`,
  );
});
