import { expect, test } from 'vitest';
import { parseCommitRequest } from '../../../../src/cli/options/commit.ts';

const parse = (line) => parseCommitRequest(line.split(' '));

test.each([
  [
    '-anq --author A a.txt -- -b',
    { forGit: ['-a', '-n', '-q', '--author', 'A'], paths: ['a.txt', '-b'] },
  ],
  ['-samfix', { forGit: ['-a'], signoff: true, source: { kind: 'text', text: 'fix' } }],
  ['-Smy-key -uall', { forGit: ['-Smy-key', '-uall'], source: undefined }],
  [
    '--subject -n --date --yes',
    { fields: { subject: '-n' }, forGit: ['--date', '--yes'], unattended: false },
  ],
  ['--signo --no-signoff --trail=a:b', { signoff: false, trailers: ['a:b'], forGit: [] }],
  ['--scope a --scope b --field x=y=z', { fields: { scope: 'a,b', x: 'y=z' } }],
  [':typo :/src', { source: { kind: 'alias', name: 'typo' }, paths: [':/src'], unattended: true }],
  ['--amend --no-edit', { forGit: ['--amend'], unattended: true }],
])('%s', (line, understood) => {
  expect(parse(line)).toMatchObject(understood);
});
