import { resolve } from 'node:path';
import { Failure } from '../system/failure.ts';
import { isOff, listSettings } from './config.ts';
import { HOOK_KEYS, listConfiguredHooks } from './configured-hooks.ts';
import type { ConfiguredHook } from './configured-hooks.ts';
import { askGit, runGit } from './run.ts';

/** Where a repository is and how it stands. Paths are absolute. */
export interface Repository {
  readonly root: string;
  /** git's own directory for this worktree. */
  readonly gitFolder: string;
  /** The folder that git runs hooks from. */
  readonly hooksFolder: string;
  /** Undefined before the first commit. */
  readonly head: string | undefined;
  /** Undefined on a detached HEAD. */
  readonly branch: string | undefined;
  /** What starts a comment in a message. */
  readonly comment: string;
  /** `core.commentChar=auto`: git picks a character that starts no line of the message. */
  readonly autoComment: boolean;
  readonly encoding: string;
  /** `commit.cleanup` */
  readonly cleanup: string;
  readonly hasTemplate: boolean;
  /** False under `status.showUntrackedFiles=no`. */
  readonly showsUntracked: boolean;
  /** `cz-ink.fromHistory` */
  readonly fromHistory: boolean;
  /** The commit-msg hooks that git's config defines. */
  readonly configuredHooks: readonly ConfiguredHook[];
  /** The prepare-commit-msg hooks that git's config defines. */
  readonly configuredPrepareHooks: readonly ConfiguredHook[];
}

const SETTINGS = `^(core\\.comment(char|string)|i18n\\.commitencoding|commit\\.(cleanup|template)|status\\.showuntrackedfiles|cz-ink\\.fromhistory|${HOOK_KEYS})$`;

/** These make `git rev-parse` print HEAD's id, and then its ref. */
const HEAD_AND_BRANCH = ['HEAD', '--symbolic-full-name', 'HEAD', '--'];

const toBranch = (ref = ''): string | undefined => /^refs\/heads\/(.+)/.exec(ref)?.[1];

/** Where HEAD stands now. A `Repository` knows only where it stood when it was found. */
export async function readHead(): Promise<Pick<Repository, 'head' | 'branch'>> {
  const answer = await askGit(['rev-parse', ...HEAD_AND_BRANCH]);
  const [head, ref] = answer?.split('\n') ?? [
    undefined,
    await askGit(['symbolic-ref', '--quiet', 'HEAD']),
  ];
  return { head, branch: toBranch(ref) };
}

/** The repository that holds the current folder, or why there is none. */
export async function findRepository(): Promise<Repository | Failure> {
  const folders = ['--show-toplevel', '--absolute-git-dir', '--git-path', 'hooks'];
  const [place, entries] = await Promise.all([
    runGit(['rev-parse', ...folders, ...HEAD_AND_BRANCH]),
    listSettings(SETTINGS),
  ]);
  const [root, gitFolder, hooksFolder, head, name] = place.stdout.split('\n');
  if (!root || !gitFolder || !hooksFolder) {
    const reason = place.stderr.trim().replace(/^fatal: /, '');
    return new Failure(
      reason.startsWith('not a git repository')
        ? 'this folder is not in a git repository.\nGo to one, or run: git init'
        : `git finds no repository to commit to: ${reason}`,
    );
  }
  // Before the first commit, git prints the three folders and then fails.
  const hasCommit = place.status === 0;
  const branch = hasCommit ? name : await askGit(['symbolic-ref', '--quiet', 'HEAD']);
  const settings = new Map(
    entries.map(({ key, value }) => [key.replace('commentstring', 'commentchar'), value]),
  );
  const comment = settings.get('core.commentchar');
  const autoComment = comment?.toLowerCase() === 'auto';
  return {
    root: resolve(root),
    gitFolder: resolve(gitFolder),
    hooksFolder: resolve(hooksFolder),
    head: hasCommit ? head : undefined,
    branch: toBranch(branch),
    comment: comment && !autoComment ? comment : '#',
    autoComment,
    encoding: settings.get('i18n.commitencoding') || 'UTF-8',
    cleanup: settings.get('commit.cleanup') ?? 'default',
    hasTemplate: settings.has('commit.template'),
    showsUntracked: !isOff(settings.get('status.showuntrackedfiles') ?? 'normal'),
    fromHistory: !isOff(settings.get('cz-ink.fromhistory') ?? 'false'),
    configuredHooks: listConfiguredHooks(entries, 'commit-msg', root),
    configuredPrepareHooks: listConfiguredHooks(entries, 'prepare-commit-msg', root),
  };
}

/** What starts the lines that git will drop from a message, if it will drop any. */
export function findStrippedPrefix(
  { cleanup, comment }: Pick<Repository, 'cleanup' | 'comment'>,
  edited: boolean,
): string | undefined {
  return cleanup === 'strip' || (cleanup === 'default' && edited) ? comment : undefined;
}
