import { resolve } from 'node:path';
import { readMessageFile } from '../system/message-file.ts';
import { describeError, Failure } from '../system/failure.ts';
import type { Repository } from './repository.ts';
import { askGit } from './run.ts';

/** The text of `commit.template`, if that is set. */
export async function readConfiguredTemplate(repository: Repository): Promise<string | undefined> {
  const { root, encoding, hasTemplate } = repository;
  const path = hasTemplate && (await askGit(['config', '--type=path', '--get', 'commit.template']));
  if (!path) return undefined;
  try {
    return await readMessageFile(resolve(root, path), encoding);
  } catch (error) {
    throw new Failure(
      `git's commit.template is set, but ${describeError(error)}\nCorrect that setting, or add --no-template.`,
    );
  }
}
