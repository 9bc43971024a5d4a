import { expect, test } from 'vitest';
import { parseHeaderTemplate } from '../../../src/prompt-config/header-template.ts';
import { CONVENTIONAL } from '../../../src/message/header-shape.ts';
import { buildParser, buildPattern, compileShape } from '../../../src/message/shape-pattern.ts';

const split = (source, names, header) => {
  const groups = new RegExp(source).exec(header)?.slice(1);
  return groups && Object.fromEntries(names.map((name, index) => [name, groups[index]]));
};

test('a shape compiles to its texts, its optional parts and the patterns that are given', () => {
  const source = compileShape(CONVENTIONAL, { field: (name) => `<${name}>`, emoji: '' });
  expect(source).toBe(String.raw`<type>(?:\(<scope>\))?!?: <subject>`);
});

test.each([
  ['{type}: {ticket?} {subject}', 'fix: close it', { type: 'fix', subject: 'close it' }],
  ['{type}: {ticket?} {subject}', 'fix: A-1 it', { type: 'fix', ticket: 'A-1', subject: 'it' }],
  [
    '{area} {type}{!}: {subject}',
    'ui fix!: it',
    { area: 'ui', type: 'fix', '!': '!', subject: 'it' },
  ],
])('%s splits %j', (template, header, fields) => {
  const { source, names } = buildPattern(parseHeaderTemplate(template), { emoji: [] });
  expect(split(source, names, header)).toEqual(fields);
});

test("a parser keeps one group for each field, whatever groups a field's own pattern has", () => {
  const { pattern, names } = buildParser(CONVENTIONAL, { type: { source: '(a)|(b)', flags: '' } });
  expect(split(pattern.source, names, 'b(ui)!: it')).toEqual({
    type: 'b',
    scope: 'ui',
    subject: 'it',
  });
});
