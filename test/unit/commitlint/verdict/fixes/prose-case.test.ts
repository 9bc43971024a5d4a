import { expect, test } from 'vitest';
import { fix } from '../../../../support/convention.ts';

test.each([
  ['Close the socket', 'close the socket'],
  ['Re-enable the cache', 're-enable the cache'],
  ["Don't retry", "don't retry"],
  ['A typo in the guide', 'a typo in the guide'],
  ['Édite le texte', 'édite le texte'],
  ['Исправить ошибку', 'исправить ошибку'],
  ['İptal et', 'iptal et'],
  ["Let's retry", "let's retry"],
  ["Docker's cache is stale", "`Docker`'s cache is stale"],
  ['Handle GitHub errors', 'handle GitHub errors'],
  ['README typo', '`README` typo'],
  ['README', '`README`'],
  ["API's docs are stale", "`API`'s docs are stale"],
  ['HTTP/2 hangs', '`HTTP/2` hangs'],
  ['Node.js 20 crashes', '`Node.js` 20 crashes'],
  ['Array.from() is slow', '`Array.from()` is slow'],
  ['MAX_SIZE, once more', '`MAX_SIZE`, once more'],
  ['Content-Type is lost', '`Content-Type` is lost'],
  ['Windows paths break', '`Windows` paths break'],
  ['Google Maps does not load', '`Google Maps` does not load'],
  ['GitHub Actions cache is stale', '`GitHub Actions` cache is stale'],
  ['Added Windows paths', 'added Windows paths'],
  ['README更新安装说明', '`README`更新安装说明'],
  ['API返回，错误，处理', '`API`返回，错误，处理'],
  ['V8 flags', '`V8` flags'],
  ['C compiler flags', '`C` compiler flags'],
  ['Acme logs twice\n\nThe client of Acme does.', '`Acme` logs twice\n\nThe client of Acme does.'],
])('%j becomes %j', async (subject, fixed) => {
  expect(await fix(`fix: ${subject}`)).toBe(`fix: ${fixed}`);
});

test.each([
  'I broke it',
  "Ada's patch broke it",
  'CLOSE THE API SOCKET',
  'ADD login',
  'Visual Studio does not start',
  `API ${'x'.repeat(90)}`,
])('%j has no safe fix', async (subject) => {
  expect(await fix(`fix: ${subject}`)).toBe(`fix: ${subject}`);
});

test.each([
  ['sentence-case', 'close the socket', 'Close the socket'],
  ['sentence-case', 'iOS crashes', '`iOS` crashes'],
  ['sentence-case', 'npm audit fails', '`npm` audit fails'],
  ['lower-case', 'Add OAuth for Acme users', 'add `OAuth` for `Acme` users'],
  ['lower-case', 'Close Every Socket', 'close every socket'],
  ['kebab-case', 'close the socket', 'close the socket'],
  ['camel-case', 'close the socket', 'close the socket'],
  ['upper-case', 'close the socket', 'close the socket'],
])('where the rule wants %s, %j becomes %j', async (wanted, subject, fixed) => {
  const rules = { 'subject-case': [2, 'always', wanted] };
  expect(await fix(`fix: ${subject}`, { rules })).toBe(`fix: ${fixed}`);
});
