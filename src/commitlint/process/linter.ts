import type { LocalLinter } from './local-linter.ts';

/**
 * The project's linter, in a child process or in this one. It has the methods of `LocalLinter`. Every
 * argument and result is plain JSON, and a call fails with a Failure where the config is broken.
 */
export type Linter = Pick<LocalLinter, keyof LocalLinter>;
