import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES, TOOLS } from '../support/paths.ts';
import { COMMITLINT, createRepo } from '../support/in-process.ts';

const FOLDER = join(FIXTURES, 'conventions');
const OPTIONS = ['type', 'scope', 'subject', 'body', 'breaking', 'issue'];
const names = fs.readdirSync(FOLDER).filter((name) => !name.endsWith('.md'));

const optionsFor = (fields) =>
  Object.entries(fields).map(([name, value]) =>
    OPTIONS.includes(name) ? `--${name}=${value}` : `--field=${name}=${value}`,
  );

/** Fills in the form as a person would: each field in turn, by the label that has the focus. */
async function fillIn(terminal, fields) {
  const focused = () => /❯ (\S+)/.exec(terminal.screen)?.[1].toLowerCase();
  await terminal.seesNo('reading the config');
  const left = { ...fields };
  for (let name = focused(); name !== 'commit'; name = focused()) {
    const key = name === 'issues' ? 'issue' : name;
    const value = left[key];
    left[key] = undefined;
    if (value) terminal.paste(value);
    terminal.press('tab');
    await terminal.until(() => focused() !== name && !terminal.screen.includes('reading the'));
  }
  terminal.press('enter');
}

/** A key by its name in tmux, such as `C-s` or `BSpace`, as the test driver names it. */
const renameKey = (key) =>
  ({ BSpace: 'backspace', BTab: 'shift+tab', DC: 'delete' })[key] ??
  key.replace(/^C-/, 'ctrl+').toLowerCase();

describe.each(names)('%s', (name) => {
  const cases = JSON.parse(fs.readFileSync(join(FOLDER, name, 'cases.json'), 'utf8'));
  const { needs = [], linter = true, hooks, setup, write = [], refuse = [] } = cases;

  /** The case's project. With `own`, commitlint is installed in it, as a hook needs it to be. */
  const createProject = async (own, branch = cases.branch) => {
    const repo = createRepo({
      hooks,
      packages: own
        ? [...new Set([...COMMITLINT, ...needs])]
        : needs.filter((each) => !each.startsWith('@commitlint/')),
    });
    fs.cpSync(join(FOLDER, name), repo.dir, { recursive: true });
    repo.git('config', 'user.name', 'Tester');
    repo.git('config', 'user.email', 't@example.com');
    if (branch) repo.git('checkout', '--quiet', '-b', branch);
    if (own && (hooks || setup)) repo.link('.bin', join(TOOLS, 'node_modules/.bin'));
    repo.env.PATH += delimiter + join(TOOLS, 'node_modules/.bin');
    if (setup) expect((await repo.run(setup)).status).toBe(0);
    return repo;
  };
  const hasHooks = Boolean(hooks ?? setup);
  const readCommitted = (repo) => (repo.commitCount() === 0 ? null : repo.message());

  const hasLists = ['types', 'scopes', 'choices', 'fields', 'minFields'].some((key) => cases[key]);
  const linters = linter && needs.length > 0 ? ['own', 'bundled'] : ['bundled'];
  test.each(hasLists ? linters : [])('lists what the %s commitlint takes', async (which) => {
    const repo = await createProject(which === 'own');
    const { stdout, stderr } = await repo.run('cz-ink config --json');
    expect(stderr).toBe('');
    const { types, fields, commitlint } = JSON.parse(stdout);
    expect(commitlint.bundled).toBe(which === 'bundled');
    if (cases.types) expect(types.map(({ value }) => value).sort()).toEqual(cases.types.toSorted());
    for (const [type, { offered, required }] of Object.entries(cases.scopes ?? {})) {
      const { scopes, scopeRequired } = types.find(({ value }) => value === type);
      expect([type, scopes.toSorted(), scopeRequired]).toEqual([
        type,
        offered.toSorted(),
        required,
      ]);
    }
    for (const [field, choices] of Object.entries(cases.choices ?? {})) {
      const found = fields.find((each) => each.name === field);
      expect(found.choices.toSorted()).toEqual(choices.toSorted());
    }
    if (cases.fields) expect(fields.map((each) => each.name)).toEqual(cases.fields);
    if (cases.minFields) expect(fields.length).toBeGreaterThanOrEqual(cases.minFields);
  });

  test.each(write)('the options and the form write $message', async ({ fields, message }) => {
    const own = await createProject(linter);
    const result = await own.run(['cz-ink', '--yes', '--print', ...optionsFor(fields)]);
    expect(result).toMatchObject({ status: 0, stdout: `${message}\n` });

    const repo = await createProject(hasHooks);
    const terminal = await repo.form();
    await fillIn(terminal, fields);
    expect(await terminal.exitCode()).toBe(0);
    expect(repo.message()).toBe(message);
  });

  const oneLiners = [...write.map(({ message }) => message), ...(cases.header_only ?? [])].filter(
    (message) => !message.includes('\n'),
  );
  test.each(oneLiners)('%s, typed straight through, is kept', async (header) => {
    const repo = await createProject(hasHooks);
    const terminal = (await repo.form()).type(header).press('ctrl+s');
    expect([await terminal.exitCode(), repo.message().split('\n')[0]]).toEqual([0, header]);
  });

  test.each(refuse)('$rule refuses $message', async ({ fields, rule }) => {
    const repo = await createProject(linter);
    expect(await repo.run(['cz-ink', '--yes', '--print', ...optionsFor(fields)])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(rule),
    });
  });

  test.each(cases.header_only ?? [])('-m keeps %s', async (header) => {
    const repo = await createProject(false);
    const result = await repo.run(['cz-ink', '--yes', '--print', '-m', header]);
    expect(result).toMatchObject({ status: 0, stdout: `${header}\n` });
  });

  const check = async (input) => {
    const { status, stdout } = await (
      await createProject(false)
    ).run('cz-ink check --json', { input });
    expect(status).toBe(1);
    return JSON.parse(stdout);
  };

  test.each(cases.fix ?? [])('$message is fixed as $fixed', async ({ message, fixed }) => {
    // Where there is no fix, `fixed` is the message as it was.
    expect((await check(message)).fixed).toBe(fixed ?? message);
  });

  test.each(cases.explain ?? [])('$message is explained', async (entry) => {
    const { problems } = await check(entry.message);
    const said = problems.map(({ message }) => message).join('\n');
    expect(said).not.toBe('');
    for (const text of entry.sees ?? []) expect(said).toContain(text);
    for (const text of entry.never ?? []) expect(said).not.toContain(text);
    if (entry.field)
      expect([...new Set(problems.map(({ field }) => field))]).toEqual([entry.field]);
  });

  test.each(cases.commit ?? [])('--yes commits $message', async ({ branch, fields, message }) => {
    const repo = await createProject(hasHooks, branch);
    const { status } = await repo.run(['cz-ink', '--yes', ...optionsFor(fields)]);
    expect([status === 0, readCommitted(repo)]).toEqual([message !== null, message]);
  });

  test.each(cases.form ?? [])('typing $type commits $message', async (entry) => {
    const repo = await createProject(hasHooks, entry.branch);
    const terminal = (await repo.form()).type(entry.type);
    for (const key of entry.press ?? []) {
      if (key.length === 1) terminal.type(key);
      else terminal.press(renameKey(key));
    }
    for (const text of entry.sees ?? []) await terminal.sees(text);
    if (entry.never) await terminal.sees(`│ ${(entry.message ?? entry.type).split('\n')[0]}`);
    if (entry.message === null) (await terminal.press('ctrl+s').sees('✖')).press('ctrl+c');
    else await terminal.commitGuess();
    expect([(await terminal.exitCode()) === 0, readCommitted(repo)]).toEqual([
      entry.message !== null,
      entry.message,
    ]);
    for (const text of entry.never ?? []) expect(terminal.everShown).not.toContain(text);
  });
});
