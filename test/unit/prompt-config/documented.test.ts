import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HONOURED_OPTIONS, IGNORED_OPTIONS } from '../../../src/prompt-config/translate.ts';

const read = (path: string): string =>
  readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');

function documented(honoured: string): string[] {
  return read('docs/configuration.md')
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .filter((cells) => cells[3] === honoured)
    .flatMap((cells) => cells[1]?.match(/[\w.$]+/g) ?? [])
    .sort();
}

test('the table lists each option once, on the right side', () => {
  expect(documented('Yes')).toEqual(HONOURED_OPTIONS.toSorted());
  expect(documented('No')).toEqual(IGNORED_OPTIONS.toSorted());
});

test('the Config type has each option', () => {
  const body = read('src/define-config.ts').split('export interface Config {')[1] ?? '';
  const typed = body.match(/(?<=^ {2})\w+(?=\?:)/gm) ?? [];
  const known = [...HONOURED_OPTIONS, ...IGNORED_OPTIONS].map((name) => name.replace(/\..*/, ''));
  expect(new Set([...typed, 'commitizen', '$schema'])).toEqual(new Set(known));
});
