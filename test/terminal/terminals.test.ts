import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

const count = (text, part) => text.split(part).length - 1;
const AFTER_HISTORY = ['sh', '-c', 'seq -f "old line %g" 40; exec cz-ink'];
const HISTORY = Array.from({ length: 40 }, (_, at) => `old line ${at + 1}`).join('\n');
const ONLY_GIT_FOLLOWS = new RegExp(`^${HISTORY}\nRunning git commit: .*\n\\[main `);

describe('small windows', () => {
  test('40 by 12 with 300 scopes', async () => {
    const scopes = Array.from({ length: 300 }, (_, at) => `scope-${at}`);
    const repo = createRepo({
      config: {
        extends: ['@commitlint/config-conventional'],
        rules: { 'scope-enum': [2, 'always', scopes] },
      },
    });
    const terminal = await repo.form(AFTER_HISTORY, { columns: 40, rows: 12 });
    await terminal.type('fix\r').sees('1 of 301');
    await terminal.type('287').sees('› scope-287');
    expect(await terminal.type('\rclose it').press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix(scope-287): close it');
    expect(terminal.everything).toMatch(ONLY_GIT_FOLLOWS);
  });

  test('a body of 40 lines in 10 rows', async () => {
    const repo = createRepo();
    const body = Array.from({ length: 40 }, (_, at) => `row ${at}`).join('\n');
    const terminal = await repo.form(AFTER_HISTORY, { rows: 10 });
    await terminal.type(`fix: it\r${body.replaceAll('\n', '\r')}`).sees('row 39');
    await terminal.press(...Array(39).fill('up')).sees('row 0');
    expect(await terminal.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe(`fix: it\n\n${body}`);
    expect(terminal.everything).toMatch(ONLY_GIT_FOLLOWS);
  });
});

test.each([
  ['at the top', 'cz-ink', ''],
  ['at the bottom', AFTER_HISTORY, `${HISTORY}\n`],
])('resizing from 120 to 50 and back, %s, leaves one frame', async (_, command, history) => {
  // Beside a diff, every row is as wide as the window, and the rewrapped frame would not fit in it.
  const repo = createRepo({ files: { '.czrc': '{ "diff": false }' } });
  const terminal = await (await repo.form(command, { columns: 120 })).sees(/change\.txt +\+1/);
  await terminal
    .type('fix(api): a subject that is long enough to wrap when narrow')
    .sees('│ fix(api): a subject that is long enough to wrap when narrow');
  await terminal
    .resize(50, 30)
    .type(' too')
    .sees(/^ {12}too$/m);
  expect([count(terminal.everything, ' main'), count(terminal.everything, 'Subject')]).toEqual([
    1, 1,
  ]);
  await terminal
    .resize(120, 30)
    .type('!')
    .sees('Subject   a subject that is long enough to wrap when narrow too!');
  expect(terminal.everything.startsWith(`${history} main · default rules\n`)).toBe(true);
  expect([count(terminal.everything, 'Subject'), terminal.cursor.before.slice(-4)]).toEqual([
    1,
    'too!',
  ]);
});

describe('surroundings', () => {
  const open = async (env) =>
    (await createRepo().form('cz-ink', { env })).type('fix: Close it').sees('subject-case');

  test('CI=true still gives the form', async () => {
    expect((await open({ CI: 'true' })).screen).toContain('❯ Subject');
  });

  test('NO_COLOR gives no colour, and symbols say the same', async () => {
    const { raw, screen } = await open({ NO_COLOR: '1' });
    expect(raw).not.toMatch(/\x1b\[[\d;]*m/);
    expect(screen).toMatch(/✔ Type[^]*✖ subject/);
  });

  test('no colour is white, black or a background, so a light theme suits', async () => {
    const codes = new Set((await open()).raw.match(/(?<=\x1b\[)[\d;]+(?=m)/g));
    expect([...codes].filter((code) => !/^([1-4]|2[2-4]|3[1-69])$/.test(code))).toEqual([]);
    expect(codes).toContain('31');
  });

  test('a locale that is not UTF-8 gets ASCII', async () => {
    expect((await open({ LC_ALL: 'C' })).raw).toMatch(/^[\0-\x7f]*$/);
  });

  test('a screen reader gets words', async () => {
    const terminal = await open({ INK_SCREEN_READER: 'true' });
    expect(terminal.screen).toMatch(
      /done: Type +fix[^]*focused: Subject +Close it[^]*error: subject must/,
    );
    expect(terminal.cursor.before).toMatch(/Close it$/);
  });

  test('TERM=dumb gets a refusal', async () => {
    const terminal = createRepo().open('cz-ink', { env: { TERM: 'dumb' } });
    expect([await terminal.exitCode(), terminal.raw]).toEqual([
      2,
      expect.stringMatching(/^cz-ink: this terminal \(TERM=dumb\).*\r\n.*--yes/),
    ]);
  });
});

describe('after', () => {
  const ENDINGS = [
    ['a commit', 0, (terminal) => terminal.press('ctrl+s')],
    ['Ctrl-C', 130, (terminal) => terminal.press('ctrl+c')],
    ...Object.entries({ SIGINT: 130, SIGTERM: 143, SIGHUP: 129 }).map(([signal, status]) => [
      signal,
      status,
      (_, repo) =>
        process.kill(
          repo.processes().find(({ command }) => /^node .*bin\/cz-ink/.test(command)).pid,
          signal,
        ),
    ]),
  ];

  test.each(ENDINGS)(
    '%s, the terminal is restored and no process is left',
    async (_, status, end) => {
      const repo = createRepo();
      const terminal = await repo.form(['sh', '-c', 'cz-ink; echo "status $?"; stty -a']);
      end(await terminal.type('fix: it').sees('│ fix: it'), repo);
      await terminal.exitCode();
      expect(terminal.screen).toMatch(new RegExp(`status ${status}\\n[^]* icanon .* echo `));
      expect(terminal.screen).not.toContain('Subject');
      expect([terminal.isRestored, repo.drafts().length]).toEqual([true, status === 0 ? 0 : 1]);
      await terminal.until(() => repo.processes().length === 0);
    },
  );

  test("a crash of the linter's process, the form goes on", async () => {
    const repo = createRepo();
    const terminal = await (await repo.form()).type('fix: It').sees('subject-case');
    process.kill(
      repo.processes().find(({ command }) => command.includes('child.cjs linter')).pid,
      'SIGKILL',
    );
    expect(await terminal.type(' lives').press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toBe('fix: it lives');
  });
});
