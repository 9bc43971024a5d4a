// The build makes a chunk of this file, so that only `init` loads the installers and what they need.
export { installHusky } from '../husky/install.ts';
export { installLefthook } from '../lefthook/install.ts';
export { installPreCommit } from '../pre-commit/install.ts';
export { installSimpleGitHooks } from '../simple-git-hooks/install.ts';
export { formatHookLine } from './hook-line.ts';
export { installScripts } from './script-file.ts';
