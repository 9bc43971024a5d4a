import { describe, expect, test } from 'vitest';
import { formatShownPreview } from '../../../src/form/problems.ts';
import { after, answered, createState, startedForm, typeAhead } from '../../support/form.ts';

const [COMMIT, CONTINUE, FIX, UNDO, BACK] = ['\x13', '\x19', '\x12', '\x1a', '\x1b[Z'];
const toGuess = (field, value) => ({ field, value, reason: '', isSure: true });
const guess = ({ subject }) =>
  subject.includes('crash')
    ? [toGuess('type', 'fix'), toGuess('scope', 'web')]
    : [toGuess('type', 'feat'), toGuess('scope', 'api')];
const open = () => startedForm({ answers: { guess }, setup: { canContinue: true } });
const preview = ({ shown }) => formatShownPreview(shown);

test('a type that is not known yet is a gap, and no stand-in', () => {
  const { shown } = answered(typeAhead('add it', startedForm()));
  expect([formatShownPreview(shown), shown.doc.answers.fields.type ?? '']).toEqual([
    '…: add it',
    '',
  ]);
});

test('a new guess replaces an earlier one, and Ctrl-Z brings that back', () => {
  const second = after('crash', after('add a ', open()));
  expect(preview(second)).toBe('fix(web): add a crash');
  expect(preview(after(UNDO, second))).toBe('feat(api): add a');
});

test('a guess leaves a field alone that the user has chosen', () => {
  const chosen = after(`${BACK}${BACK}docs\r\t`, after('add a ', open()));
  expect(preview(after('crash', chosen))).toBe('docs(web): add a crash');
});

describe('a commit of a guess that was never on the screen', () => {
  test.each([
    ['a gap', '', `add it${COMMIT}`, 'feat(api): add it'],
    ['a gap, twice', '', `add it${COMMIT}${COMMIT}`, 'feat(api): add it'],
    ['a gap, by Enter', '', 'add it\r\r\r\r\r', 'feat(api): add it'],
    ['an earlier guess', 'stop a ', `crash${COMMIT}`, 'fix(web): stop a crash'],
  ])('is held back at %s, until Ctrl-S comes again', (_, seen, ahead, message) => {
    const held = after(ahead, after(seen, open()));
    expect(held.settled.request).toBeUndefined();
    expect(held.shown.view.notice).toBe(
      'The type was still being guessed. Check the form, then press Ctrl-S.',
    );
    expect(after(COMMIT, held).settled.request.verdict.text).toBe(message);
  });

  test('is held back before the form has started', () => {
    const held = after(`add it${COMMIT}`, createState({ answers: { guess } }));
    expect([held.settled.request, preview(held)]).toEqual([undefined, 'feat(api): add it']);
  });

  test('is held back after Ctrl-R on a fix that had not been shown', () => {
    const answers = { fields: { type: 'feat', subject: 'add it' } };
    const problem = { rule: 'type-empty', level: 2, field: 'type', message: 'no type' };
    const state = createState({
      setup: { repairing: true },
      start: { answers: { fields: { subject: 'add it' } } },
      answers: {
        verdict: (asked) => ({
          text: 'text',
          problems: asked.answers === answers ? [] : [problem],
          fixes: [],
        }),
        'guessed-fix': () => ({ field: 'type', label: 'feat: add it', answers }),
      },
    });
    expect(after(FIX + COMMIT, state).settled.request).toBeUndefined();
    expect(after(FIX + COMMIT, answered(state)).settled.request.kind).toBe('commit');
  });

  test('names Ctrl-Y where that was the key', () => {
    expect(after(`add it${CONTINUE}`, open()).shown.view.notice).toMatch(/press Ctrl-Y\.$/);
  });
});

test('Ctrl-S waits for the guess, and commits if that is the one which was shown', () => {
  const pressed = answered(typeAhead(`it${COMMIT}`, after('add ', open())), { guess: undefined });
  expect(pressed.settled.request).toBeUndefined();
  expect(answered(pressed).settled.request.verdict.text).toBe('feat(api): add it');
});
