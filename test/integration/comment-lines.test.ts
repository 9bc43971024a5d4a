// commitlint's hook passes over the lines that git would take for comments, also where git keeps them.
import { expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';
import { tool } from '../support/paths.ts';

const LONG = 'word '.repeat(10).trim();

test.each([
  ['body-empty', [2, 'never'], '#12 is the cause.\n# More', 1],
  ['body-empty', [2, 'never'], '#12 is the cause.\nIt leaked.', 0],
  ['body-empty', [2, 'always'], '# A note', 0],
  ['body-min-length', [2, 'always', 20], `Short.\n# ${LONG}`, 1],
  ['body-max-line-length', [2, 'always', 20], `Short.\n# ${LONG}`, 0],
  ['body-full-stop', [2, 'always', '.'], 'It leaked\n# See above.', 1],
  ['references-empty', [2, 'never'], '#12 is the cause.', 1],
  ['footer-empty', [2, 'never'], 'Why.\n\n#12', 1],
  ['body-empty', [2, 'never'], '; A note', 1, ';'],
  ['body-empty', [2, 'never'], '#x is text', 0, ';'],
  ['body-empty', [2, 'never'], '# A note', 1, 'auto'],
])('%s %j gives the body %j the verdict of the hook', async (rule, setting, body, status, char) => {
  const message = `fix: it\n\n${body}`;
  const repo = createRepo({ config: { rules: { [rule]: setting } }, files: { message } });
  if (char) repo.git('config', 'core.commentChar', char);
  const hook = await repo.run([tool('.bin/commitlint'), '--edit', 'message']);
  const own = await repo.run(['cz-ink', '--yes', '-m', message]);
  expect([own.status, hook.status]).toEqual([status, status]);
  if (status === 0) expect(repo.message()).toBe(message);
});

test('the form says why a body of # lines counts as empty', async () => {
  const repo = createRepo({ config: { rules: { 'body-empty': [2, 'never'] } } });
  const form = await repo.form(['cz-ink', '-m', 'fix: it\n\n# Why']);
  await form.press('ctrl+s').sees(/body may not be empty.*skips lines that start with #/);
  expect(repo.commitCount()).toBe(0);
});

test('a header that starts with # is still linted', async () => {
  const repo = createRepo({ config: { rules: { 'header-max-length': [2, 'always', 20] } } });
  expect((await repo.run(['cz-ink', '--yes', '-m', `#7 ${LONG}`])).status).toBe(1);
});
