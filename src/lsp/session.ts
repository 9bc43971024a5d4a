import { join } from 'node:path';
import type { ChangedPaths } from '../changes/changed-file.ts';
import { openProject } from '../commit/project.ts';
import { stampConfig, stampFile } from '../commitlint/load/stamps.ts';
import type { Convention } from '../commitlint/convention/convention.ts';
import { readStagedPaths } from '../git/diff.ts';
import { listSourceFiles } from '../commitlint/process/convention-cache.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { detectCommentChar } from '../message/cleanup.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import type { ReleaseService } from '../release/release.ts';
import { createSuggester } from '../suggest/suggester.ts';
import type { Suggester } from '../suggest/suggester.ts';
import { memoizeLast } from '../system/memoize.ts';
import { parseMessageFile } from './document.ts';
import type { MessageFile } from './document.ts';
import { findWorktree, swapGitVariables } from './worktree.ts';
import type { Worktree } from './worktree.ts';

/** One version of a message file, and all that is needed to answer a question about it. */
export interface MessageContext {
  readonly file: MessageFile;
  readonly cleanupOptions: CleanupOptions;
  readonly linter: Linter;
  readonly release: ReleaseService;
  readonly convention: Convention;
  /** Undefined outside a repository. */
  readonly suggester: Suggester | undefined;
  readonly readStaged: () => Promise<ChangedPaths>;
}

/** The project of one open message file, with its config loading or loaded. */
export interface Session {
  readonly parse: (text: string) => MessageFile;
  /** Runs a task in the project. It fails with the reason where the config is broken. */
  readonly use: <T>(text: string, task: (context: MessageContext) => Promise<T>) => Promise<T>;
  /** Whether a config file has changed since it was loaded. */
  readonly isStale: () => boolean;
  readonly close: () => void;
}

let lastTask: Promise<unknown> = Promise.resolve();

/** git is run in the working folder, and a server sees several repositories. So tasks take turns. */
function inWorktree<T>({ folder, variables }: Worktree, task: () => Promise<T>): Promise<T> {
  const result = lastTask.then(() => {
    process.chdir(folder);
    swapGitVariables(variables);
    return task().finally(() => swapGitVariables({}));
  });
  lastTask = result.catch(() => undefined);
  return result;
}

/** Opens the project of a message file. The arguments are those of `findWorktree`. */
export async function openSession(...args: Parameters<typeof findWorktree>): Promise<Session> {
  const worktree = await inWorktree({ folder: '/', variables: {} }, () => findWorktree(...args));
  const { linter, release, place, repository } = await inWorktree(worktree, async () => {
    const project = await openProject();
    // The first question starts the linter's process, which must inherit this worktree's variables.
    project.linter.load().catch(() => undefined);
    return project;
  });
  const changeChecks: (() => boolean)[] = [];
  const watch = (files: readonly string[]): void => {
    const stamp = (): string => stampConfig(place.root, place.hook?.folder ?? place.root, files);
    const first = stamp();
    changeChecks.push(() => stamp() !== first);
  };
  watch([...(place.hook?.files ?? []), ...(place.hook?.config ? [place.hook.config] : [])]);

  const index = worktree.variables.GIT_INDEX_FILE ?? join(repository?.gitFolder ?? '', 'index');
  const readOnce = memoizeLast<[stamp: string], Promise<ChangedPaths>>(async () =>
    repository ? readStagedPaths() : { paths: [] },
  );
  const readStaged = (): Promise<ChangedPaths> => readOnce(stampFile(index));

  // A slow config loads outside the queue, so that it holds up no other repository.
  const loading = linter.load().then((loaded) => {
    watch(listSourceFiles(place, loaded));
    const suggester = repository && createSuggester(linter, repository, loaded);
    return { linter, release, convention: loaded.convention, suggester, readStaged };
  });
  loading.catch(() => undefined);

  const findComment = (text: string): string =>
    repository?.autoComment ? detectCommentChar(text) : (repository?.comment ?? '#');
  const parse: Session['parse'] = (text) => parseMessageFile(text, findComment(text));

  return {
    parse,
    async use(text, task) {
      const comment = findComment(text);
      const cleanupOptions = { comment, droppedPrefix: comment, encoding: repository?.encoding };
      const context = { ...(await loading), file: parse(text), cleanupOptions };
      return inWorktree(worktree, () => task(context));
    },
    isStale: () => changeChecks.some((hasChanged) => hasChanged()),
    close() {
      linter.close();
      release.close();
    },
  };
}
