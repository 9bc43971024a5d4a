import fc from 'fast-check';

const pick = (...values) => fc.constantFrom(...values);
const gap = pick('\n\n', '\n\n', '\n\n\n', '\n \n');
const maybe = (arbitrary) => fc.oneof(fc.constant(''), arbitrary);
const some = (arbitrary, glue) =>
  fc.array(arbitrary, { minLength: 1, maxLength: 3 }).map((all) => all.join(glue));

const prose = pick(
  'Why it broke.',
  'Use UTF-8',
  '- one\n- two  ',
  '    code(a | b)',
  '#12 is the cause.',
  'Changes:\n  - a',
  '日本語 👩‍👩‍👧',
  `${'long '.repeat(30)}line`,
  '```\nBREAKING CHANGE: quoted\n```',
);
const footerLine = pick(
  'Closes #4',
  'Refs: 1234567',
  'Refs: 12',
  'Signed-off-by: A <a@example.com>',
  'Change-Id: I1 ',
  'Fixes #1, #2',
);

/** The parts of a message, with the odd spellings and spacings that real ones have. */
export const messageParts = fc
  .record({
    type: pick('feat', 'fix'),
    scope: pick('', 'api', '@shop/ui', 'a,b', 'a(b)'),
    isBreaking: pick('', '!'),
    subject: pick('close it', 'guard parse(): it threw', 'a: b', 'use (x)', '日本語'),
    bodyGap: fc.oneof(gap, fc.constant('\n')),
    body: maybe(some(prose, '\n\n')),
    aboveGap: gap,
    above: maybe(some(footerLine, '\n')),
    noteGap: gap,
    keyword: pick(
      'BREAKING CHANGE: ',
      'BREAKING-CHANGE: ',
      'BREAKING CHANGE:\n\n',
      'BREAKING CHANGE:\n',
    ),
    breaking: maybe(pick('gone', '- the flag\n- the option', 'one two\n\nthree')),
    belowGap: gap,
    below: maybe(fc.oneof(some(footerLine, '\n'), some(footerLine, '\n\n'))),
  })
  .map((parts) => (parts.breaking ? parts : { ...parts, above: '' }));

/** The message that such parts make. */
export function joinParts(parts) {
  const { type, scope, isBreaking, subject, body, above, breaking, below } = parts;
  return [
    `${type}${scope && `(${scope})`}${isBreaking}: ${subject}`,
    body && parts.bodyGap + body,
    above && parts.aboveGap + above,
    breaking && parts.noteGap + parts.keyword + breaking,
    below && parts.belowGap + below,
  ].join('');
}
