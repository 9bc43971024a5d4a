import { spawnSync } from 'node:child_process';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { LISTING_OPTIONS, parseConfigListing } from './config-listing.ts';
import type { Repository } from './repository.ts';

const INCLUDE = /^include(if\..*)?\.path$/;

/** What git reads before it prepares a commit message. */
export interface GitConfigFiles {
  /** The config files, with those that git would read if they existed. */
  readonly files: readonly string[];
  /** Whether they set `commit.template`. */
  readonly hasTemplate: boolean;
}

function listUsualFiles({ gitFolder }: Repository): string[] {
  const { XDG_CONFIG_HOME, GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM } = process.env;
  return [
    GIT_CONFIG_SYSTEM || '/etc/gitconfig',
    GIT_CONFIG_GLOBAL || join(homedir(), '.gitconfig'),
    join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'git/config'),
    join(gitFolder, 'config'),
    join(gitFolder, 'config.worktree'),
  ];
}

/**
 * Asks git where its config comes from. It gives undefined where git fails. The call blocks, so
 * that a run which ends at once still gets the answer.
 */
export function findGitConfigFiles(repository: Repository): GitConfigFiles | undefined {
  const { status, stdout } = spawnSync('git', ['config', '--list', ...LISTING_OPTIONS], {
    cwd: repository.root,
    encoding: 'utf8',
    windowsHide: true,
  });
  if (status !== 0) return undefined;
  const files = new Set(listUsualFiles(repository));
  let hasTemplate = false;
  for (const { file, key, value } of parseConfigListing(stdout, repository.root)) {
    if (file) files.add(file);
    if (key === 'commit.template') hasTemplate = true;
    if (INCLUDE.test(key))
      files.add(resolve(dirname(file ?? '.'), value.replace(/^~(?=\/)/, homedir)));
  }
  return { files: [...files], hasTemplate };
}
