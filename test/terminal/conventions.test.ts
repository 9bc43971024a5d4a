import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FIXTURES } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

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
  for (let name = focused(); name !== 'commit'; name = focused()) {
    const value = fields[name === 'issues' ? 'issue' : name];
    if (value) terminal.paste(value);
    terminal.press('tab');
    await terminal.until(() => focused() !== name && !terminal.screen.includes('reading the'));
  }
  terminal.press('enter');
}

describe.each(names)('%s', (name) => {
  const cases = JSON.parse(fs.readFileSync(join(FOLDER, name, 'cases.json'), 'utf8'));
  const { needs = [], linter = true, write = [], refuse = [] } = cases;
  const project = (own) => {
    const repo = createRepo({
      packages: own
        ? ['@commitlint/cli', ...needs]
        : needs.filter((each) => !each.startsWith('@commitlint/')),
    });
    fs.cpSync(join(FOLDER, name), repo.dir, { recursive: true });
    return repo;
  };

  describe.each(linter ? ['own', 'bundled'] : ['bundled'])('with the %s commitlint', (which) => {
    test('offers what the linter takes', async () => {
      const { stdout, stderr } = await project(which === 'own').run('cz-ink config --json');
      expect(stderr).toBe('');
      const { types, fields, commitlint } = JSON.parse(stdout);
      expect(commitlint.bundled).toBe(which === 'bundled');
      if (cases.types)
        expect(types.map(({ value }) => value).sort()).toEqual(cases.types.toSorted());
      for (const [type, { offered, required }] of Object.entries(cases.scopes ?? {})) {
        const { scopes, scopeRequired } = types.find(({ value }) => value === type);
        expect([type, scopes.toSorted(), scopeRequired]).toEqual([
          type,
          offered.toSorted(),
          required,
        ]);
      }
      for (const [field, choices] of Object.entries(cases.choices ?? {})) {
        expect(fields.find((each) => each.name === field).choices.toSorted()).toEqual(
          choices.toSorted(),
        );
      }
    });

    test('writes and refuses', async () => {
      const repo = project(which === 'own');
      for (const { fields, message } of write) {
        const result = await repo.run(['cz-ink', '--yes', '--print', ...optionsFor(fields)]);
        expect(result).toMatchObject({ status: 0, stdout: `${message}\n` });
      }
      for (const { fields, rule } of refuse) {
        const result = await repo.run(['cz-ink', '--yes', '--print', ...optionsFor(fields)]);
        expect(result).toMatchObject({
          status: 1,
          stdout: '',
          stderr: expect.stringContaining(rule),
        });
      }
    });
  });

  test.each(write)('the form commits $message', async ({ fields, message }) => {
    const repo = project(false);
    const terminal = await repo.form();
    await fillIn(terminal, fields);
    expect(await terminal.exitCode()).toBe(0);
    expect(repo.message()).toBe(message);
  });
});
