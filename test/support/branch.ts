import { CONVENTIONAL, createRepo } from './repo.ts';

/** A repository whose main is pushed to a remote, on a branch `topic` with a commit for each message. */
export function createBranch(messages, options, create = createRepo) {
  const repo = create({ staged: false, config: CONVENTIONAL, ...options });
  repo.git('add', '.');
  repo.commit('chore: start');
  repo.git('init', '--bare', '../remote.git');
  repo.git('remote', 'add', 'origin', '../remote.git');
  repo.git('push', '--quiet', 'origin', 'main');
  repo.git('remote', 'set-head', 'origin', 'main');
  repo.git('switch', '--create', 'topic');
  for (const [at, message] of messages.entries()) repo.commit(message, `file-${at}.txt`);
  return repo;
}

/** The full id of a revision. */
export const findId = (repo, revision = 'HEAD') => repo.git('rev-parse', revision).trim();

/** The headers of the branch's commits, oldest first. */
export const listHeaders = (repo) =>
  repo.git('log', '--reverse', '--format=%s', 'main..').trimEnd().split('\n');

/** Runs the command that follows some words in a program's output, as a shell would. */
export function runPrinted(repo, output, lead, more = '') {
  const line = output.split('\n').find((each) => each.startsWith(lead));
  return repo.run(['sh', '-c', `${line.slice(lead.length)} ${more}`]);
}
