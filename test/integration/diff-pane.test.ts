import fs from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CONVENTIONAL, createRepo } from '../support/in-process.ts';

const PAGE_DOWN = '\x1b[6~';
const PAGE_UP = '\x1b[5~';
const numbered = (count, name = 'line') =>
  Array.from({ length: count }, (_, at) => `${name} ${at + 1}\n`).join('');

/** A repository in which a.txt has two changes, far apart, and b.txt has one. Nothing is staged. */
function createChanged(options) {
  const files = { 'a.txt': numbered(20), 'b.txt': 'old word\n', ...options?.files };
  const repo = createRepo({ config: CONVENTIONAL, staged: false, ...options, files });
  repo.git('add', '.');
  repo.git('commit', '-m', 'chore: start');
  repo.write('a.txt', numbered(20).replace('line 2\n', 'first\n').replace('line 18\n', 'second\n'));
  repo.write('b.txt', 'new word\n');
  return repo;
}

function createStaged(options) {
  const repo = createChanged(options);
  repo.git('add', '.');
  return repo;
}

describe('while the message is written, the diff stands', () => {
  test('beside the fields in a wide window', async () => {
    const form = await createStaged().form('cz-ink', { columns: 160, rows: 40 });
    await form.type('fix: it').sees(/Files +a\.txt, b\.txt {2}\+3 −3 +│ a\.txt ─+ file 1 of 2\n/);
    await form.sees(/│ +2 \+first\n[^]*Commit .*\n.*\n │ fix: it[^]*M a\.txt[^]*│ +1 \+new word\n/);
  });

  test('below them at 80×24, even while every type is listed', async () => {
    const form = await createStaged().form('cz-ink', { columns: 80, rows: 24 });
    await form.sees(/revert[^]*Commit\n[^]*\n +2 \+first/);
    for (const type of ['feat', 'fix', 'chore', 'revert']) expect(form.screen).toContain(type);
  });

  test('below a list of files that would fill the window', async () => {
    const repo = createChanged();
    for (let at = 0; at < 30; at++) repo.write(`new-${at}.txt`, 'new\n');
    const form = await repo.form('cz-ink', { columns: 80, rows: 24 });
    await form.sees(/new-12\.txt[^]*\n +Type · Scope · Subject[^]*\n +2 -line 2/);
  });

  test('below a long body at 80×24, with a changed line', async () => {
    const form = await createStaged().form('cz-ink', { columns: 80, rows: 24 });
    await form.type(`fix: it\r${'some more words '.repeat(40)}end`).sees(/end\n[^]*2 -line 2/);
  });

  test('nowhere in a window that has no room', async () => {
    const form = await createStaged().form('cz-ink', { columns: 40, rows: 12 });
    await form.type('fix: it').sees(/a\.txt, b\.txt[^]*Commit[^]*│ fix: it/);
    expect(form.screen).not.toContain('first');
  });

  test('nowhere when the config turns it off', async () => {
    const form = await createStaged({ files: { '.czrc': '{ "diff": false }' } }).form();
    await form.type('fix: it').sees(/\+3 −3[^]*│ fix: it/);
    expect(form.raw).not.toContain('first');
  });
});

describe('while the config of a first run loads,', () => {
  const HOLD =
    "import fs from 'node:fs'; while (fs.existsSync('.git/hold')) await new Promise((r) => setTimeout(r, 20));";
  const withPrompt = (prompt) =>
    `${HOLD} export default { extends: ['@commitlint/config-conventional'], prompt: { ${prompt} } };`;
  async function openHeld(repo, command) {
    repo.write('.git/hold', '');
    const form = await repo.open(command).sees('Subject');
    return { form, release: () => fs.rmSync(repo.path('.git/hold')) };
  }

  test('the files show, and the diff only once the config has allowed it', async () => {
    const { form, release } = await openHeld(createChanged({ config: withPrompt('') }));
    await form.type('b.t').sees(/❯ Files +b\.t[^]*b\.txt +\+\d/);
    expect(form.everShown).not.toMatch(/\.txt ─/);
    release();
    await form.sees(/b\.txt ─[^]*\+\w/);
    await form.press('enter').sees(/✔ Files +b\.txt[^]*feat/);
  });

  test.each([
    [
      'rename the words',
      /Subject +rename the words[^]*│ …: rename the words/,
      /│ \w+: rename the words/,
    ],
    ['fix the words', /Subject +.*the words/, /│ fix: .*the words/],
    ['docs: explain it', /Type +docs[^]*│ docs: explain it/, /✔ Type +docs/],
  ])('"%s" stands in the subject', async (typed, meanwhile, afterwards) => {
    const { form, release } = await openHeld(createStaged({ config: withPrompt('') }));
    await form.sees('reading the config');
    await form.type(typed).sees(meanwhile);
    release();
    await form.sees(/[✔~?] Type/);
    await form.sees(afterwards);
  });

  test('hunks that were opened meanwhile get their room, also afterwards', async () => {
    const { form, release } = await openHeld(createChanged({ config: withPrompt('') }));
    const bothHunks = /1 of 2 hunks[^]*› ◉ +2 -line 2[^]* ○ +18 -line 18/;
    await form.press('down', 'right').sees(/0 of 2 hunks[^]*○ +18 -line 18/);
    await form.press('space').sees(bothHunks);
    release();
    await form.press('enter').sees('revert');
    await form.press('shift+tab', 'down', 'right').sees(bothHunks);
  });

  test('a sentence that is cancelled comes back as the subject', async () => {
    const repo = createStaged({ config: withPrompt('') });
    const { form, release } = await openHeld(repo);
    await (await form.type('rename the words').sees('…: rename')).press('ctrl+c').exitCode();
    release();
    await (await repo.form()).sees(/Subject +rename the words[^]*│ \w+: rename the words/);
  });

  const OFF = '{ "diff": false }';
  test.each([
    ["commitlint's config", { config: withPrompt('diff: false') }],
    ['a .czrc in UTF-16', { files: { '.czrc': Buffer.from(`\ufeff${OFF}`, 'utf16le') } }],
    ['a file that czConfig names', { files: { '.czrc': 'czConfig: x.json', 'x.json': OFF } }],
    [
      'an imported file',
      { files: { 'cz.config.cjs': "module.exports = require('./x');", 'x.json': OFF } },
    ],
    ['the file of --config', { files: { 'x.json': OFF } }, 'cz-ink --config x.json'],
    ["the user's own config", {}, 'cz-ink', '.config/.czrc'],
  ])('the diff stays off where %s turns it off', async (_, options, command, personal) => {
    const repo = createStaged({ config: withPrompt(''), ...options });
    if (personal) repo.write(relative(repo.dir, join(repo.home, personal)), OFF);
    const { form, release } = await openHeld(repo, command);
    await form.sees('+3 −3');
    release();
    await form.type('fix: it').sees(/✔ Type[^]*│ fix: it/);
    expect(form.raw).not.toMatch(/first|─/);
  });
});

test.each([
  ['cz-ink -a', (repo) => repo, /\+first[^]*\+new word/],
  ['cz-ink b.txt', (repo) => repo, /Files +b\.txt[^]*\+new word/],
  ['cz-ink --amend', (repo) => repo.git('commit', '-m', 'fix: b', 'b.txt'), /\+new word/],
  ['cz-ink reword HEAD', (repo) => repo.git('commit', '-m', 'fix: b', 'b.txt'), /\+new word/],
])('%s shows its own change', async (command, prepare, expected) => {
  const repo = createChanged();
  prepare(repo);
  await (await repo.form(command, { columns: 140, rows: 40 })).sees(expected);
});

test('PgDn passes over no line, goes on into the next file, and PgUp comes back', async () => {
  const repo = createRepo({ staged: false });
  repo.stage('a.txt', numbered(20, 'aa'));
  repo.stage('b.txt', numbered(20, 'bb'));
  const form = await repo.form('cz-ink', { columns: 80, rows: 24 });
  await form.type('fix: it').sees(/│ fix: it[^]*\+aa 1\n/);
  const seen = [];
  const read = () => form.screen.match(/(?<=\+)[ab]+ \d+/g) ?? [];
  while (!seen.includes('bb 20')) {
    await form.until(
      () =>
        read().length > 0 && !seen.includes(read()[0]) && !/─ file \d of 2\n\n/.test(form.screen),
    );
    seen.push(...read());
    form.send(PAGE_DOWN);
  }
  expect(seen.join('\n')).toBe((numbered(20, 'aa') + numbered(20, 'bb')).trim());
  await form.send(PAGE_UP.repeat(9)).sees('+aa 1\n');
});

test('a long line is cut at its start where the change lies beyond the edge', async () => {
  const line = (word) => `${'some words '.repeat(12)}${word};\n`;
  const repo = createChanged({ files: { 'b.txt': line('before') } });
  repo.stage('b.txt', line('after'));
  await (await repo.form()).sees(/-….*words before;\n +1 \+….*words after;/);
});

test('a file is shown as text, and conflict markers get a warning', async () => {
  const repo = createRepo({ staged: false });
  repo.stage('a.txt', '<<<<<<< ours\n\x1b]0;title\x07\x1b[2J\n>>>>>>> theirs\n');
  const form = await repo.form('cz-ink', { rows: 40 });
  await form.sees(/▲ conflict markers are left in a\.txt[^]*\+\^\[\]0;title\^G\^\[\[2J/);
  expect(form.raw).not.toContain('\x1b]0;');
});

describe('in Files', () => {
  test('the diff follows the highlight', async () => {
    const form = await createChanged().form();
    await form.press('down').sees('+first');
    await (await form.press('down').sees('+new word')).seesNo('+first');
  });

  test('a hunk is marked and committed, with keys that outrun its reading', async () => {
    const repo = createChanged();
    const form = await repo.form();
    form.type('a.t').press('right', 'down', 'space', 'enter').type('fix: it').press('ctrl+s');
    expect(await form.exitCode()).toBe(0);
    expect(repo.git('show', 'HEAD:a.txt')).toBe(numbered(20).replace('line 18\n', 'second\n'));
    expect(repo.git('status', '--short')).toBe(' M a.txt\n M b.txt\n');
  });

  test('on a partly marked file, Space marks all of it, then none, and then the part again', async () => {
    const repo = createChanged();
    const form = await repo.form();
    await form
      .press('down', 'right', 'space')
      .sees(/1 of 2 hunks[^]*› ◉ +2 -line 2[^]* ○ +18 -line 18/);
    await form.press('left', 'space').sees('◉ M a.txt');
    await form.press('space').sees('○ M a.txt');
    await form.press('space').sees(/◐ M a\.txt[^]*1 of 2 hunks/);
    expect(repo.git('diff', '--cached')).toBe('');
  });

  test.each(['', '.txt'])(
    "on the row for all files, → opens the first one's hunks: %j",
    async (filter) => {
      const form = await createChanged().form();
      if (filter) form.type(filter).press('up');
      await form.sees(/› ○ all[^]*→ hunks/);
      await form.press('right', 'space').sees(/› ◐ M a\.txt/);
      await form.sees('1 of 2 hunks');
    },
  );

  test('in hunks, the arrows go on to the next file, and back', async () => {
    const form = await createChanged().form();
    await form.press('down', 'right', 'down', 'down').sees(/b\.txt ─[^]*› ○ +1 -old word/);
    await form.press('up').sees(/a\.txt ─[^]*› ○ +18 -line 18/);
  });

  test('Shift-Down scrolls the diff, and leaves the highlight', async () => {
    const form = await createChanged().form('cz-ink', { columns: 80, rows: 16 });
    await form.press('down').sees(/─.*\n +1 {2}line 1\n/);
    await form.send('\x1b[1;2B').sees(/› ○ M a\.txt[^]*─.*\n +4 {2}line 4\n/);
  });

  test('Enter takes the highlighted file without a filter', async () => {
    const form = await createChanged().form();
    await form.press('down', 'down', 'enter').sees(/✔ Files +b\.txt .*1 left out/);
    await form.sees('^Y commit, then the rest');
  });

  test('Enter takes the only file', async () => {
    const repo = createChanged();
    repo.git('checkout', 'a.txt');
    await (await repo.form()).press('enter').sees(/✔ Files +b\.txt/);
  });

  test.each([
    ['add postcode validation', 'address.js'],
    ['fix the rounding', 'fixtures/a.js'],
    ['Update the notes', 'updater.js'],
  ])('%j starts the message, though %s matches its first word', async (typed, path) => {
    const repo = createChanged();
    repo.write(path, 'new\n');
    const form = await repo.form();
    await form.type(typed).sees(new RegExp(`❯ Subject +${typed}`, 'i'));
    await form.press('ctrl+s').sees('0 of 3 marked');
  });

  test('hunks can be picked at 40×12', async () => {
    const form = createChanged().open('cz-ink', { columns: 40, rows: 12 });
    await form.press('down', 'right', 'down', 'space').sees(/› ◉ +18 -line 18\n +18 \+second/);
  });

  test('a binary says that it goes only whole', async () => {
    const repo = createChanged();
    fs.writeFileSync(repo.path('logo.png'), Buffer.from([0, 1, 2]));
    await (await repo.form()).type('logo').press('right').sees('It goes in whole or not at all.');
  });

  test('one row marks all matches', async () => {
    const repo = createChanged();
    for (const name of ['x', 'y', 'z']) repo.write(`aria/${name}.js`, name);
    const form = await repo.form();
    await form
      .type('aria/')
      .press('up', 'space')
      .sees(/3 of 5 marked[^]*› ◉ all 3 matches/);
  });

  test('Enter takes the highlighted match while nothing is marked', async () => {
    const form = await createChanged().form();
    await form.type('b.t\r').sees(/✔ Files +b\.txt .*1 left out/);
  });

  test.each([
    ['feat(api): add passkey login', 'feat(api): add passkey login'],
    ['fix: a (b) and c', 'fix: a (b) and c'],
    ['add a passkey', /^\w+: add a passkey$/],
    ['修复列表分页', /^\w+: 修复列表分页$/],
  ])('%j goes to the header, and Ctrl-S comes back for the files', async (typed, expected) => {
    const repo = createChanged({ files: { 'README.md': 'old\n' } });
    repo.write('README.md', 'new\n');
    const form = await repo.form();
    await form
      .type(typed)
      .press('ctrl+s')
      .sees(/❯ Files.*0 of 3 marked[^]*Mark at least one/);
    await form.press('space').sees(/│ \w+(\(api\))?: /);
    await form.sees('3 of 3 marked');
    expect(await form.press('ctrl+s').exitCode()).toBe(0);
    expect(repo.message()).toMatch(expected);
  });

  test('a filter without a match says so', async () => {
    await (await createChanged().form()).type('zzz').sees('no file matches');
  });

  test('a long list uses the height of the window', async () => {
    const repo = createChanged();
    for (let at = 10; at < 70; at++) repo.write(`f${at}.txt`, 'x\n');
    await (await repo.form('cz-ink', { columns: 140, rows: 50 })).sees('f40.txt');
  });
});

test('"commit and continue" returns to Files, with the commit above', async () => {
  const repo = createChanged();
  const form = await repo.form();
  await form
    .type('a.t\rfix: one\r?continue\r')
    .sees(/✔ .*fix: one\n main\n\n ❯ Files.*0 of 1 marked/);
  expect(await form.press('space', 'enter').type('fix: two').press('ctrl+s').exitCode()).toBe(0);
  expect(repo.git('log', '--format=%s')).toBe('fix: two\nfix: one\nchore: start\n');
});

test('one key takes the files that a failed hook rewrote', async () => {
  const repo = createStaged();
  repo.hook('pre-commit', 'grep -q tidy b.txt || { echo tidy > b.txt; exit 1; }');
  expect(await (await repo.form()).type('fix: it').press('ctrl+s').giveUp()).toBe(1);
  const form = await (
    await repo.form()
  ).sees('The hook rewrote b.txt. Ctrl-R takes the new versions.');
  expect(await form.press('ctrl+r', 'ctrl+s').exitCode()).toBe(0);
  expect(repo.git('show', 'HEAD:b.txt')).toBe('tidy\n');
});

test('both rows of a long line lose their start alike, and a rename has no count', async () => {
  const long = 'word '.repeat(200);
  const repo = createChanged({ files: { 'c.txt': `${long}end\n`, 'old.txt': 'moved\n' } });
  repo.stage('c.txt', `${long}end more\n`);
  repo.git('mv', 'old.txt', 'new.txt');
  const form = await repo.form('cz-ink', { columns: 160, rows: 40 });
  await form.sees(/│ +1 -(….*end)\n.*│ +1 \+\1 more\n/);
  await form.press('shift+tab').sees(/M c\.txt +\+1 −1/);
  expect(form.screen).toMatch(/old\.txt → new\.txt +│/);
});
