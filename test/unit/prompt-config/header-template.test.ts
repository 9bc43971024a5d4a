import { expect, test } from 'vitest';
import { parseHeaderTemplate } from '../../../src/prompt-config/header-template.ts';
import type { HeaderShape, Part } from '../../../src/message/header-shape.ts';

function hasValue(part: Part, present: string[]): boolean {
  if (part.kind === 'optional') return part.parts.some((each) => hasValue(each, present));
  return part.kind === 'field' && present.includes(part.name);
}

/** Writes each field that has a value as its name. */
function spell(headerShape: HeaderShape, present: string[]): string {
  return headerShape
    .map((part) => {
      if (part.kind === 'text') return part.text;
      if (part.kind === 'field') return part.name;
      if (part.kind !== 'optional') return present.includes('!') ? '!' : '';
      return hasValue(part, present) ? spell(part.parts, present) : '';
    })
    .join('');
}

test.each([
  ['[{id?}] {type}({scope}){!}: {subject}', 'id scope !', '[id] type(scope)!: subject'],
  ['[{id?}] {type}({scope}){!}: {subject}', '', 'type: subject'],
  ['{type}: [{id?}] {subject}', '', 'type: subject'],
  ['{type}: {subject} ({id?})', '', 'type: subject'],
  ['{type}: {subject} ({id?})', 'id', 'type: subject (id)'],
  ['{type}({scope}) {subject}', '', 'type subject'],
  ['{type} ({scope}){!}: {subject}', '!', 'type!: subject'],
  ['{type} ({scope}): {subject}', 'scope', 'type (scope): subject'],
  ['{a?} {b?} {subject}', '', 'subject'],
  ['{a?} {b?} {subject}', 'a', 'a subject'],
  ['{a?} {b?} {subject}', 'b', 'b subject'],
  ['{subject} {a?} {b?}', '', 'subject'],
  ['{subject} {a?} {b?}', 'a', 'subject a'],
  ['{subject} {a?} {b?}', 'b', 'subject b'],
  ['{type} {a?} {b?}: {subject}', '', 'type: subject'],
  ['{type} {a?} {b?}: {subject}', 'a', 'type a: subject'],
  ['{type} {a?} {b?}: {subject}', 'b', 'type b: subject'],
  ['{type}({scope}) [{id?}] {subject}', '', 'type subject'],
  ['{type}({scope}) [{id?}] {subject}', 'id', 'type [id] subject'],
  ['{type}({scope}) [{id?}]: {subject}', 'id', 'type [id]: subject'],
  ['[{a?}][{b?}] {subject}', 'a', '[a] subject'],
  ['[{a?}][{b?}] {subject}', '', 'subject'],
  ['[{a?}][{b?}] {subject}', 'b', '[b] subject'],
  ['{type}: [{id?}]{subject}', '', 'type: subject'],
])('%s with "%s" gives %s', (template, present, header) => {
  expect(spell(parseHeaderTemplate(template) ?? [], present.split(' '))).toBe(header);
});

test.each(['', 'text', '{!}', '{type: {subject}', '{a} {a?}', '{type} {body}', '{a}\n{b}'])(
  '%j is malformed',
  (template) => {
    expect(parseHeaderTemplate(template)).toBeUndefined();
  },
);
