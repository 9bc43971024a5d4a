import { PLACEHOLDER } from '../../src/convention/convention.ts';
import { createForm } from '../../src/form/reduce.ts';
import { advance, typeahead } from '../../src/form/typeahead.ts';
import { decodeKeys } from '../../src/terminal/decode-keys.ts';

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
};

/** The state of a form that has started. `scopes` is the linter's answer for every type. */
export function startedForm({
  convention = CONVENTION,
  scopes = SCOPES,
  size = { columns: 80, rows: 24 },
} = {}) {
  return [
    { kind: 'convention', convention },
    { kind: 'start', answers: { fields: {} } },
    ...(scopes ? ['', ...TYPES].map((type) => ({ kind: 'scopes', type, options: scopes })) : []),
  ].reduce(advance, typeahead(createForm({ size, heading: ['main', '3 files'] })));
}

/** The state after some terminal input. */
export const after = (input, state = startedForm()) =>
  decodeKeys(input, true).keys.reduce(advance, state);

/** The state once the linter has answered. */
export function judged(state, problems = [], fixes = []) {
  const { answers } = state.settled;
  return advance(state, {
    kind: 'verdict',
    answers,
    verdict: { text: 'the text', problems, fixes },
  });
}
