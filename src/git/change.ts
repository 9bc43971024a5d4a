import type { ChangedPaths } from '../changes/changed-file.ts';
import { readStagedPaths } from './diff.ts';
import type { Repository } from './repository.ts';

/** The same as `readStagedPaths`. */
export const readChange: (repository: Repository) => Promise<ChangedPaths> = readStagedPaths;
