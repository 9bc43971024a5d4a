import { realpathSync } from 'node:fs';
import { relative, sep } from 'node:path';
import type { Draft, GitArguments } from '../drafts/draft.ts';
import { movePathspecs } from '../../git/pathspecs.ts';
import type { Repository } from '../../git/repository.ts';
import { dropSelection, hasSelection, prependOptions } from './git-settings.ts';
import type { GitSettings } from './git-settings.ts';
import { formatCommandLine } from '../../system/shell.ts';

const MAX_NAMED_PATHS = 10;

/** The current folder from the root, as git spells it. */
function findPrefix({ root }: Repository): string {
  return relative(root, realpathSync(process.cwd())).split(sep).join('/');
}

/** What a draft keeps of some settings, in a form that holds in any folder. */
export function toSavedArguments(
  { repeatable, paths }: GitSettings,
  repository: Repository,
): GitArguments | undefined {
  if (repeatable.length + paths.length === 0) return undefined;
  return { options: repeatable, paths: movePathspecs(paths, findPrefix(repository), '') };
}

/** A run's settings with what a draft has brought back. */
export interface RestoredSettings {
  readonly settings: GitSettings;
  /** The options and paths that came from the draft, as a command line. */
  readonly commandLine: string;
}

/**
 * Adds a draft's options to a run's own, which win. Where the run chooses its files itself, or the
 * draft has marks, the draft's `-a` and paths are left out. Undefined means that nothing is added.
 */
export function restoreArguments(
  { git: saved, selection }: Draft,
  own: GitSettings,
  repository: Repository,
): RestoredSettings | undefined {
  if (!saved) return undefined;
  const selects = !selection && !hasSelection(own);
  const options = (selects ? saved.options : dropSelection(saved.options)).filter(
    (word) => !own.repeatable.includes(word),
  );
  const paths = selects ? movePathspecs(saved.paths, '', findPrefix(repository)) : [];
  if (options.length + paths.length === 0) return undefined;
  const named = paths.length > 0 ? ['--', ...paths.slice(0, MAX_NAMED_PATHS)] : [];
  const more = paths.length > MAX_NAMED_PATHS ? ` and ${paths.length - MAX_NAMED_PATHS} more` : '';
  return {
    settings: prependOptions(options, own, selects ? paths : own.paths),
    commandLine: formatCommandLine([...options, ...named]) + more,
  };
}
