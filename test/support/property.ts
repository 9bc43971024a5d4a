import fc from 'fast-check';

/** Checks a property with a fixed seed. `SEED` and `RUNS` in the environment widen the search. */
export function holds(property, runs = 200) {
  return fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: runs * Number(process.env.RUNS ?? 1),
  });
}

const PIECES = [
  ...[
    'a',
    'word',
    'Word',
    'feat',
    'fix',
    'api',
    ' ',
    ' ',
    '  ',
    '(',
    ')',
    '!',
    ':',
    ': ',
    ',',
    '.',
    '|',
    '#12',
    '- ',
    '\\n',
  ],
  ...[
    'é',
    'e\u0301',
    '日本語',
    '👩‍👩‍👧',
    '$(x)',
    '"',
    'https://example.com/a/long/address',
    'Refs: ',
    'BREAKING CHANGE: ',
  ],
];

/** One line of the kind that trips prompts up. */
export const line = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 14 })
  .map((pieces) => pieces.join(''));

/** Several such lines. */
export const lines = fc.array(line, { maxLength: 7 }).map((all) => all.join('\n'));
