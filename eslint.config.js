import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const MODEL = ['text', 'files', 'message', 'config', 'lint', 'convention'];

/** Each folder, and the folders that it may import. `src/commands` may import any. */
const allowedImports = {
  text: [],
  files: ['text'],
  message: ['text'],
  config: ['text', 'message'],
  lint: ['text', 'message', 'config'],
  convention: ['text', 'message', 'config', 'lint'],
  options: MODEL,
  suggest: MODEL,
  form: [...MODEL, 'suggest'],
  layout: [...MODEL, 'form'],
  components: [...MODEL, 'form', 'layout'],
  runtime: ['text'],
  terminal: ['text', 'form', 'runtime'],
  git: ['text', 'files', 'message', 'runtime'],
  drafts: ['text', 'files', 'message', 'runtime', 'git'],
  hooks: ['text', 'runtime'],
  setup: ['text', 'runtime', 'git', 'hooks'],
  worker: [...MODEL, 'runtime', 'git', 'hooks'],
  ai: [...MODEL, 'options', 'runtime', 'git', 'worker'],
  commit: [
    ...MODEL,
    'options',
    'suggest',
    'runtime',
    'terminal',
    'git',
    'drafts',
    'hooks',
    'worker',
    'ai',
  ],
};
allowedImports.app = [...allowedImports.commit, 'commit', 'form', 'layout', 'components'];
allowedImports.reword = [...allowedImports.commit, 'commit', 'app'];

/** These folders use nothing of Node's, so they can neither read, write nor start anything. */
const PURE = [...MODEL, 'options', 'form', 'layout', 'components'];
const DRAWING = ['components', 'app'];

const directions = Object.entries(allowedImports).map(([folder, allowed]) => {
  const forbidden = [...Object.keys(allowedImports), 'commands'].filter(
    (other) => other !== folder && !allowed.includes(other),
  );
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${forbidden.join('|')})/`,
      message: `${folder} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  if (PURE.includes(folder)) patterns.push({ regex: '^node:', message: `${folder} is pure.` });
  if (!DRAWING.includes(folder)) {
    patterns.push({ regex: '^(ink|react)$', message: 'Only components and app draw.' });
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
