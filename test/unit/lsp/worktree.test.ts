import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findWorktree } from '../../../src/lsp/worktree.ts';
import { createRepo } from '../../support/repo.ts';

test("git's temporary index counts only for its own repository, and while it exists", async () => {
  const [repo, other] = [
    createRepo({ files: { '.git/index.lock': '' }, staged: false }),
    createRepo(),
  ];
  const inherited = { GIT_INDEX_FILE: repo.path('.git/index.lock') };
  const find = (each, variables) =>
    findWorktree(each.path('.git/COMMIT_EDITMSG'), [repo.dir], variables);
  expect(await find(repo, inherited)).toEqual({ folder: repo.dir, variables: inherited });
  expect(await find(other, inherited)).toEqual({ folder: other.dir, variables: {} });
  expect((await find(repo, { GIT_INDEX_FILE: repo.path('.git/gone.lock') })).variables).toEqual({});
});

test('a message deep in the git folder, or in the worktree, belongs to that worktree', async () => {
  const repo = createRepo({ files: { '.git/cz-ink/drafts/main/a/keep': '', 'sub/keep': '' } });
  const find = async (name) => (await findWorktree(repo.path(name), [repo.scratch], {})).folder;
  expect(await find('.git/cz-ink/drafts/main/a/COMMIT_EDITMSG')).toBe(repo.dir);
  expect(await find('sub/message.txt')).toBe(repo.path('sub'));
});

test("a git folder that names no worktree gets the editor's, if that is its own", async () => {
  const [repo, other] = [createRepo(), createRepo()];
  const gitFolder = join(repo.scratch, 'apart.git');
  repo.git('init', '--quiet', `--separate-git-dir=${gitFolder}`);
  const { folder } = await findWorktree(
    join(gitFolder, 'COMMIT_EDITMSG'),
    [other.dir, repo.dir],
    {},
  );
  expect(folder).toBe(repo.dir);
});

test("a bare repository's worktree comes from the environment", async () => {
  const repo = createRepo();
  const { scratch, home } = repo;
  const variables = { GIT_DIR: join(scratch, 'dotfiles'), GIT_WORK_TREE: home };
  repo.git('init', '--quiet', '--bare', variables.GIT_DIR);
  const message = join(variables.GIT_DIR, 'COMMIT_EDITMSG');
  expect(await findWorktree(message, [home], variables)).toEqual({ folder: home, variables });
});
