import { expect, test } from 'vitest';
import { scanCommitArguments, toCommitOrPassThrough } from '../../../../src/cli/options/commit.ts';

const parse = (line) => toCommitOrPassThrough(scanCommitArguments(line.split(' ')));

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

test.each([
  ['--fixup', { fixup: { revision: undefined }, forGit: [] }],
  ['--fixup -a --yes', { all: true, unattended: true }],
  ['--fixup -- src', { paths: ['src'] }],
  ['--fixup HEAD~', { withFiles: { fixup: { revision: 'HEAD~' } } }],
  ['--fix HEAD~ -a', { gitArguments: ['--fix', 'HEAD~', '-a', '--'] }],
  ['-m --from-history', { source: { text: '--from-history' } }],
])('%s', (line, request) => {
  expect(parse(line)).toMatchObject(request);
});

test.each(['--fixup=amend:HEAD', '--fixup HEAD -a', '--squash HEAD', '--fixup HEAD -m why'])(
  '%s never opens Files',
  (line) => expect(parse(line)).toEqual({ gitArguments: [...line.split(' '), '--'] }),
);

test.each([
  ['--yes -m x --fix', 'Write --autofix'],
  ['--fixup --amend', 'Name the commit'],
  ['--json', 'Add --yes'],
  ['--autofix', 'Add --yes'],
  ['--repeat --yes', '--repeat opens the form'],
  ['--yes --json --squash HEAD', '--json cannot'],
  ['--from-histroy', 'Did you mean --from-history'],
])('%s is refused', (line, advice) => {
  expect(() => parse(line)).toThrow(advice);
});
