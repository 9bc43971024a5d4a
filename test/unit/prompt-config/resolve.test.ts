import preset from '@commitlint/config-conventional';
import { expect, test } from 'vitest';
import { resolvePrompt } from '../../../src/prompt-config/resolve.ts';

const resolve = (...configs: object[]) =>
  resolvePrompt([
    ...configs.map((config, index) => ({ file: `file ${index}`, kind: 'own' as const, config })),
    { file: 'preset', kind: 'preset', config: preset.prompt },
  ]);
const featLabel = (...configs: object[]) =>
  resolve(...configs).prompt.labels?.type?.find(({ value }) => value === 'feat');
const party = { questions: { type: { enum: { feat: { emoji: '🎉' } } } } };

test('the preset only labels and asks', () => {
  expect(Object.keys(resolve().prompt).sort()).toEqual(['labels', 'questions']);
  expect(featLabel()).toEqual({ value: 'feat', description: 'A new feature', emoji: '✨' });
});

test('lists replace, records merge, and each part names its files', () => {
  const { prompt, sources } = resolve(
    { scopes: ['a'], alias: { x: 'strong' } },
    { scopes: ['b'], alias: { x: 'weak', y: 'weak' } },
    { alias: { y: 'weakest' } },
  );
  expect(prompt).toMatchObject({ scopes: [{ value: 'a' }], aliases: { x: 'strong', y: 'weak' } });
  expect(sources.filter(({ file }) => file !== 'preset')).toEqual([
    { part: 'aliases', file: 'file 0' },
    { part: 'aliases', file: 'file 1' },
    { part: 'scopes', file: 'file 0' },
  ]);
});

test("useEmoji brings cz-git's codes, which beat the preset's emoji and no one else's", () => {
  expect(featLabel({ useEmoji: true })).toMatchObject({
    description: 'A new feature',
    emoji: ':sparkles:',
  });
  expect(featLabel({ useEmoji: true }, party)?.emoji).toBe('🎉');
  expect(featLabel({ useEmoji: false }, { useEmoji: true })?.emoji).toBe('✨');
});

test('a type and its label agree on the stronger emoji', () => {
  const listed = { types: [{ value: 'feat', emoji: ':star:' }] };
  expect(featLabel(listed, party)?.emoji).toBe(':star:');
  expect(resolve(party, listed).prompt.types).toEqual([{ value: 'feat', emoji: '🎉' }]);
});
