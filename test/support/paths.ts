import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const TOOLS = join(ROOT, 'test/tools');
export const PROGRAM = join(ROOT, 'dist/cz-ink.cjs');
export const FIXTURES = join(ROOT, 'test/fixtures');

/** The folder of a package in `test/tools`. */
export const tool = (name) => join(TOOLS, 'node_modules', name);
