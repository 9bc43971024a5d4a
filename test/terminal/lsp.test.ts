import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { PROGRAM } from '../support/paths.ts';
import { createRepo } from '../support/repo.ts';

const COMMENTS = '# Please enter the commit message.\n#\n';
const DIFF = `# ${'-'.repeat(24)} >8 ${'-'.repeat(24)}\n+${'a long line '.repeat(20)}\n`;
const onlyType = (type) => ({ rules: { 'type-enum': [2, 'always', [type]] } });
const PATIENTLY = { timeout: Number(process.env.PATIENCE_MS ?? 45_000) };

/** Starts the server, as an editor that knows nothing of the repository would. */
async function startEditor(repo, { env, cwd = repo.scratch, rootUri = null } = {}) {
  const server = spawn(process.execPath, [PROGRAM, 'lsp'], { cwd, env: { ...repo.env, ...env } });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const published = new Map();
  connection.onNotification('textDocument/publishDiagnostics', (all) =>
    published.set(all.uri, all),
  );
  connection.onClose(() => connection.dispose());
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri, capabilities: {} });

  const open = (path, text, languageId = 'plaintext') => {
    const uri = pathToFileURL(path).href;
    let document = TextDocument.create(uri, languageId, 0, text);
    connection.sendNotification('textDocument/didOpen', {
      textDocument: { uri, languageId, version: 0, text },
    });
    const ask = (method, more) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...more });
    const apply = (edits) => TextDocument.applyEdits(document, edits);
    return {
      write(next) {
        document = TextDocument.create(uri, languageId, document.version + 1, next);
        connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version: document.version },
          contentChanges: [{ text: next }],
        });
        return this;
      },
      async diagnostics() {
        await expect.poll(() => published.get(uri)?.version, PATIENTLY).toBe(document.version);
        return published.get(uri).diagnostics;
      },
      /** Each diagnostic's rule, with the text that it underlines. */
      async underlined() {
        const all = await this.diagnostics();
        return Object.fromEntries(all.map(({ code, range }) => [code, document.getText(range)]));
      },
      format: async () => apply(await ask('formatting', { options: {} })),
      async actions() {
        const start = { line: 0, character: 0 };
        const all = await ask('codeAction', {
          range: { start, end: start },
          context: { diagnostics: [] },
        });
        return all.map(({ edit, ...action }) => ({ ...action, text: apply(edit.changes[uri]) }));
      },
      /** Writes a text in which `|` is the cursor, and gives the text after each completion. */
      async complete(marked) {
        this.write(marked.replace('|', ''));
        const items = await ask('completion', {
          position: document.positionAt(marked.indexOf('|')),
        });
        items.sort((a, b) => a.sortText.localeCompare(b.sortText));
        return items.map(({ textEdit }) => apply([textEdit]));
      },
    };
  };
  return { server, connection, open };
}

const messageOf = (repo) => repo.path('.git/COMMIT_EDITMSG');

test('it underlines the text at fault, and fixes it without touching the comments', async () => {
  const repo = createRepo({ files: { '.releaserc.json': '{}' } });
  const { open, connection, server } = await startEditor(repo);
  const file = open(messageOf(repo), `\n${COMMENTS}${DIFF}`);
  expect(await file.diagnostics()).toEqual([]);
  expect(await file.write(`\n\nSigned-off-by: A <a@example.com>\n`).diagnostics()).toEqual([]);

  const long = 'some words '.repeat(10).trim();
  file.write(
    `# first\r\nFeat(😀): Add a login\r\n# between\r\n\r\nShort.\r\n${long}\r\n${COMMENTS}${DIFF}`,
  );
  expect(await file.underlined()).toEqual({
    'type-case': 'Feat',
    'type-enum': 'Feat',
    'subject-case': 'Add a login',
    'body-max-line-length': long,
  });
  const formatted = await file.format();
  expect(formatted).toMatch(
    /^# first\r\nfeat\(😀\): add a login\r\n# between\r\n\r\nShort.\r\nsome/,
  );
  expect(formatted.endsWith(`words\r\n${COMMENTS}${DIFF}`)).toBe(true);
  expect((await file.actions()).map(({ title }) => title).sort()).toEqual([
    'Change to "feat(😀): add a login"',
    'Wrap the long lines',
  ]);
  expect(await file.write(formatted).diagnostics()).toEqual([]);

  expect(await file.write(`fix: ${'a'.repeat(94)}😀 more`).underlined()).toEqual({
    'header-max-length': '😀 more',
  });
  file.write('fix: round once\nThe body.\nMore.\n');
  expect(await file.underlined()).toEqual({ 'body-leading-blank': 'The body.' });
  expect(await file.format()).toBe('fix: round once\n\nThe body.\nMore.\n');

  file.write('fix: a\n\nFirst.\n\nBreaking change in the docs only.\n');
  expect(await file.diagnostics()).toMatchObject([
    { severity: 2, code: expect.stringMatching(/^release-/), range: { start: { line: 4 } } },
  ]);

  await connection.sendRequest('shutdown');
  connection.sendNotification('exit');
  expect(await once(server, 'exit')).toEqual([0, null]);
  await expect.poll(() => repo.processes(), PATIENTLY).toEqual([]);
});

test('it guesses a header only when asked, and completes from the history', async () => {
  const config = {
    extends: ['@commitlint/config-conventional'],
    rules: { 'scope-enum': [2, 'always', ['api', 'cart', 'manual']] },
  };
  const repo = createRepo({ config, staged: false });
  const trailer = 'Co-authored-by: Test Two <two@example.com>';
  for (const page of ['a', 'b', 'c'])
    repo.commit(`docs(manual): explain ${page}\n\n${trailer}`, `docs/${page}.md`);
  repo.commit('fix(api): round once', 'api/a.js');
  repo.stage('docs/a.md');
  const file = (await startEditor(repo)).open(messageOf(repo), `Explain the login\n${COMMENTS}`);

  expect(await file.format()).toBe(`Explain the login\n${COMMENTS}`);
  expect(await file.actions()).toMatchObject([
    { text: `docs(manual): explain the login\n${COMMENTS}`, isPreferred: false },
  ]);
  expect((await file.complete(`|\n${COMMENTS}`))[0]).toBe(`docs\n${COMMENTS}`);
  expect(await file.complete('f|: a')).toContain('fix: a');
  const scopes = await file.complete('docs(m|): a');
  expect([scopes[0], scopes.length]).toEqual(['docs(manual): a', 3]);
  expect(await file.complete('docs(api,|')).toContain('docs(api,cart');
  for (const start of ['@', 'co-a', 'Co-authored-by: T'])
    expect(await file.complete(`docs: a\n\n${start}|`)).toEqual([`docs: a\n\n${trailer}`]);
  for (const text of ['docs: a|', 'docs: a\n\nfi|', '# fi|', `\n${DIFF}@|`])
    expect(await file.complete(text)).toEqual([]);
});

test('each file is linted by the config of its own worktree, whatever the editor says', async () => {
  const repo = createRepo({ config: onlyType('main') });
  repo.commit('main: start');
  repo.git('worktree', 'add', '--quiet', '../linked');
  repo.write('../linked/.commitlintrc.json', JSON.stringify(onlyType('linked')));
  const other = createRepo({ config: onlyType('other') });
  other.git('config', 'core.commentChar', ';');
  other.commit('other: start');
  repo.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', other.dir, 'inner');
  repo.write('inner/.commitlintrc.json', JSON.stringify(onlyType('inner')));
  const { open } = await startEditor(repo, {
    cwd: repo.dir,
    rootUri: pathToFileURL(repo.dir).href,
    env: { GIT_DIR: repo.path('.git'), GIT_INDEX_FILE: '.git/index' },
  });
  const files = {
    main: open(messageOf(repo), 'fix: a'),
    linked: open(repo.path('.git/worktrees/linked/COMMIT_EDITMSG'), 'fix: a'),
    inner: open(repo.path('.git/modules/inner/COMMIT_EDITMSG'), 'fix: a'),
    other: open(messageOf(other), '; a comment\nfix: a'),
  };
  for (const [type, file] of Object.entries(files)) {
    expect(await file.diagnostics()).toMatchObject([{ message: `type must be one of [${type}]` }]);
  }
  const tag = open(join(repo.dir, '.git/TAG_EDITMSG'), 'Main: a', 'gitcommit');
  expect(await tag.actions()).toEqual([]);
});

test('a broken config is a diagnostic, and one that changes is loaded again', async () => {
  const repo = createRepo({ config: 'console.log("noise"); process.exit(3);' });
  const file = (await startEditor(repo)).open(messageOf(repo), 'fix: a');
  const readMessages = async () => (await file.diagnostics()).map(({ message }) => message);
  expect(await readMessages()).toEqual(['commitlint.config.mjs ended the process with status 3.']);

  repo.write('types.mjs', 'export default ["feat"];');
  repo.write(
    'commitlint.config.mjs',
    "import types from './types.mjs'; export default { rules: { 'type-enum': [2, 'always', types] } };",
  );
  await expect.poll(readMessages, PATIENTLY).toEqual(['type must be one of [feat]']);
  repo.write('types.mjs', 'export default ["fix"];');
  await expect.poll(readMessages, PATIENTLY).toEqual([]);
});
