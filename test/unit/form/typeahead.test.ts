import fc from 'fast-check';
import { expect, test } from 'vitest';
import { startForm } from '../../../src/form/questions/receive.ts';
import { advance, startTypeahead } from '../../../src/form/typeahead.ts';
import { compose } from '../../../src/message/compose.ts';
import {
  after,
  answered,
  CONVENTION,
  createState,
  listReplies,
  SCOPES,
  startedForm,
  toKeys,
  typeAhead,
  withReply,
} from '../../support/form.ts';
import { holds } from '../../support/property.ts';
import { encodeKey } from '../../support/terminal.ts';
import { createSnapshot, DIFF } from '../changes/files.ts';

const COMMIT = encodeKey('ctrl+s');

test('Ctrl-S waits for the verdict on this very text', () => {
  const earlier = typeAhead('t', after('fix: i'));
  const pressed = typeAhead(`s${COMMIT}`, earlier);
  const stale = withReply(pressed, listReplies(earlier)[0]);
  expect(stale.settled.request).toBeUndefined();
  expect(answered(stale).settled.request.verdict.text).toBe('fix: its');
});

test('letters and Backspace in a text field do not wait for a verdict', () => {
  const { settled, waiting } = typeAhead('abc\x7f\x7f', after('fix: '));
  expect([settled.doc.answers.fields.subject, waiting]).toEqual(['a', []]);
});

test('keys that outrun the scope list are echoed, and end as they would have with it', () => {
  const early = after('fix\rwe\rit', startedForm({ scopes: null }));
  expect(early.shown.doc.answers.fields.subject).toBe('it');
  expect(answered(early, { scopes: () => SCOPES }).settled.doc.answers.fields.scope).toBe('web');
});

test('a ranking that comes while Enter waits does not change what Enter takes', () => {
  const waiting = after('\r', startedForm({ scopes: null }));
  const ranked = answered(typeAhead(encodeKey('shift+tab'), waiting), {
    'type-ranking': () => [{ value: 'docs', reason: '' }],
  });
  expect(answered(ranked, { scopes: () => SCOPES }).settled.doc.answers.fields.type).toBe('feat');
});

test.each([
  [5, undefined],
  [50, 'commit'],
])(
  'Ctrl-S on a cached convention commits only the text that it showed (width %i)',
  (bodyWidth, kind) => {
    const convention = { ...CONVENTION, style: { ...CONVENTION.style, bodyWidth } };
    const cached = startForm(createState({ convention }).settled, CONVENTION, {
      answers: { fields: {} },
    });
    const { request, view } = after(
      `fix: it\rone two three${COMMIT}`,
      startTypeahead(cached),
    ).settled;
    expect(request?.kind).toBe(kind);
    expect(view.notice?.includes('config has changed')).toBe(kind ? undefined : true);
  },
);

const FILES = ['src/api.js 1 2 3', 'src/web.js 1 1 2', 'logo.png - - 2'];
const TICKET = { kind: 'ticket', field: 'subject', text: ' (AB-1)', place: 'end' };
const TARGETS = ['feat: add it', 'fix: close it', 'docs: say it'].map((header, at) => ({
  id: `${at}`,
  shortId: `${at}`,
  header,
  message: `fixup! ${header}`,
}));
const showing = (files, isComplete) =>
  createSnapshot(files, { isComplete, nestedRepositories: [] });

/** Every answer depends on what was asked, so that one to an earlier question would show. */
const ANSWERS = {
  snapshot: () => showing(FILES, true),
  diff: ({ file }) => ({ lines: [], hunks: file.path === 'logo.png' ? [] : DIFF.hunks }),
  'fixup-targets': ({ selection }) => ({
    targets: selection.size % 2 ? TARGETS.toReversed() : TARGETS,
  }),
  scopes: ({ type }) => (type === 'docs' ? { ...SCOPES, choices: [], need: 'forbidden' } : SCOPES),
  'required-texts': ({ answers: { fields, declined, requiredTexts } }) => {
    const isWritten = (fields.subject ?? '').length > (requiredTexts?.[0]?.text.length ?? 0);
    return fields.type === 'fix' && isWritten && !declined ? [TICKET] : [];
  },
  guess: ({ subject, files }) => [
    { field: 'type', value: subject.length % 2 ? 'feat' : 'ref', isSure: false, runnerUp: 'docs' },
    { field: 'scope', value: files.length % 2 ? 'api' : '', isSure: true },
  ],
  'guessed-fix': ({ answers }) => ({
    field: 'type',
    answers: { fields: { ...answers.fields, type: 'feat' } },
  }),
  verdict: ({ answers }) => {
    const { subject = '' } = answers.fields;
    const lower = { ...answers, fields: { ...answers.fields, subject: subject.toLowerCase() } };
    const problems = /^[A-Z]/.test(subject)
      ? [{ rule: 'case', level: 2, field: 'subject', message: 'no' }]
      : [];
    return {
      text: compose(answers, CONVENTION.style),
      problems,
      fixes: [{ field: 'subject', answers: lower }],
    };
  },
};

const NAMED_KEYS =
  'enter enter tab shift+tab shift+tab up down down left right right space space backspace escape home ctrl+r ctrl+t ctrl+u ctrl+w ctrl+x ctrl+z ctrl+z ctrl+s';
const TEXTS = [
  'fix',
  'docs',
  'fe',
  '(',
  'we',
  ')',
  ': ',
  '!',
  'Add it',
  'stop a ',
  'src',
  'fixup',
  'clo',
  '?fixup\r',
  '?files\r',
  '\x1b[200~fix: A\n\nb\x1b[201~',
];
const inputs = fc.constantFrom(...NAMED_KEYS.split(' ').map(encodeKey), ...TEXTS);
const toSingleKeys = (input) =>
  toKeys(input).flatMap((key) =>
    key.kind === 'text' ? [...key.text].map((text) => ({ ...key, text })) : key,
  );

test('any keys give a fast typist the same form as a slow one', () => {
  const reached = new Set();
  holds(
    fc.property(
      fc.array(inputs, { maxLength: 30, size: 'max' }),
      fc.infiniteStream(fc.nat(5)),
      fc.constantFrom(showing(FILES.slice(0, 1), false), showing(FILES, true)),
      (typed, pauses, snapshot) => {
        const convention = { ...CONVENTION, mayRequireText: true };
        let fast = createState({
          convention,
          snapshot,
          answers: ANSWERS,
          setup: { fixup: 'offered' },
        });
        let slow = answered(fast);
        for (const key of typed.flatMap(toSingleKeys)) {
          if (slow.settled.request) break;
          slow = answered(advance(slow, key));
          reached.add(
            slow.settled.doc.panel.hunk === undefined ? slow.settled.doc.panel.kind : 'hunks',
          );
          // The fast typist gets one reply now and then, and that may be to a question of before the key.
          const reply = listReplies(fast)[pauses.next().value];
          fast = advance(fast, key);
          if (reply) fast = withReply(fast, reply);
        }
        const [ahead, behind] = [answered(fast).settled, slow.settled];
        const describeDoc = ({ doc: { answers, guesses, fixup, selection, panel } }) => ({
          text: compose(answers, convention.style),
          guessed: Object.keys(guesses),
          ...{ fixup, selection, panel },
        });
        expect(describeDoc(ahead)).toEqual(describeDoc(behind));
        // The one difference is meant: a guess that the fast typist has not seen is not committed.
        if (!ahead.view.notice?.includes('was still being'))
          expect(ahead.request?.verdict?.text).toBe(behind.request?.verdict?.text);
      },
    ),
    300,
  );
  expect([...reached].sort()).toEqual(['choices', 'commits', 'confirm', 'files', 'hunks', 'text']);
});
