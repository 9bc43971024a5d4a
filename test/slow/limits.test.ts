import { expect, test } from 'vitest';
import { createRepo } from '../support/repo.ts';

const PRINT = ['cz-ink', '--yes', '--print', '-m', 'fix: it'];

// These wait out the real limits, so they run side by side.
test('a hang ends at its limit, and a rule that breaks down leaves the form alive', async () => {
  const ruled = (code) => `export default {
    plugins: [{ rules: { moody: ({ subject }) => { if (subject?.endsWith('boom')) { ${code} } return [true]; } } }],
    rules: { moody: [2, 'always'] } };`;
  const load = async (config) => {
    const repo = createRepo({ config });
    const { status, stderr } = await repo.run(PRINT);
    expect([status, stderr]).toEqual([
      2,
      'cz-ink: commitlint.config.mjs did not load within the limit of 30 s.\n',
    ]);
    await expect.poll(() => repo.processes()).toEqual([]);
  };
  const lint = async (code, said) => {
    const repo = createRepo({ config: ruled(code) });
    const terminal = await (await repo.form()).type('fix: boom').sees(said);
    expect([await terminal.type('ed').press('ctrl+s').exitCode(), repo.message()]).toEqual([
      0,
      'fix: boomed',
    ]);
  };
  await Promise.all([
    load('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);'),
    load('await new Promise(() => {});'),
    load("import { execSync } from 'node:child_process'; execSync('sleep 600');"),
    lint('throw new Error("no luck");', 'the rule threw an error: no luck'),
    lint('process.exit(3);', 'ended the process with status 3'),
    lint('return new Promise(() => {});', 'within the limit of 10 s'),
    lint('for (;;);', 'within the limit of 10 s'),
  ]);
});
