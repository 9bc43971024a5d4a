// The form's pure state, with stand-ins that answer its questions at once.
import { UNICODE } from '../../components/theme.ts';
import { PLACEHOLDER } from '../../src/commitlint/convention/convention.ts';
import { askForVerdict } from '../../src/form/problems.ts';
import { createForm, reduce } from '../../src/form/reduce.ts';
import { advance, listQuestionsToAsk, startTypeahead } from '../../src/form/typeahead.ts';
import { compose } from '../../src/message/compose.ts';
import { decodeKeys } from '../../src/terminal/decode-keys.ts';
import { createSnapshot } from '../unit/changes/files.ts';

const offer = (values, more) => ({
  choices: values.map((value) => ({ value, description: `about ${value}` })),
  need: 'optional',
  custom: false,
  ...more,
});

export const TYPES = ['feat', 'fix', 'docs', 'refactor', 'ref'];
export const SCOPES = offer(['api', 'web', 'api-docs'], { separator: ',' });
export const CONVENTION = {
  ...PLACEHOLDER,
  fieldOptions: { type: offer(TYPES, { need: 'required' }) },
  limits: { header: 72 },
  formOptions: { diff: false },
};

const STAGED = createSnapshot(['a.js 1 2 2'], { isComplete: true, nestedRepositories: [] });

/** By a form's set-up, the functions that answer its questions. A kind without one stays open. */
const answerers = new WeakMap();

/** The state of a form that has no convention yet. */
export function createState({
  convention = CONVENTION,
  scopes = SCOPES,
  size = { columns: 80, rows: 24 },
  snapshot = STAGED,
  start = { answers: { fields: {} } },
  setup,
  answers,
} = {}) {
  const form = createForm({ cleanupOptions: {}, symbols: UNICODE, ...setup }, size, snapshot);
  answerers.set(form.setup, {
    convention: ({ needsStart }) => ({
      convention,
      rulesFrom: 'config',
      warnings: [],
      start: needsStart ? start : undefined,
    }),
    verdict: (question) => ({
      text: compose(question.answers, convention.style),
      problems: [],
      fixes: [],
    }),
    scopes: scopes && (() => scopes),
    ...answers,
  });
  return startTypeahead(form);
}

/** The questions that the stand-ins can answer now, each with its answer. */
export function listReplies(state, answers = answerers.get(state.settled.setup)) {
  const questions = listQuestionsToAsk(state).filter(({ kind }) => answers[kind]);
  return questions.map((question) => ({ ...question, value: answers[question.kind](question) }));
}

export const withReply = (state, reply) => advance(state, { kind: 'reply', reply });

/** The state once all is answered that can be. `more` has further answering functions, by kind. */
export function answered(state, more = {}) {
  const answers = { ...answerers.get(state.settled.setup), ...more };
  for (let reply; ([reply] = listReplies(state, answers)).length > 0;)
    state = withReply(state, reply);
  return state;
}

/** The state of a form that has started. `scopes` is the linter's answer for every type. */
export const startedForm = (options) => answered(createState(options));

export const toKeys = (input) => decodeKeys(input, true).keys;

/** The state after some terminal input that arrives before any answer. */
export const typeAhead = (input, state = startedForm()) => toKeys(input).reduce(advance, state);

/** The state after some terminal input, with the answers that it needs. */
export const after = (input, state) => answered(typeAhead(input, state));

/** The state once the linter has found these problems. */
export function judged({ settled }, problems = [], fixes = []) {
  const reply = { ...askForVerdict(settled), value: { text: 'the text', problems, fixes } };
  const form = reduce(settled, { kind: 'reply', reply });
  return { settled: form, waiting: [], shown: form };
}
