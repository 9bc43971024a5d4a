import { describe, expect, test } from 'vitest';
import { judgeWithFixes } from '../../../../../src/commitlint/verdict/find-fixes.ts';
import { isBlank } from '../../../../../src/message/answers.ts';
import { readMessage } from '../../../../../src/message/read.ts';
import { PLAIN_STYLE } from '../../../../../src/message/style.ts';
import {
  createContext,
  resolveConfig,
  withPattern,
  withRule,
} from '../../../../support/convention.ts';
import { findCurrentVerdict } from '../../../../../src/form/problems.ts';
import { commitTyped, openLintedForm, SIGN_OFF } from '../../../../support/linted-form.ts';

const [END, BACKSPACE, DELETE_LINE] = ['\x1b[F', '\x7f', '\x15'];
const matching = (part, pattern, message = 'name the ticket') =>
  withRule((commit) => [pattern.test(commit[part] ?? ''), message]);
const SIGNED = { rules: { 'signed-off-by': [2, 'always', 'Signed-off-by:'] } };
const SUBJECT_ONLY = { preset: false, rules: { 'subject-empty': [2, 'never'] } };
const TICKET_FIRST = withPattern(/^\[([A-Z]+-\d+)\] (\w+): (.+)$/, 'ticket type subject');
const TICKET_SECOND = withPattern(/^(\w+): ([A-Z]+-\d+) (.+)$/, 'type ticket subject');
const TICKET_LAST = matching('subject', / \[[A-Z]+-\d+\]$/);
const TICKET_SCOPE = matching('scope', /^SHOP-\d+$/);

describe("the branch's ticket", () => {
  test.each([
    ['feat(SHOP-42): add login', TICKET_SCOPE],
    ['feat(SHOP-42): add login', matching('header', /^\w+\([A-Z]+-\d+\): /)],
    [
      'feat(SHOP-42): add login',
      withPattern(/^(\w+)\(([A-Z]+-\d+|none)\): (.+)$/, 'type scope subject'),
    ],
    ['feat(shop-42): add login', matching('scope', /^shop-\d+$/)],
    ['feat: add login [shop-42]', matching('subject', / \[[a-z]+-\d+\]$/)],
    ['feat: add login\n\nRefs SHOP-42', matching('body', /[A-Z]+-\d+/)],
    ['feat: add login [SHOP-42]', TICKET_LAST],
    ['feat: add login (SHOP-42)', matching('header', /\(SHOP-\d+\)$/)],
    [
      'feat: add login {jira SHOP-42}',
      matching('subject', /\{jira \w+-\d+\}$/, 'end with {jira AB-1}'),
    ],
    ['feat: [SHOP-42] add login', matching('subject', /^\[[A-Z]+-\d+\] /)],
    [
      'feat: SHOP-42 add login',
      {
        ...matching('subject', /^[A-Z]+-\d+ \w/),
        preset: false,
        rules: { team: [2, 'always'], 'type-empty': [2, 'never'] },
      },
    ],
    ['[SHOP-42] feat: add login', TICKET_FIRST],
    ['SHOP-42 | feat: add login', withPattern(/^[A-Z]+-\d+ \| (\w+): (.+)$/, 'type subject')],
    ['feat: SHOP-42 add login', TICKET_SECOND],
    [
      'SHOP-42 | feat | add login',
      withPattern(/^([A-Z]+-\d+) \| (\w+) \| (.+)$/, 'ticket type subject'),
    ],
    [
      '[feat] add login (SHOP-42)',
      withPattern(/^\[(\w+)\] (.+) \(([A-Z]+-\d+)\)$/, 'type subject ticket'),
    ],
    ['feat/SHOP-42: add login', withPattern(/^(\w+)\/([A-Z]+-\d+): (.+)$/, 'type story subject')],
    [
      'feat: add login [SHOP-42]',
      withPattern(/^(\w+): (.+) \[SHOP-(\d+)\]$/, 'type subject ticket'),
    ],
    [
      'SHOP-42 feat: add login',
      withRule(({ header }) => [/^SHOP-\d+ (feat|fix): .+$/.test(header), 'no'], { preset: false }),
    ],
    [
      'feat: add login\n\nRefs: SHOP-42',
      { parser: { issuePrefixes: ['SHOP-'] }, rules: { 'references-empty': [2, 'never'] } },
    ],
    ['feat: add login\n\nRefs: SHOP-42', matching('raw', /[A-Z]+-\d+/)],
    [
      'feat: add login\n\nStory: SHOP-42',
      withRule(({ raw }) => [/^Story: \w+-\d+$/m.test(raw), 'no']),
    ],
    ['feat: add login\n\nJira: SHOP-42', matching('raw', /^Jira: \w+-\d+$/m, 'add a Jira: line')],
    [
      'feat: add login\n\nTicket: SHOP-42',
      { rules: { 'trailer-exists': [2, 'always', 'Ticket:'] } },
    ],
  ])('is filled in as %j', async (message, config) => {
    expect(await commitTyped(config, 'feat: add login', ['SHOP-42'])).toBe(message);
  });

  test.each([
    ['SHOP-42: Add login', withPattern(/^([A-Z]+-\d+): (.+)$/, 'ticket subject', SUBJECT_ONLY)],
    [
      '[SHOP-42] A new login',
      withRule(({ header }) => [/^\[[A-Z]+-\d+\] [A-Z]/.test(header), 'no'], { preset: false }),
    ],
  ])('stays before a typed sentence in %j', async (message, config) => {
    expect(await commitTyped(config, message.replace(/^\S+ /, ''), ['SHOP-42'])).toBe(message);
  });

  test.each([
    ['feat: add login (#42)', matching('subject', / \(#\d+\)$/)],
    ['feat(#42): add login', matching('scope', /^#\d+$/)],
    ['feat: add login\n\nRefs: AB#42', matching('raw', /\bAB#\d+/, 'link an item, as in AB#123')],
    ['feat: add login GH#42', matching('subject', / GH#\d+$/, 'end with GH#<number>')],
    ['#42 feat: add login', withPattern(/^#(\d+) (\w+): (.+)$/, 'issue type subject')],
  ])('is a number in %j', async (message, config) => {
    expect(await commitTyped(config, 'feat: add login', ['#42'])).toBe(message);
  });

  test.each([
    ['feat(SHOP-7): add login', TICKET_SCOPE],
    ['feat: add login [SHOP-7]', TICKET_LAST],
    ['[SHOP-7] feat: add login', TICKET_FIRST],
    ['feat: SHOP-7 add login', TICKET_SECOND],
    [
      'feat: add login [SHOP-7]',
      withPattern(/^(\w+): (.+) \[SHOP-(\d+)\]$/, 'type subject ticket'),
    ],
  ])('gives way to the one typed in %j', async (header, config) => {
    expect(await commitTyped(config, header, ['SHOP-42'])).toBe(header);
  });

  test.each([
    [
      'any scope',
      {
        rules: {
          'scope-empty': [2, 'never'],
          'scope-case': [0],
          'trailer-exists': [1, 'always', 'Refs:'],
        },
      },
      null,
    ],
    ['a longer subject', withRule(({ subject }) => [subject?.length > 12, 'say more']), null],
    ['a reviewer', { rules: { 'trailer-exists': [2, 'always', 'Reviewed-by:'] } }, null],
    [
      "another project's ticket",
      withPattern(/^(\w+): (.+) \[OPS-(\d+)\]$/, 'type subject ticket'),
      null,
    ],
    [
      'nothing',
      withPattern(/^(?:\[([A-Z]+-\d+)\] )?(\w+): (.+)$/, 'ticket type subject'),
      'feat: add login',
    ],
  ])('is left out where the rules want %s', async (_, config, message) => {
    expect(await commitTyped(config, 'feat: add login', ['SHOP-42'])).toBe(message);
  });

  test('follows the type, and keeps one space before it', async () => {
    const config = withRule(({ type, subject }) => [
      type !== 'feat' || /\[.+\]$/.test(subject),
      'no',
    ]);
    expect(await commitTyped(config, 'docs: say it', ['SHOP-42'])).toBe('docs: say it');
    expect(await commitTyped(config, 'feat: add it ', ['SHOP-42'])).toBe('feat: add it [SHOP-42]');
  });

  test('does not come back once it is removed', async () => {
    const form = await openLintedForm(TICKET_LAST, ['SHOP-42']);
    const input = `feat: add it${END}${BACKSPACE.repeat(10)} now`;
    for (const {
      doc: { answers },
    } of [await form.typeAhead(input), await form.typeSlowly(input)])
      expect(answers.fields.subject).toBe('add it now');
  });
});

describe('the sign-off', () => {
  test.each([
    ['signed-off-by', SIGNED],
    ['trailer-exists', { rules: { 'trailer-exists': [2, 'always', 'Signed-off-by:'] } }],
    ['a rule on the raw text', matching('raw', /^Signed-off-by: .+ <.+@.+>$/m, 'DCO')],
    [
      'a rule on the last line',
      withRule(({ raw }) => [raw.trim().split('\n').at(-1).startsWith('Signed-off'), 'no']),
    ],
    [
      'a rule on the body and footer',
      withRule(({ body, footer }) => [/signed-off-by/i.test(`${body}${footer}`), 'no']),
    ],
  ])('is filled in for %s', async (_, config) => {
    expect(await commitTyped(config, 'fix: close it')).toBe(`fix: close it\n\n${SIGN_OFF}`);
    const answers = { fields: { type: 'fix', subject: 'close it' } };
    const { problems } = await judgeWithFixes(await createContext(config), answers);
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('-s adds')]);
  });

  test('is not made up for a rule that wants any footer', async () => {
    expect(await commitTyped(matching('footer', /./), 'fix: close it')).toBe(null);
  });

  test('joins the ticket where one rule wants both', async () => {
    const config = matching(
      'raw',
      /^Refs: \w+-\d+$[^]*^Signed-off-by: |^Signed-off-by: [^]*^Refs: /m,
    );
    expect(await commitTyped(config, 'fix: close it', ['SHOP-42'])).toBe(
      `fix: close it\n\nRefs: SHOP-42\n${SIGN_OFF}`,
    );
  });

  test('keeps its own line when an issue is typed after it', async () => {
    expect(await commitTyped(SIGNED, 'fix: close it\t\t\tCloses #7')).toBe(
      `fix: close it\n\nCloses #7\n\n${SIGN_OFF}`,
    );
  });

  test('shows at once, is not typed text, and stays away once removed', async () => {
    const form = await openLintedForm(SIGNED);
    const { answers } = (await form.typeSlowly('')).doc;
    expect([answers.fields.issues, isBlank(answers)]).toEqual([SIGN_OFF, true]);
    const removed = await form.typeSlowly(`fix: close it\t\t\t${DELETE_LINE}\x1b[Z\x1b[Zwhy`);
    expect(findCurrentVerdict(removed).text).toBe('fix: close it\n\nwhy');
  });

  test('is added to a message that the hook refused', async () => {
    const given = readMessage('fix: close it\n\nIt leaked.', PLAIN_STYLE);
    const { verdict } = await (
      await openLintedForm(SIGNED, [], given)
    )
      .typeAhead('\x13')
      .then(({ request }) => request);
    expect(verdict).toMatchObject({
      text: `fix: close it\n\nIt leaked.\n\n${SIGN_OFF}`,
      problems: [],
    });
  });
});

test('config-conventional is never asked for fills', async () => {
  expect((await resolveConfig()).convention.mayRequireText).toBe(false);
});
