import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders, from the lowest to the highest. Each may import only those before it. */
const LAYERS = [
  'text',
  'system',
  'message',
  'changes',
  'git',
  'git-hooks',
  'prompt-config',
  'commitlint/verdict',
  'commitlint/convention',
  'commitlint/load',
  'commitlint/process',
  'release',
  'suggest',
  'commit',
  'ai',
  'branch',
  'init',
  'form',
  'terminal',
  'lsp',
  'components',
  'cli',
];

/** These folders use nothing of Node's, so they can neither read, write nor start anything. */
const PURE = ['text', 'changes', 'message', 'commitlint/verdict', 'commitlint/convention', 'form'];
/** The files of `system` that a pure folder may use, since they only compute. */
const PURE_SYSTEM = ['encoding', 'failure', 'get-own', 'limits', 'memoize', 'shell', 'value-at'];

const directions = LAYERS.slice(0, -1).map((folder, index) => {
  const above = LAYERS.slice(index + 1).map((name) =>
    name.replace('commitlint/', '(commitlint/)?'),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${above.join('|')})/`,
      message: `${folder} may import only the folders before it in eslint.config.js.`,
    },
  ];
  if (PURE.includes(folder)) {
    const regex = `^node:|/system/(?!(${PURE_SYSTEM.join('|')})\\.ts$)`;
    patterns.push({ regex, message: `${folder} is pure.` });
  }
  if (folder !== 'components') {
    patterns.push({ regex: '^(ink|react)$', message: 'Only components draw.' });
  }
  return {
    files: [folder === 'components' ? 'components/**' : `src/${folder}/**`],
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
  { files: ['bin/**'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['components/**'], extends: [reactHooks.configs.flat.recommended] },
  directions,
);
