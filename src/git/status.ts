import type { ChangedFile } from '../changes/changed-file.ts';
import type { Repository } from './repository.ts';
import { requireGit } from './run.ts';

/** A changed file, with what is needed to put its index entry back as HEAD has it. */
export interface StatusEntry extends ChangedFile {
  /** Its mode and object in HEAD, as `git update-index --index-info` takes them. */
  readonly inHead: string;
  /** True after `git add --intent-to-add`. */
  readonly isIntended: boolean;
}

/** A changed, a renamed or an untracked file in `git status --porcelain=v2 -z`. Conflicts are not matched. */
const RECORD =
  /(?:1 (..) (.)... (\d+) \d+ \d+ (\w+) \w+ ([^\0]*)|2 (..) (.)... (\d+) \d+ \d+ (\w+) \w+ \w+ ([^\0]*)\0([^\0]*)|\? ([^\0]*)|[^\0]*)\0/gy;

function parseRecord(match: RegExpExecArray): StatusEntry[] {
  const untracked = match[12];
  if (untracked !== undefined) {
    // git shows a nested repository as a folder.
    const path = untracked.replace(/\/$/, '');
    return [
      {
        path,
        status: '?',
        staged: 'none',
        isSubmodule: path !== untracked,
        inHead: '',
        isIntended: false,
      },
    ];
  }
  const [states, kind, mode, id, path, oldPath] = match[1] ? match.slice(1, 6) : match.slice(6, 12);
  if (states === undefined || path === undefined) return [];
  const [inIndex = '.', onDisk = '.'] = states;
  return [
    {
      path,
      oldPath,
      status: inIndex === '.' ? onDisk : inIndex,
      staged: inIndex === '.' ? 'none' : onDisk === '.' ? 'whole' : 'part',
      isSubmodule: kind === 'S',
      inHead: `${mode} ${id}`,
      isIntended: inIndex === '.' && (onDisk === 'A' || onDisk === 'R'),
    },
  ];
}

/** Every file that differs from HEAD, tracked ones first. The index is only read. */
export async function listChangedFiles(
  { root }: Repository,
  findsRenames = true,
): Promise<StatusEntry[]> {
  const options = [
    '--porcelain=v2',
    '-z',
    '--untracked-files=all',
    '--ignore-submodules=dirty',
    findsRenames ? '--renames' : '--no-renames',
  ];
  const stdout = await requireGit(
    'git could not list the changed files',
    ['-c', 'status.renames=true', 'status', ...options],
    { cwd: root },
  );
  const entries = [...stdout.matchAll(RECORD)].flatMap(parseRecord);
  // After `git rm --cached`, a path is both deleted and untracked. The staged deletion is the change.
  const tracked = new Set(entries.filter((entry) => entry.status !== '?').map(({ path }) => path));
  return entries.filter((entry) => entry.status !== '?' || !tracked.has(entry.path));
}
