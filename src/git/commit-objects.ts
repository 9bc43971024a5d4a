import { writeFileSync } from 'node:fs';
import { withScratchFile } from '../system/files.ts';
import { Failure } from '../system/failure.ts';
import { requireGitBytes } from './run.ts';

/**
 * A commit as git stores it. Each character of these strings stands for one byte, so that text in
 * any encoding passes through unchanged.
 */
export interface CommitObject {
  /** Each starts with its name, as in `tree 4b82…`. A signature is one header of many lines. */
  readonly headers: readonly string[];
  readonly message: string;
}

/** Runs git with one character for each byte of its input and output. */
async function exchangeBytes(
  problem: string,
  args: readonly string[],
  input = '',
  env = process.env,
): Promise<string> {
  const options = { env, input: Buffer.from(input, 'latin1') };
  const output = await requireGitBytes(problem, ['--no-replace-objects', ...args], options);
  return output.toString('latin1');
}

function parseCommitObject(stored: string): CommitObject {
  const end = stored.indexOf('\n\n');
  const headers = end < 0 ? stored.trimEnd() : stored.slice(0, end);
  return { headers: headers.split(/\n(?! )/), message: end < 0 ? '' : stored.slice(end + 2) };
}

/** The values of a commit's headers of one name. */
export function listHeaderValues({ headers }: CommitObject, name: string): string[] {
  const start = `${name} `;
  return headers.filter((each) => each.startsWith(start)).map((each) => each.slice(start.length));
}

/** The encoding of a commit's message and names. */
export function getEncoding(object: CommitObject): string {
  return listHeaderValues(object, 'encoding')[0] ?? 'UTF-8';
}

/** Whether a header holds the commit's own signature, made with gpg, ssh or X.509. */
export function isSignature(header: string): boolean {
  return /^gpgsig(-sha256)? /.test(header);
}

/** Reads commits as they are stored, by id. */
export async function readCommitObjects(
  ids: readonly string[],
): Promise<Map<string, CommitObject>> {
  const input = ids.map((id) => `${id}\n`).join('');
  const output = await exchangeBytes('git could not read a commit', ['cat-file', '--batch'], input);
  const objects = new Map<string, CommitObject>();
  let at = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', at) + 1;
    const [, type, size] = output.slice(at, start - 1).split(' ');
    if (type !== 'commit') throw new Failure(`git could not read the commit ${id}.`);
    objects.set(id, parseCommitObject(output.slice(start, start + Number(size))));
    at = start + Number(size) + 1;
  }
  return objects;
}

/** The bytes of the `committer` header that a commit would get now. */
export async function readCommitter(): Promise<string> {
  const args = ['var', 'GIT_COMMITTER_IDENT'];
  return (await exchangeBytes('git does not know who you are', args)).replace(/\n$/, '');
}

/** Stores a commit byte for byte, and gives its id. No branch moves. */
export async function writeCommit({ headers, message }: CommitObject): Promise<string> {
  const args = ['hash-object', '-t', 'commit', '-w', '--stdin'];
  const stored = `${headers.join('\n')}\n\n${message}`;
  return (await exchangeBytes('git could not write a commit', args, stored)).trim();
}

/** Has git sign and store a commit, and gives its id. It fails where git would alter the commit. */
export async function writeSignedCommit(object: CommitObject, gitFolder: string): Promise<string> {
  const [author = ''] = listHeaderValues(object, 'author');
  const [, name = '', email = '', date = ''] = /^(.*?) ?<(.*)> (.*)$/s.exec(author) ?? [];
  const env = {
    ...process.env,
    GIT_AUTHOR_NAME: undefined,
    GIT_AUTHOR_EMAIL: Buffer.from(email, 'latin1').toString(),
    GIT_AUTHOR_DATE: `@${date}`,
  };
  // Node passes only UTF-8 in a variable, so the name's bytes reach git through a config file.
  const id = await withScratchFile(gitFolder, 'author', async (file) => {
    writeFileSync(file, `[author]\nname = "${name.replace(/["\\]/g, '\\$&')}"\n`, 'latin1');
    const args = [
      ...['-c', `include.path=${file}`, '-c', `i18n.commitEncoding=${getEncoding(object)}`],
      ...['commit-tree', '-S', ...listHeaderValues(object, 'tree')],
      ...listHeaderValues(object, 'parent').flatMap((parent) => ['-p', parent]),
    ];
    return (await exchangeBytes('git could not sign a commit', args, object.message, env)).trim();
  });
  const signed = (await readCommitObjects([id])).get(id);
  const describe = (each: CommitObject): string =>
    JSON.stringify([each.message, ...['author', 'parent'].map((n) => listHeaderValues(each, n))]);
  if (signed && describe(signed) === describe(object)) return id;
  throw new Failure(
    'git cannot sign one of the commits without altering its author, parents or message.\n' +
      'To reword without signing, turn commit.gpgSign off for this run.',
  );
}
