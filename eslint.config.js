import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Each room and the rooms that it may import. `commands` may import any. */
const rooms = {
  text: [],
  message: ['text'],
  convention: ['text', 'message'],
  form: ['text', 'message', 'convention'],
  system: ['text'],
  suggest: ['text', 'message', 'convention'],
  git: ['text', 'message', 'system'],
  options: ['text', 'message', 'convention'],
  drafts: ['text', 'message', 'system'],
  project: ['text', 'message', 'convention', 'system'],
  setup: ['text', 'system', 'git'],
  terminal: ['text', 'form', 'system'],
  components: ['text', 'message', 'convention', 'form'],
};
const pure = ['text', 'message', 'convention', 'form', 'options', 'components'];

const directions = Object.entries(rooms).map(([room, allowed]) => {
  const others = [...Object.keys(rooms), 'commands'].filter(
    (other) => other !== room && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${others.join('|')})/`,
      message: `${room} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (pure.includes(room)) patterns.push({ regex: '^node:', message: `${room} is pure.` });
  if (room !== 'components') {
    patterns.push({ regex: '^(ink|react)$', message: 'Only components draw.' });
  }
  return {
    files: [room === 'components' ? 'components/**' : `src/${room}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['dist', 'test/fixtures', '**/node_modules'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node } },
  // Keys and escape codes are this program's subject.
  { rules: { 'no-control-regex': 'off' } },
  {
    files: ['{src,components,scripts,bench}/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['components/**'], extends: [reactHooks.configs.flat.recommended] },
  directions,
);
