import { listPaths } from '../changes/changed-file.ts';
import type { ChangedFile } from '../changes/changed-file.ts';
import { getChoice, listSelected, toggleFiles } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { Changes } from './changes.ts';
import { getPlainEnvironment, replacePathspecs } from './diff.ts';
import type { Repository } from './repository.ts';
import { askGit, runGitWithTerminal } from './run.ts';
import type { Console } from './run.ts';

/** Undoes the two options with which git has `less` print into the terminal's scrollback. */
const OWN_SCREEN = '-+F -+X';

/** The environment in which the pager takes a screen of its own, and gives the old one back. */
async function getPagerEnvironment(): Promise<NodeJS.ProcessEnv> {
  const { LESS = 'R', GIT_PAGER } = process.env;
  const diffPager = GIT_PAGER === undefined ? await askGit(['config', 'pager.diff']) : undefined;
  const isCommand = diffPager && !/^(?:true|false|yes|no|on|off|\d)$/i.test(diffPager);
  const pager = (isCommand ? diffPager : await askGit(['var', 'GIT_PAGER'])) ?? '';
  // Options on the command line win over the variable.
  const endsInLess = /(?:^|[|/]\s*)less(?:\s[^|;&]*)?$/.test(pager);
  return {
    LESS: `${LESS} ${OWN_SCREEN}`,
    ...(endsInLess && { GIT_PAGER: `${pager} ${OWN_SCREEN}` }),
  };
}

async function listFileArguments(
  changes: Changes,
  snapshot: Snapshot,
  selection: Selection,
  file: ChangedFile,
): Promise<string[]> {
  if (file.status === '?') return ['--no-index', '--', '/dev/null', file.path];
  const paths = [...listPaths([file]), file.amended?.oldPath ?? file.path];
  const { take } = getChoice(file, selection);
  const isFromDisk = take === 'whole' || (file.staged === 'none' && take === 'none');
  if (isFromDisk) return replacePathspecs([snapshot.base, '--'], paths);
  const choice = selection.get(file.path);
  const hunksOnly = new Map(choice?.take === 'hunks' ? [[file.path, choice]] : []);
  return replacePathspecs(await changes.readDiffArguments(snapshot, hunksOnly), paths);
}

/** Shows one file's change in git's pager, or else the whole commit's. With nothing selected, it shows all that could be. */
export async function showInPager(
  { root }: Repository,
  changes: Changes,
  snapshot: Snapshot,
  selection: Selection,
  file: ChangedFile | undefined,
  on: Console,
): Promise<void> {
  const isEmpty = listSelected(snapshot, selection).length === 0;
  const shown = isEmpty && !file ? toggleFiles(snapshot, selection, snapshot.files) : selection;
  const args = file
    ? await listFileArguments(changes, snapshot, selection, file)
    : await changes.readDiffArguments(snapshot, shown);
  // The paths of the command line are from the current folder, and a file's from the root.
  const [cwd, env] = file ? [root, getPlainEnvironment()] : [undefined, process.env];
  await runGitWithTerminal(['--paginate', 'diff', '--no-relative', ...args], {
    on,
    cwd,
    env: { ...env, ...(await getPagerEnvironment()) },
  });
}
