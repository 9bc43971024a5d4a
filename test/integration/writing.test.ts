import { describe, expect, test } from 'vitest';
import { createRepo } from '../support/in-process.ts';

const conventional = (rules) => ({ extends: ['@commitlint/config-conventional'], rules });

async function committed(repo, terminal) {
  expect(await terminal.press('ctrl+s').exitCode(), terminal.screen).toBe(0);
  return repo.message();
}

test('every field, reached with Enter, ends up in its place', async () => {
  const repo = createRepo();
  const terminal = await repo.form();
  terminal.type('fe\rapi\rdrop v1\rWhy | because.\rSecond line.\tv1 is gone\rCloses #1, Refs #2\r');
  await terminal.sees('press Enter to commit');
  expect(await terminal.press('enter').exitCode()).toBe(0);
  expect(repo.message()).toBe(
    'feat(api)!: drop v1\n\nWhy | because.\nSecond line.\n\nBREAKING CHANGE: v1 is gone\nCloses #1\nRefs #2',
  );
});

describe('the linter', () => {
  test('flags a capital before Enter, changes nothing itself, and offers a fix', async () => {
    const repo = createRepo();
    const terminal = (await repo.form()).type('fix: Close it');
    await terminal.sees('subject must not be sentence-case (subject-case)');
    await terminal.sees('^R → close it');
    await terminal.press('ctrl+s').sees('│ fix: Close it');
    expect(await committed(repo, terminal.press('ctrl+r'))).toBe('fix: close it');
  });

  test('leaves capitals that no rule minds', async () => {
    const repo = createRepo({ config: conventional({ 'subject-case': [0] }) });
    expect(await committed(repo, (await repo.form()).type('docs: API docs'))).toBe(
      'docs: API docs',
    );
  });

  test('fixes a mistyped type and scope, and a full stop', async () => {
    const repo = createRepo({ config: conventional({ 'scope-enum': [2, 'always', ['parser']] }) });
    const terminal = (await repo.form()).type('faet(praser): add it.');
    expect(await committed(repo, terminal.press('ctrl+r', 'ctrl+r', 'ctrl+r'))).toBe(
      'feat(parser): add it',
    );
  });

  test('does not blame a field that has not been reached', async () => {
    const repo = createRepo({ config: conventional({ 'body-empty': [2, 'never'] }) });
    const terminal = await (await repo.form()).type('fix: It').sees('subject-case');
    expect(terminal.screen).not.toContain('body-empty');
    await terminal.press('ctrl+r', 'ctrl+s').sees(/❯ Body.*\n.*body may not be empty/);
  });

  test.each([
    [0, 0, false],
    [1, 0, true],
    [2, undefined, true],
  ])('a rule at level %i', async (level, status, shown) => {
    const repo = createRepo({
      config: conventional({ 'subject-min-length': [level, 'always', 20] }),
    });
    const terminal = (await repo.form()).type('fix: short').press('ctrl+s');
    if (status === undefined) await terminal.sees('✖ subject must not be shorter');
    else expect(await terminal.exitCode()).toBe(status);
    expect(terminal.screen.includes('subject-min-length')).toBe(shown);
    expect(repo.commitCount()).toBe(status === 0 ? 1 : 0);
  });

  test.each([
    ['header-max-length', 'feat(a-long-scope)!: ', 'a'.repeat(9)],
    ['header-max-length', 'fix: ', `${'🎉'.repeat(12)}a`],
    ['header-max-length', 'fix: ', '修'.repeat(25)],
    ['subject-max-length', 'feat(a-long-scope): ', 'a'.repeat(30)],
  ])('agrees with the counter on %s for %s%s', async (rule, start, subject) => {
    const repo = createRepo({ config: conventional({ [rule]: [2, 'always', 30] }) });
    const terminal = (await repo.form()).type(`${start}${subject}b`);
    await (await terminal.sees('31/30')).sees(rule);
    await terminal.press('backspace').sees('30/30');
    expect(await committed(repo, terminal)).toBe(start + subject);
  });

  test('checks the scope again when the type changes, and all text stays', async () => {
    const repo = createRepo({
      config: `export default {
        plugins: [{ rules: { paired: ({ type, scope }) => [type !== 'docs' || scope !== 'api', 'docs has no api scope'] } }],
        rules: { paired: [2, 'always'], 'type-enum': [2, 'always', ['feat', 'docs']] },
      };`,
    });
    const terminal = (await repo.form()).type('feat(api): add it\rbody\t\t7');
    terminal.press(...Array(5).fill('shift+tab')).type('docs\t');
    await terminal.sees(/Scope.*\n.*docs has no api scope/);
    await terminal.sees('│ docs(api): add it\n │\n │ body\n │\n │ Refs: #7');
  });
});

describe('text', () => {
  test('is stored as typed, whatever a shell or git would make of it', async () => {
    const repo = createRepo();
    repo.git('config', 'commit.cleanup', 'strip');
    const subject = '-n "a" `b` $(date) C:\\new | it\'s';
    const terminal = (await repo.form()).type(`fix: ${subject}\r#12 stays\r\r\rend`);
    expect(await committed(repo, terminal)).toBe(`fix: ${subject}\n\n#12 stays\n\n\nend`);
  });

  test('wraps as prose, and code and addresses stay whole', async () => {
    const repo = createRepo({
      config: conventional({ 'body-max-line-length': [1, 'always', 30] }),
    });
    const [url, code] = [
      `https://example.com/${'x'.repeat(110)}`,
      '    const a = call(one, two, three, four);',
    ];
    const prose = 'one two three four five six seven';
    const terminal = (await repo.form())
      .type('docs: explain\r')
      .paste(`${prose}\n- ${prose}\n\nCode:\n\n${code}\n\n${url}`);
    expect(await committed(repo, terminal)).toBe(
      `docs: explain\n\none two three four five six\nseven\n- one two three four five six\n  seven\n\nCode:\n\n${code}\n\n${url}`,
    );
  });

  test.each([
    ['the body', 'fix: it\r', 'fix: it\n\none\ntwo\nthree'],
    ['the subject', 'fix: ', 'fix: one\n\ntwo\nthree'],
  ])('pasted with CRLF into %s submits nothing', async (_, typed, message) => {
    const repo = createRepo();
    const terminal = await (
      await repo.form()
    )
      .type(typed)
      .paste('one\r\ntwo\r\nthree\r\n')
      .sees('│ three');
    expect(repo.commitCount()).toBe(0);
    expect(await committed(repo, terminal)).toBe(message);
  });

  test('pasted whole into Type fills every field', async () => {
    const repo = createRepo();
    const message = 'feat(api)!: drop v1\n\nWhy.\n\nBREAKING CHANGE: gone\nCloses #1';
    const terminal = await (
      await repo.form()
    )
      .paste(message)
      .sees(/Breaking +gone.*\n.*Issues +Closes #1/);
    expect(await committed(repo, terminal)).toBe(message);
  });

  test('cleared with Ctrl-X comes back with Ctrl-Z', async () => {
    const repo = createRepo();
    const terminal = await (await repo.form()).type('fix: keep me').press('ctrl+x').sees('Cleared');
    expect(terminal.screen).not.toContain('keep me');
    expect(await committed(repo, terminal.press('ctrl+z'))).toBe('fix: keep me');
  });
});

describe('quick keys', () => {
  test('three Downs and Enter in one write all count', async () => {
    const repo = createRepo({
      config: { rules: { 'type-enum': [2, 'always', ['w', 'z', 'x', 'y']] } },
    });
    const terminal = (await repo.form()).press('down', 'down', 'down', 'enter', 'enter').type('it');
    expect(await committed(repo, terminal)).toBe('y: it');
  });
});

describe('scopes', () => {
  const config = conventional({ 'scope-enum': [2, 'always', ['api', 'web', '@shop/ui']] });

  test('are marked with Space', async () => {
    const repo = createRepo({ config });
    const terminal = (await repo.form()).type('fix\rapi web \rshare it');
    expect(await committed(repo, terminal)).toBe('fix(api,web): share it');
  });

  test('are passed over for a type that takes none', async () => {
    const repo = createRepo({ config: conventional({ 'scope-empty': [2, 'always'] }) });
    expect(await committed(repo, (await repo.form()).type('fix\rclose it'))).toBe('fix: close it');
  });
});

describe('other programs', () => {
  test('an editor that fails costs nothing', async () => {
    const repo = createRepo();
    const terminal = await repo.form('cz-ink', { env: { GIT_EDITOR: 'false' } });
    await terminal.type('fix: close it').press('ctrl+o').sees('The editor ended with status 1');
    expect(await committed(repo, terminal)).toBe('fix: close it');
  });

  test('F1 shows the keys', async () => {
    const terminal = await (
      await createRepo().form()
    )
      .press('f1')
      .sees('apply the fix that is shown');
    await terminal.press('escape').sees('❯ Type');
    expect(terminal.screen).not.toContain('apply the fix');
  });
});
