import { expect, test } from 'vitest';
import { addTrailersWithGit, describeTrailers } from '../../../src/git/trailers.ts';
import { enterRepo } from './open-repo.ts';

test.each([
  'fix: it',
  'fix: it\n\nRefs: #1',
  'fix: it\n\nCloses #1',
  'fix: it\n\nSigned-off-by: Test <test@example.com>',
])('-s and --trailer add to %j what git commit adds', async (message) => {
  const repo = enterRepo({}, { 'trailer.see.key': 'See-also' });
  repo.git('commit', '--allow-empty', '-m', message, '-s', '--trailer', 'see=docs');
  const options = await describeTrailers(true, ['see=docs']);
  expect(await addTrailersWithGit(message, options)).toBe(repo.message());
});
