import { expect, test } from 'vitest';
import { findRequiredTexts } from '../../../../src/commitlint/convention/required-text/find.ts';
import { checkMessage } from '../../../../src/commitlint/verdict/check-message.ts';
import { judge } from '../../../../src/commitlint/verdict/judge.ts';
import { mergeAlike } from '../../../../src/commitlint/verdict/verdict.ts';
import { compose } from '../../../../src/message/compose.ts';
import { createContext, fix, withPattern, withRule } from '../../../support/convention.ts';
import { commitTyped } from '../../../support/linted-form.ts';

const FIELDS = { type: 'feat', subject: 'add it' };
const listProblems = async (config, message) =>
  (await checkMessage(await createContext(config), `${message}\n`)).problems;

test.each([
  ['Refs: #7', withRule(({ raw }) => [!/wip/.test(raw), 'no'])],
  ['Issue: #7', withRule(({ footer }) => [!footer || /^Issue: #\d+$/.test(footer), 'no'])],
  [
    'implements #7',
    withRule(({ footer }) => [!footer || /^(implements|ends) #/.test(footer), '不行']),
  ],
  ['Refs #7', withRule(({ footer }) => [!footer?.includes(':'), 'no colon'])],
])('a bare number is written %j', async (line, config) => {
  const { style } = await createContext(config);
  expect(compose({ fields: { ...FIELDS, issues: '7' } }, style)).toBe(`feat: add it\n\n${line}`);
});

test.each([
  ['Closes #1, Refs #2', 'Closes #1\nRefs #2'],
  ['Closes #1 and refs 2; fixes acme/shop#3', 'Closes #1\nrefs #2\nfixes acme/shop#3'],
  ['Closes #1, #2, and #3', 'Closes #1, #2, and #3'],
])('the issue line %j is written %j', async (issues, lines) => {
  const { style } = await createContext();
  expect(compose({ fields: { ...FIELDS, issues } }, style)).toBe(`feat: add it\n\n${lines}`);
});

test.each([
  [
    { 'scope-empty': [2, 'never'], 'scope-enum': [2, 'always', ['cart', 'web']] },
    'feat(cart): add the login page',
  ],
  [{ 'header-max-length': [2, 'always', 20] }, 'feat: add login'],
  [{ 'subject-min-length': [1, 'always', 30] }, 'feat: add the login page for all of our guests'],
  [{ 'subject-case': [2, 'always', 'upper-case'] }, 'feat: ADD THE LOGIN PAGE'],
  [{ 'subject-max-length': [2, 'always', 3] }, ''],
])('under %j, the example in errors is %j', async (rules, example) => {
  expect((await createContext({ rules })).example).toBe(example);
});

const oneScope = (level) => ({
  rules: { 'scope-empty': [level, 'never'], 'scope-enum': [2, 'always', ['cart']] },
});
test.each([
  ['feat(cart): add it', oneScope(2)],
  ['feat(cart): add it', oneScope(1)],
  [
    'feat(web): add it',
    withRule(({ type, scope }) => [scope === (type === 'feat' ? 'web' : 'api'), 'use web or api']),
  ],
  ['feat(cart): add it', withPattern(/^(\w+)\((cart)\): (.+)$/, 'type scope subject')],
  ['[SHOP] feat: add it', withPattern(/^\[(SHOP)\] (\w+): (.+)$/, 'product type subject')],
])("a field's only value is filled in, and is the fix: %j (%#)", async (header, config) => {
  expect(await commitTyped(config, 'feat: add it')).toBe(header);
  expect(await commitTyped(config, header)).toBe(header);
  expect(await fix('feat: add it', config)).toBe(header);
});

test.each([
  ['feat: add it\n\nRefs: #7', { 'references-empty': [1, 'never'] }, ''],
  [
    'feat: add it\n\nBREAKING CHANGE: gone',
    { 'subject-exclamation-mark': [1, 'never'] },
    '\t\tgone',
  ],
])('a warning steers the form to %j', async (message, rules, more) => {
  expect(await commitTyped({ rules }, `feat: add it${more}`, ['#7'])).toBe(message);
});

test.each([
  ['[wbe] feat: add it', '[web] feat: add it', /^\[(api|web)\] (\w+): (.+)$/, 'area type subject'],
  ['feat(API): add it', 'feat(api): add it', /^(\w+)\((api|web)\): (.+)$/, 'type scope subject'],
  ['Feat: add it', 'feat: add it', /^(feat|fix): (.+)$/, 'type subject'],
  ['shop-1 feat: add it', 'SHOP-1 feat: add it', /^(SHOP-\d+) (\w+): (.+)$/, 'ticket type subject'],
  ['fix: utf-8 names', 'fix: utf-8 names', /^(\w+): ([A-Z]+-\d+) (.+)$/, 'type ticket subject'],
])('by the pattern alone, %j is fixed as %j', async (message, fixed, pattern, names) => {
  expect(await fix(message, withPattern(pattern, names))).toBe(fixed);
});

test.each([
  ['feat(tmp): add it\n\nWhy.', 'scope'],
  ['feat: add tmp\n\nWhy.', 'subject'],
  ['feat: add it\n\nA tmp file.', 'body'],
  ['feat: add it\n\nWhy.\n\nBREAKING CHANGE: tmp', 'breaking'],
  ['feat: add it', 'body'],
])('a rule that reads all of %j is shown under %s', async (message, field) => {
  const config = withRule(({ raw }) => [!raw.includes('tmp') && raw.trim().includes('\n'), '不行']);
  expect((await listProblems(config, message)).map((problem) => problem.field)).toEqual([field]);
});

test('a missing type is one problem to a person', async () => {
  const problems = await listProblems(
    withRule(({ type }) => [type === 'fix', 'no']),
    'add it',
  );
  expect([problems.length, mergeAlike(problems).map(({ rule }) => rule)]).toEqual([
    3,
    ['type-empty'],
  ]);
});

test('a long line is located in its field', async () => {
  const code = `call(${'x'.repeat(100)});`;
  const body = `${'word '.repeat(30)}\nhttps://example.com/${'a'.repeat(100)}\n${code}\nEnd.`;
  const { problems } = await judge(await createContext(), { fields: { ...FIELDS, body } }, {});
  expect(problems.map(({ field, range }) => [field, body.slice(...range)])).toEqual([
    ['body', code],
  ]);
});

test.each([
  ['type scope subject', /^(\w*)(?:\((.*)\))?!?: (.*)$/, { breaking: 'gone' }, 'round once'],
  ['ticket type subject', /^\[(\w+-\d+)\] (\w*): (.*)$/, { ticket: 'AB-1' }, '[AB-1] round once'],
])('a missing type leaves no bare colon (%s)', async (names, pattern, fields, header) => {
  const { style } = await createContext(withPattern(pattern, names));
  expect(compose({ fields: { ...fields, subject: 'round once' } }, style).split('\n')[0]).toBe(
    header,
  );
});

test.each([
  ['feat/SHOP_42-login', /\S+/, 'SHOP_42'],
  ['feat/Shop-42-login', /\S+/, 'Shop-42'],
  ['feat/SHOP_42-login', /[A-Z]+-\d+/, 'SHOP-42'],
  ['feat/shop-42-login', /\S+/, 'SHOP-42'],
  ['feat/shop_42-login', /[a-z]+_\d+/, 'shop_42'],
])('on %s, a ticket like %s is filled in as %s', async (branch, { source }, text) => {
  const config = withPattern(new RegExp(`^\\[(${source})\\] (\\w+): (.+)$`), 'ticket type subject');
  const facts = { tickets: ['SHOP-42'], branch };
  const found = await findRequiredTexts(await createContext(config), { fields: FIELDS }, facts);
  expect(found).toMatchObject([{ field: 'ticket', text }]);
});

test.each([
  ['feat', null],
  ['feat(api): ', null],
  ['tidy', 'tidy'],
])('under lax rules, %j alone commits %j', async (input, message) => {
  const rules = { 'type-enum': [2, 'always', ['feat']] };
  expect(await commitTyped({ preset: false, rules }, input)).toBe(message);
});

test.each([
  ['，', '类型错误', '范围错误', '缺少原因', '原因：'],
  [' | ', 'unknown type', 'unknown area', 'say "Tested on ..."', 'Tested on'],
  [', ', 'unknown type', 'unknown area', 'explain more in the body', 'what nobody would try'],
])('a rule that joins its faults with %j yields its lists', async (glue, ...texts) => {
  const rule = ({ type, scope, raw }) => {
    const passes = [
      ['aa', 'bb'].includes(type),
      !scope || scope === 'hull',
      raw.includes(texts[3]),
    ];
    return [passes.every(Boolean), texts.filter((_, at) => passes[at] === false).join(glue)];
  };
  const source = "['aa', 'bb', 'hull', '原因：']";
  const context = await createContext(withRule(rule, { preset: false, source }));
  const scopes = await context.listChoices('scope', 'aa');
  expect([context.style.types, scopes]).toEqual([['aa', 'bb'], ['hull']]);
});

test('a type that a rule forbids is no field', async () => {
  const more = { preset: false, rules: { 'type-empty': [2, 'always'] } };
  const config = withPattern(/^(?:\[(\w+-\d+)\] )?(?:(\w+): )?(.+)$/, 'ticket type subject', more);
  expect((await createContext(config)).example).toBe('add the login page');
  for (const header of ['Add a retry', '[AB-1] Add a retry'])
    expect(await commitTyped(config, header)).toBe(header);
});

test.each([
  ['Add it', /^([A-Z]+-\d+) (.*)$/, 'ticket subject'],
  ['feat: add it', /^(\w+): ([A-Z]+-\d+) (.+)$/, 'type ticket subject'],
])('the first word of %j is not taken for its missing ticket', async (header, pattern, names) => {
  const more = { preset: false, rules: { 'subject-empty': [2, 'never'] } };
  const [{ message }] = await listProblems(withPattern(pattern, names, more), header);
  expect(message).toMatch(/^ticket is missing/);
});

test.each([
  [{ type: 'fix', scope: 'nope' }, [['scope', 'scope-enum']]],
  [{ type: 'wip' }, [['type', 'type-enum']]],
  [{ type: 'fix', scope: 'api' }, []],
])('before there is a subject, %j has the problems %j', async (fields, expected) => {
  const context = await createContext({ rules: { 'scope-enum': [2, 'always', ['api']] } });
  const { problems } = await judge(context, { fields }, {});
  const early = problems.filter(({ field }) => field in fields);
  expect(early.map(({ field, rule }) => [field, rule])).toEqual(expected);
});
