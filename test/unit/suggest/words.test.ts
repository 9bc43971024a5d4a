import { describe, expect, test } from 'vitest';
import { splitPatch } from '../../../src/changes/patch.ts';
import { inSlices } from '../../../src/system/slices.ts';
import { collectWords, completeWord } from '../../../src/suggest/words.ts';
import type { Vocabulary, WordSources } from '../../../src/suggest/words.ts';

const makeDiff = (path: string, ...lines: string[]): string =>
  `diff --git a/${path} b/${path}\n--- a/${path}\n+++ b/${path}\n@@ -1 +1 @@\n${lines.join('\n')}\n`;

type Sources = Partial<Omit<WordSources, 'diff'> & { diff: string }>;

const collect = ({ diff = '', ...sources }: Sources): Promise<Vocabulary> =>
  inSlices(collectWords({ diff: splitPatch(diff), paths: [], history: [], ...sources }));

/** The words that are long enough to be offered. */
const listAll = async (sources: Sources): Promise<string[]> =>
  Object.values(await collect(sources))
    .flat()
    .filter(({ length }) => length >= 7);

describe('completeWord', () => {
  const diff = makeDiff(
    'src/auth/login-form.ts',
    ' refreshWindow(refreshWindow);',
    '+const token = await refreshAccessToken(new SessionStore());',
  );
  const sources = {
    diff,
    paths: ['src/auth/login-form.ts'],
    history: ['refresh the checkout', 'Refresh the basket', 'speed up checkout', 'add checksum'],
  };

  test.each([
    ['add refr', 'refr', 'refreshAccessToken'],
    ['call `auth.refr', 'refr', 'refreshAccessToken'],
    ['refreshW', 'refreshW', 'refreshWindow'],
    ['use sess', 'sess', 'SessionStore'],
    ['fix log', 'log', 'login-form'],
    ['fix login-for', 'login-for', 'login-form.ts'],
    ['fix che', 'che', 'checkout'],
    ['Che', 'Che', 'Checkout'],
  ])('completes %j', async (before, typed, whole) => {
    expect(completeWord(await collect(sources), before)).toEqual({ typed, whole });
  });

  test.each(['', 're', 'refr ', 'unrefr', 'check', 'refreshAccessTok', 'constructor', '__proto__'])(
    'offers nothing after %j',
    async (before) => {
      expect(completeWord(await collect(sources), before)).toBeUndefined();
    },
  );
});

describe('a word that is whole already', () => {
  const diff = makeDiff('a.ts', '+addressBook(user, userProfile, themeColour, cartridges)');
  const sources = { diff, history: ['empty the cart'] };

  test.each(['add', 'Add', 'show the', 'the user', 'a cart'])('gets no offer: %j', async (text) => {
    expect(completeWord(await collect(sources), text)).toBeUndefined();
  });

  test('gets one with its next letter', async () => {
    expect(completeWord(await collect(sources), 'userP')?.whole).toBe('userProfile');
  });
});

describe('in a script without spaces', () => {
  const sources = {
    diff: makeDiff('a.ts', '+// 调用refreshToken之后刷新'),
    history: ['修复列表分页的问题', 'コンポーネントを追加する', 'ปรับปรุงประสิทธิภาพของหน้าแรก'],
  };

  test.each([
    ['修复refr', 'refr', 'refreshToken'],
    ['ボタンのrefr', 'refr', 'refreshToken'],
    ['新しいコンポ', 'コンポ', 'コンポーネント'],
    ['เพิ่มประสิท', 'ประสิท', 'ประสิทธิภาพ'],
  ])('%j is completed', async (before, typed, whole) => {
    expect(completeWord(await collect(sources), before)).toEqual({ typed, whole });
  });

  test.each(['修复列', '修复列表', 'コンポーネント'])(
    '%j is offered no old sentence',
    async (text) => {
      expect(completeWord(await collect(sources), text)).toBeUndefined();
    },
  );
});

describe('collectWords', () => {
  test.each([
    'const password = "marmalade sandwich";',
    'const password: string = "marmalade";',
    'db_password: marmalade',
    '"clientSecret": "marmalade",',
    'export API_KEY=marmalade',
    'ENV DB_PASS marmalade',
    'mysql --password marmalade',
    '<password>marmalade</password>',
    'setPassword("marmalade")',
    'url = postgres://admin:marmalade@localhost/shop',
    'send("Bearer marmalade")',
    'use(sk-live-marmalade)',
    'use(ghp_marmalade)',
    'use("wJalrXUtnFEMI/K7MDENG/marmalade")',
    'password: |\n+  first\n+  marmalade',
    'const secret =\n+  "marmalade";',
    '- name: DB_PASSWORD\n+  value: marmalade',
  ])('leaves out the secret in %j', async (line) => {
    const words = await listAll({ diff: makeDiff('a.txt', `+${line}`, '+nextLine()') });
    expect(words.join()).not.toContain('marmalade');
    expect(words).toContain('nextLine');
  });

  test.each([
    'da39a3ee5e6b4b0d3255bfef95601890afd80709',
    'deadbeef-cafe-4bad-8bad-facadefacade',
    'AKIAIOSFODNN7EXAMPLE',
    'qXzRtPvLmNwKjHgF',
    'xK9mPq2vLn8wRt',
  ])('leaves out %s, wherever it stands', async (key) => {
    const diff = makeDiff('a.ts', `+use("${key}")`);
    expect(await listAll({ diff, paths: [`${key}.txt`], history: [`use ${key}`] })).toEqual([]);
  });

  test.each(['toBase64Url', 'XMLHttpRequest', 'MAX_LINE_LENGTH', 'getUserById', 'größenÄnderung'])(
    'keeps the name %s',
    async (name) => {
      expect(await listAll({ diff: makeDiff('a.ts', `+${name}()`) })).toEqual([name]);
    },
  );

  test.each(['.env.local', 'deploy/server.key', 'package-lock.json', 'vendor.min.js'])(
    'takes nothing from %s',
    async (path) => {
      const diff = makeDiff(path, '+marmalade') + makeDiff('a.ts', '+sandwich');
      expect(await listAll({ diff, paths: [path] })).toEqual(['sandwich']);
    },
  );

  test('takes nothing from a private key, a renamed secret file or a minified line', async () => {
    const diff =
      makeDiff('notes', '+-----BEGIN PRIVATE KEY-----', '+marmalade') +
      makeDiff('notes', '+marmalade').replace(
        '--- a/notes',
        'rename from .env\nrename to notes\n--- a/.env',
      ) +
      makeDiff('a.js', `+${'marmalade();'.repeat(50)}`);
    expect(await listAll({ diff })).toEqual([]);
  });
});
