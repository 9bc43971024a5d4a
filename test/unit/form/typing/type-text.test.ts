import { describe, expect, test } from 'vitest';
import { compose } from '../../../../src/message/compose.ts';
import { readMessage } from '../../../../src/message/read.ts';
import { resolveConfig, withPattern } from '../../../support/convention.ts';
import { commitTyped, openLintedForm } from '../../../support/linted-form.ts';

const UNDO = '\x1a';
const TICKET_FIRST = withPattern(/^\[(\w+-\d+)\] (\w+): (.+)$/, 'ticket type subject');
const paste = (text) => `\x1b[200~${text}\x1b[201~`;

/** The form after some keys, in a new form or over a message. No guess finds a value. */
async function type(input, { over, config } = {}) {
  const answers = over && readMessage(over, (await resolveConfig(config)).convention.style);
  return (await openLintedForm(config, [], answers)).typeAhead(input);
}
const readSentence = ({ doc }) => [doc.answers.fields.subject, Object.keys(doc.guesses)];
const preview = ({ doc, known }) => compose(doc.answers, known.convention.style);

describe('over a refused message', () => {
  test.each([
    ['wip', 'fix(api): close the socket', 'fix(api): close the socket'],
    ['did stuff\n\nWhy.', 'fix: close it', 'fix: close it\n\nWhy.'],
    ['did stuff', `fix: ${paste('close it')}`, 'fix: close it'],
    ['did stuff', 'feat add it', 'feat: add it'],
    ['wip', 'fix\r\rclose it', 'fix: close it'],
    ['did stuff', 'fix: ', 'fix: did stuff'],
    ['did stuff', 'fix\r\r twice', 'fix: did stuff twice'],
    ['did stuff', 'fix: \x01un', 'fix: undid stuff'],
  ])('%j and the keys %j give %j', async (over, input, message) => {
    expect(preview(await type(input, { over }))).toBe(message);
  });

  test.each(['guard against null keys', '修复列表分页'])(
    '%j replaces the subject',
    async (text) => {
      expect(readSentence(await type(text, { over: 'wip' }))).toEqual([text, ['type', 'scope']]);
    },
  );

  test.each([
    ['fix(api): close the socket', 'fix(api): wip'],
    ['guard against null keys', 'wip'],
    ['style the login button', 'style: wip'],
  ])('one Ctrl-Z after %j brings the old subject back', async (text, message) => {
    expect(preview(await type(text + UNDO, { over: 'wip' }))).toBe(message);
  });
});

test.each(['fixup! fix(api): x', 'squash! feat!: drop v1', 'amend! fixup! docs: x'])(
  '%j is committed as typed or pasted',
  async (header) => {
    expect(await commitTyped({}, header)).toBe(header);
    expect(await commitTyped(TICKET_FIRST, header, ['SHOP-1'])).toBe(header);
    expect(preview(await type(paste(header)))).toBe(header);
  },
);

describe("a type's name", () => {
  test.each([
    ['style the login button'],
    ['fix #12'],
    ['fix SHOP-12 again'],
    ['test a cart'],
    ['build teh\x7f\x7fhe index', 'build the index'],
    [paste('fix delete button'), 'fix delete button'],
  ])('is the verb of %j', async (input, subject = input) => {
    expect(readSentence(await type(input))).toEqual([subject, ['type', 'scope']]);
  });

  test.each([
    ['fix: the logout', 'fix: the logout'],
    ['fix (api) the logout', 'fix(api): the logout'],
    ['feat a login page', 'feat: a login page'],
    ['fix theme colours', 'fix: theme colours'],
    ['fix\rerror \rclose it', 'fix(error): close it'],
    ['fix - close it', 'fix: close it'],
  ])('is the type of %j', async (input, message) => {
    expect(await commitTyped({}, input)).toBe(message);
  });
});

describe('without spaces', () => {
  test.each(['修复列表分页', 'ページ送りを直す', 'แก้ไขการแบ่งหน้า', 'API返回500', 'test环境配置'])(
    '%j is a sentence, typed or pasted',
    async (text) => {
      for (const input of [text, paste(text)])
        expect(readSentence(await type(input))).toEqual([text, ['type', 'scope']]);
    },
  );

  const chinese = {
    ...withPattern(/^([^(:]+)(?:\((.+)\))?: (.+)$/, 'type scope subject'),
    rules: { 'type-enum': [2, 'always', ['新增', '修复']] },
  };
  test.each([
    ['feat：新增登录', 'feat: 新增登录'],
    ['feat（api）！：删除旧接口', 'feat(api)!: 删除旧接口'],
    ['fix（列表）：\u3000修复：分页', 'fix(列表): 修复：分页'],
    ['feat新增登录', 'feat: 新增登录'],
    ['ｆｅａｔ：\u3000全角です', 'feat: 全角です'],
    ['【fix】修复分页', 'fix: 修复分页'],
    ['fix\u3000修复分页', 'fix: 修复分页'],
    ['修复：列表分页', '修复: 列表分页', chinese],
  ])('%j commits %j', async (input, message, config = {}) => {
    expect(await commitTyped(config, input)).toBe(message);
  });

  test('a sentence may start like a type, and goes past a ticket', async () => {
    for (const config of [chinese, TICKET_FIRST, withPattern(/^\[(\w+)\] (.+)$/, 'type subject')])
      expect((await type('修复列表', { config })).doc.answers.fields.subject).toBe('修复列表');
  });
});

test.each([
  ['n', 'feat: add it'],
  ['None.', 'feat: add it'],
  ['N/A', 'feat: add it'],
  ['无', 'feat: add it'],
  ['no more v1', 'feat!: add it\n\nBREAKING CHANGE: no more v1'],
])('%j in Breaking commits %j', async (answer, message) => {
  expect(await commitTyped({}, `feat: add it\t\t${answer}`)).toBe(message);
});

describe('where a space starts no sentence by itself', () => {
  const create = (pattern, names, rules) =>
    withPattern(pattern, names, {
      preset: false,
      rules: { 'subject-empty': [2, 'never'], ...rules },
    });
  const emoji = create(/^([^\s\w]+) (.+)$/, 'type subject', {
    'type-enum': [1, 'always', ['🐛', '✨']],
  });
  const bracketed = create(/^\[(\w+)\] (.+)$/, 'type subject', {
    'type-enum': [2, 'always', ['FIX']],
  });
  const area = create(/^([^\s:]+(?:, [^\s:]+)*): (.+)$/, 'scope subject');

  test.each([
    [['type'], emoji],
    [['type'], bracketed],
    [['scope'], area],
  ])('a word that is no label does, and %j is guessed (%#)', async (guessed, config) => {
    expect(readSentence(await type('Add a cache', { config }))).toEqual(['Add a cache', guessed]);
  });

  test.each([
    ['🐛 Close it', emoji],
    ['[FIX] close it', bracketed],
    ['cmd/a, cmd/b: close it', area],
    ['net, os: close it', area],
  ])('%j still goes straight through', async (header, config) => {
    expect(await commitTyped(config, header)).toBe(header);
  });
});

describe('the whole text is read again at each key', () => {
  const [DOWN, BACKSPACE] = ['\x1b[B', '\x7f'];
  const listed = { rules: { 'scope-enum': [2, 'always', ['api', 'web']] } };
  const optionalTicket = withPattern(/^(\w+): (?:([A-Z]+-\d+) )?(.+)$/, 'type ticket subject');

  test.each([
    ['fix !important rules', { type: 'fix', subject: '!important rules' }],
    [`fix(tt${BACKSPACE}est:unit): it`, { scope: 'test:unit', subject: 'it' }],
    [`fix(${DOWN}): it`, { scope: 'api', subject: 'it' }, listed],
    [`fix ${DOWN}close it`, { scope: 'api', subject: 'close it' }, listed],
    ['fix(api web): it', { scope: 'api,web', subject: 'it' }, listed],
    [`f${DOWN} close it`, { type: 'fix', subject: 'close it' }],
    ['fix: API is down', { ticket: '', subject: 'API is down' }, optionalTicket],
    ['[ab-1] fix: it', { ticket: 'ab-1', type: 'fix', subject: 'it' }, TICKET_FIRST],
    ['fix/api is down', { ticket: 'SHOP-1', subject: 'fix/api is down' }, TICKET_FIRST],
  ])('%j fills %j', async (input, fields, config = {}) => {
    const { answers } = (await (await openLintedForm(config, ['SHOP-1'])).typeSlowly(input)).doc;
    expect(answers.fields).toMatchObject(fields);
    expect(answers.isBreaking).toBeUndefined();
  });

  test.each([
    ['fix(api): close it', 'fix(api): close it'],
    ['fix (api) close it', 'fix(api): close it'],
    ['fix:  close it', 'fix(web): close it'],
    ['fix \r', 'fix(web): did stuff'],
  ])('over an old scope and subject, %j gives %j', async (input, message) => {
    const answers = { fields: { scope: 'web', subject: 'did stuff' } };
    expect(preview(await (await openLintedForm({}, [], answers)).typeSlowly(input))).toBe(message);
  });

  test('a word that is no listed scope starts a sentence, and is not marked', async () => {
    const config = withPattern(/^([^\s:]+): (.+)$/, 'scope subject', { ...listed, preset: false });
    expect(readSentence(await type('Add a cache', { config }))).toEqual(['Add a cache', ['scope']]);
  });
});
