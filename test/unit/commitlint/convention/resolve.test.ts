import lint from '@commitlint/lint';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveConvention } from '../../../../src/commitlint/convention/resolve.ts';
import { judge } from '../../../../src/commitlint/verdict/judge.ts';
import { compose } from '../../../../src/message/compose.ts';
import { listFields } from '../../../../src/message/header-shape.ts';
import { configureLinter } from '../../../../src/commitlint/load/configure-linter.ts';
import { createContext } from '../../../support/convention.ts';
import { holds } from '../../../support/property.ts';

const atom = fc.constantFrom(
  '\\w+',
  '.*',
  '.+?',
  '[A-Z]+-\\d+',
  '[^)]*',
  ': ',
  ' ',
  '\\s*',
  '\\(',
  '\\)',
  '\\[',
  '\\]',
  '!?',
  'feat|fix',
  '✨',
  '\\b',
  '\\1',
  '(?=a)',
  '(?<!b)',
  '\\d{2,}',
  '',
);
const { source } = fc.letrec((tie) => ({
  source: fc
    .array(fc.oneof({ maxDepth: 3 }, atom, tie('group')), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join('')),
  group: fc
    .tuple(fc.constantFrom('(', '(', '(?:'), tie('source'), fc.constantFrom(')', ')', ')?'))
    .map((parts) => parts.join('')),
}));
const names = fc.shuffledSubarray([
  'type',
  'scope',
  'subject',
  'ticket',
  'emoji',
  'body',
  'constructor',
]);

const piece = fc.constantFrom(
  ['type', '(\\w+)', 'feat'],
  ['type', '(feat|fix)', 'fix'],
  ['ticket', '\\[([A-Z]+-\\d+)\\]', 'SHOP-7'],
  ['ticket', '#(\\d+)', '7'],
  ['scope', '\\(([^)]+)\\)', 'api'],
);

test('a pattern of fields and separators gives just those fields, and headers that parse back', async () => {
  const pieces = fc.uniqueArray(piece, { minLength: 1, selector: ([name]) => name });
  await holds(
    fc.asyncProperty(pieces, fc.constantFrom(' ', ': ', ' - '), async (leading, separator) => {
      const all = [...leading, ['subject', '(.+)', 'close it']];
      const headerPattern = new RegExp(`^${all.map(([, pattern]) => pattern).join(separator)}$`);
      const headerCorrespondence = all.map(([name]) => name);
      const { style } = await createContext({ parser: { headerPattern, headerCorrespondence } });
      expect(listFields(style.headerShape)).toEqual(headerCorrespondence);
      const fields = Object.fromEntries(all.map(([name, , value]) => [name, value]));
      expect(headerPattern.exec(compose({ fields }, style)).slice(1)).toEqual(
        Object.values(fields),
      );
    }),
    40,
  );
});

test('any header pattern gives a layout that it matches, or the free line', async () => {
  await holds(
    fc.asyncProperty(source, names, async (inner, headerCorrespondence) => {
      const parserOpts = { headerPattern: new RegExp(`^${inner}$`), headerCorrespondence };
      const config = {
        rules: { 'subject-empty': [2, 'never'] },
        plugins: {},
        parserPreset: { parserOpts },
      };
      const resolved = await resolveConvention(
        configureLinter({ lint }, config, ''),
        {},
        async () => undefined,
      );
      const { style, example } = resolved.convention;
      const free = listFields(style.headerShape).join() === 'header';
      expect(free || parserOpts.headerPattern.test(example)).toBe(true);
      expect((await judge(resolved.probe, resolved.probe.sample, {})).text).not.toBe('');
    }),
  );
});
