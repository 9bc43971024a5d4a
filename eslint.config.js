import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const MODEL = ['text', 'changes', 'message', 'config', 'lint', 'convention'];
const SERVICES = [...MODEL, 'system', 'git', 'git-hooks', 'linter'];
const COMMITTING = [...SERVICES, 'suggest', 'release', 'drafts', 'ai', 'terminal'];

/** Each folder, and the folders that it may import. `src/cli` may import any. */
const allowedImports = {
  text: [],
  system: ['text'],
  changes: ['text'],
  message: ['text'],
  config: ['text', 'system', 'message'],
  lint: ['text', 'message', 'config'],
  convention: ['text', 'message', 'config', 'lint'],
  form: [...MODEL, 'suggest', 'release', 'branch'],
  terminal: ['text', 'form', 'system'],
  git: ['text', 'changes', 'message', 'system'],
  drafts: ['text', 'changes', 'message', 'system', 'git'],
  'git-hooks': ['text', 'system', 'config', 'git'],
  release: [...MODEL, 'system', 'git'],
  linter: SERVICES,
  suggest: SERVICES,
  init: [...SERVICES, 'suggest'],
  ai: [...SERVICES, 'commit'],
  commit: [...COMMITTING, 'form'],
  lsp: [...COMMITTING, 'commit', 'cli'],
  branch: [...COMMITTING, 'commit'],
  components: [...COMMITTING, 'commit', 'branch', 'form'],
};

/** These folders use nothing of Node's, so they can neither read, write nor start anything. */
const PURE = ['text', 'changes', 'message', 'lint', 'convention', 'form'];
const DRAWING = ['components'];

const directions = Object.entries(allowedImports).map(([folder, allowed]) => {
  const forbidden = [...Object.keys(allowedImports), 'cli'].filter(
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
