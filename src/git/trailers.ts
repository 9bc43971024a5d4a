import { pickUnusedCommentChar } from '../message/cleanup.ts';
import { addTrailers } from '../message/compose.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { appendTrailer, endsInTrailers } from '../message/trailers.ts';
import { trimBlankLines } from '../text/lines.ts';
import { requireGit } from './run.ts';

const PROBLEM = 'git could not write the trailer';

/** Runs `git interpret-trailers` on a message that has neither comments nor a patch below `---`. */
async function interpretTrailers(message: string, options: readonly string[]): Promise<string> {
  const comment = `core.commentChar=${pickUnusedCommentChar(message)}`;
  const args = ['-c', comment, 'interpret-trailers', '--no-divider', ...options];
  return (await requireGit(PROBLEM, args, { input: `${message}\n` })).replace(/\n$/, '');
}

const toOptions = (trailers: readonly string[]): string[] =>
  trailers.map((trailer) => `--trailer=${trailer}`);

/** The cleanup options that `-s` and `--trailer` ask for. */
export async function describeTrailers(
  signoff: boolean,
  given: readonly string[],
): Promise<Pick<CleanupOptions, 'signoff' | 'trailers' | 'trailerOptions'>> {
  const [identity, lines] = await Promise.all([
    signoff ? requireGit(PROBLEM, ['var', 'GIT_COMMITTER_IDENT']) : undefined,
    given.length > 0 ? interpretTrailers('a', ['--only-trailers', ...toOptions(given)]) : '',
  ]);
  return {
    signoff: identity && `Signed-off-by: ${identity.replace(/>[^>]*$/, '>')}`,
    trailers: lines.split('\n').filter(Boolean),
    trailerOptions: given,
  };
}

/** Adds the trailers of `-s` and `--trailer` as `git commit` would, under the user's `trailer.*` settings. */
export async function addTrailersWithGit(
  message: string,
  cleanupOptions: CleanupOptions,
): Promise<string> {
  const { signoff, trailerOptions = [] } = cleanupOptions;
  if (message.trim() === '') return message;
  let signed = message;
  if (signoff) {
    const joins = endsInTrailers(message) || (await interpretTrailers(message, ['--parse'])) !== '';
    signed = appendTrailer(message, signoff, joins);
  }
  if (trailerOptions.length === 0)
    return addTrailers(signed, { trailers: cleanupOptions.trailers });
  return trimBlankLines(await interpretTrailers(signed, toOptions(trailerOptions)));
}
