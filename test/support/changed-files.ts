// Repositories with changed files, and the steps that the tests of Files share.
import { CONVENTIONAL, createRepo } from './in-process.ts';

export const TEN_LINES = Array.from({ length: 10 }, (_, at) => `line ${at}\n`).join('');

/** A repository with one commit of a.txt, b.txt and src/c.txt, and a clean tree. */
export function createCommitted(options) {
  const repo = createRepo({ staged: false, config: CONVENTIONAL, ...options });
  for (const name of ['a.txt', 'b.txt', 'src/c.txt']) repo.write(name, TEN_LINES);
  repo.git('add', '.');
  repo.git('commit', '--no-verify', '-m', 'chore: start');
  return repo;
}

/** The same, with an unstaged change in each of the three. */
export function createDirty(options) {
  const repo = createCommitted(options);
  for (const name of ['a.txt', 'b.txt', 'src/c.txt']) repo.write(name, `${TEN_LINES}more\n`);
  return repo;
}

export const listCommitted = (repo) =>
  repo.git('show', '--name-status', '--format=', '-z').split('\0').filter(Boolean).join(' ');
export const readStatus = (repo) => repo.git('status', '--short').trimEnd().split('\n');
export const readIndex = (repo) => repo.git('ls-files', '--stage');
export const send = (terminal) => terminal.type('\rfix: it').press('ctrl+s');
export const finish = (terminal) => send(terminal).exitCode();

/** a.txt is partly staged, b.txt wholly, and src/c.txt not at all. */
export function createStaged(options) {
  const repo = createDirty(options);
  repo.git('add', 'a.txt', 'b.txt');
  repo.write('a.txt', `${TEN_LINES}more\nunstaged\n`);
  return repo;
}

/** The first Space takes the partly staged file whole, and the second leaves it out. */
export const unmarkA = async (repo) =>
  (await repo.form()).press('shift+tab').type('a.t  ').sees('1 of 3 marked');
