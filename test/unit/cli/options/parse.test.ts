import { expect, test } from 'vitest';
import { parseCommandLine } from '../../../../src/cli/options/parse.ts';
import { formatRewordArguments } from '../../../../src/cli/options/reword.ts';

function parse(line) {
  const [command, ...args] = line.split(' ');
  return parseCommandLine(command, args);
}

test.each([
  ['check', { from: undefined, last: false, extends: [], words: [] }],
  ['check -sVf main -f dev', { strict: true, verbose: true, from: 'dev' }],
  ['check -x a --extends=b', { extends: ['a', 'b'] }],
  ['check --verbose=true --quiet=false', { verbose: true, quiet: false }],
  ['check --edit=MSG', { edit: true, words: ['MSG'] }],
  ['check --git-log-args --first-parent', { 'git-log-args': ['--first-parent'] }],
  ['check -- --last', { last: false, words: ['--last'] }],
  ['suggest --subject --force', { subject: '--force' }],
  ['reword HEAD -ym one -m two', { yes: true, message: ['one', 'two'], words: ['HEAD'] }],
])('%s', (line, understood) => {
  expect(parse(line)).toMatchObject(understood);
});

test.each([
  ['check --from', '--from needs a value', ['check', '--help']],
  ['summary --from --config=a', '--from needs a value', ['summary', '--help']],
  ['config --json=yes', '--json takes no value', ['config', '--help']],
  ['check a b', 'check does not take "b"', ['check', '--help']],
  ['check --print-config', 'check does not take "--print-config"', ['check', '--help']],
  ['lsp --constructor', 'lsp does not take "--constructor"', ['lsp', '--help']],
  ['init --dryrun', 'Did you mean --dry-run?', undefined],
])('%s is refused', (line, problem, ownCommand) => {
  expect(() => parse(line)).toThrow(
    expect.objectContaining({ message: expect.stringContaining(problem), ownCommand }),
  );
});

test('the advice to reword in the form repeats all but --yes and --dry-run', () => {
  const line = parse('reword -y --scope a HEAD --dry-run --subject=--yes --strict');
  expect(formatRewordArguments(line).join(' ')).toBe(
    'reword HEAD --scope a --subject=--yes --strict',
  );
});
