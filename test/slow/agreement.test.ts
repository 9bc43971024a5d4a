import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compose } from '../../src/message/compose.ts';
import { PLAIN_STYLE } from '../../src/message/style.ts';
import { tool } from '../support/paths.ts';
import { holds, line, lines } from '../support/property.ts';
import { COMMITLINT, createRepo } from '../support/in-process.ts';

const when = fc.constantFrom('always', 'never');
const level = fc.constantFrom(0, 1, 2, 2);
const rule = (...values) => fc.tuple(level, when, ...values);
const limit = fc.tuple(level, fc.constant('always'), fc.integer({ min: 10, max: 60 }));
const cases = fc.constantFrom('lower-case', 'sentence-case', 'kebab-case');
const RULES = {
  'scope-enum': rule(fc.subarray(['api', 'web'])),
  'scope-empty': rule(),
  'scope-case': rule(cases),
  'subject-case': rule(cases),
  'subject-full-stop': rule(fc.constant('.')),
  'subject-exclamation-mark': rule(),
  'subject-max-length': limit,
  'header-max-length': limit,
  'body-max-line-length': limit,
  'body-leading-blank': rule(),
  'body-empty': rule(),
  'footer-empty': rule(),
  'references-empty': rule(),
};
const config = fc.record({
  extends: fc.constantFrom([], ['@commitlint/config-conventional']),
  rules: fc
    .shuffledSubarray(Object.keys(RULES), { minLength: 1, maxLength: 3 })
    .chain((names) => fc.record(Object.fromEntries(names.map((name) => [name, RULES[name]])))),
});
const answers = fc.record({
  type: fc.constantFrom('feat', 'fix', 'fix', 'Wip'),
  scope: fc.constantFrom('', 'api', 'api,web', 'Other'),
  subject: fc.constantFrom('close it', 'close it', 'Close it.', '修复 🎉'),
  body: fc.oneof(fc.constant(''), lines),
  breaking: fc.constantFrom('', '', 'it is gone'),
  issue: fc.constantFrom('', '7', 'Closes #1'),
});
const optionsFor = (fields) =>
  Object.entries(fields).flatMap(([name, value]) => (value ? `--${name}=${value}` : []));

test('what cz-ink accepts the commitlint command accepts, and the reverse', async () => {
  const repo = createRepo({ packages: COMMITLINT });
  const commitlint = (input) =>
    repo.run([process.execPath, tool('@commitlint/cli/cli.js')], { input });
  const statuses = new Set();
  await holds(
    fc.asyncProperty(config, answers, async (given, fields) => {
      repo.write('.commitlintrc.json', JSON.stringify(given));
      const plain = `${compose({ fields: { ...fields, issues: fields.issue } }, PLAIN_STYLE)}\n`;
      const [checked, theirs] = await Promise.all([
        repo.run('cz-ink check', { input: plain }),
        commitlint(plain),
      ]);
      expect(checked.status, checked.stderr + theirs.stdout).toBe(theirs.status);
      statuses.add(theirs.status);
      // cz-ink may wrap a body or leave a ! out, and so accept fields whose plain message is refused.
      const written = await repo.run(['cz-ink', '--yes', '--print', ...optionsFor(fields)]);
      if (written.status === 0) expect((await commitlint(written.stdout)).status).toBe(0);
      else expect([written.status, theirs.status], written.stderr).toEqual([1, 1]);
    }),
    20,
  );
  expect([...statuses].sort()).toEqual([0, 1]);
}, 600_000);

test('what git stores is what was shown', async () => {
  const repo = createRepo({ config: { rules: { 'body-max-line-length': [1, 'always', 30] } } });
  repo.git('config', 'commit.cleanup', 'strip');
  await holds(
    fc.asyncProperty(line, lines, async (subject, body) => {
      const command = [
        'cz-ink',
        '--yes',
        '--allow-empty',
        '--type=fix',
        `--subject=${subject}`,
        `--body=${body}`,
      ];
      const [shown] = await Promise.all([repo.run([...command, '--print']), repo.run(command)]);
      expect(`${repo.message()}\n`).toBe(shown.stdout);
    }),
    15,
  );
}, 600_000);
