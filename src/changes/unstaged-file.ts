import { formatCommandLine } from '../system/shell.ts';
import { getId, getMode } from './changed-file.ts';
import type { Version } from './changed-file.ts';

/** A file that was staged, and that was taken out of the index since it was not marked. */
export interface UnstagedFile {
  readonly path: string;
  /** True where only some of its hunks were taken out. */
  readonly isPartial: boolean;
  /** The version that was staged, where `git add` could not bring it back. */
  readonly versionNotOnDisk?: Version;
}

/** For each staged version that is not on disk, a line with the command that brings it back. */
export function adviseRestaging(files: readonly UnstagedFile[]): string[] {
  return files.flatMap(({ path, versionNotOnDisk: version }) => {
    if (!version) return [];
    // git reads this path from the root, whatever folder the command runs in.
    const entry = `${getMode(version)},${getId(version)},${path}`;
    const command = ['git', 'update-index', '--add', '--replace', '--cacheinfo', entry];
    return `The staged version of ${path} is not on disk. To stage it again, run: ${formatCommandLine(command)}`;
  });
}
