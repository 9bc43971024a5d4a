import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const TOOLS = join(ROOT, 'test/tools');
export const PROGRAM = join(ROOT, 'dist/cz-ink.cjs');
/** The command that package.json declares, which starts PROGRAM. */
export const BIN = join(ROOT, 'bin/cz-ink.cjs');
/** The cache folder that the tests share, so that V8 compiles the built program only once. */
export const SHARED_CACHE = join(ROOT, 'node_modules/.cache/tests');
export const FIXTURES = join(ROOT, 'test/fixtures');

/** The folder of a package in `test/tools`. */
export const tool = (name) => join(TOOLS, 'node_modules', name);

/** Whether the pre-commit framework is on PATH. It is no npm package, so `test/tools` lacks it. */
export const hasPreCommit = () => spawnSync('pre-commit', ['--version']).status === 0;

/** Whether the git on PATH runs hooks that its config defines, as 2.54 and later do. */
export const hasConfiguredHooks = () =>
  spawnSync('git', ['hook', '-h'], { encoding: 'utf8' }).stdout.includes('git hook list');
