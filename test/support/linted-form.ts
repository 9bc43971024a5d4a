import { findRequiredTexts } from '../../src/commitlint/convention/required-text/find.ts';
import { createFixContext } from '../../src/commitlint/convention/fix-context.ts';
import { probeScopes } from '../../src/commitlint/convention/probe/field-options.ts';
import { listQuestionsToAsk } from '../../src/form/typeahead.ts';
import { judge } from '../../src/commitlint/verdict/judge.ts';
import { resolveConfig } from './convention.ts';
import { createState, typeAhead, withReply } from './form.ts';

export const SIGN_OFF = 'Signed-off-by: Tester <t@example.com>';

/** A form whose questions the real linter answers, in this process. */
export async function openLintedForm(config, tickets = [], answers = { fields: {} }) {
  const resolved = await resolveConfig(config);
  const context = createFixContext(resolved, {});
  const { convention, probe } = resolved;
  const ANSWERS = {
    convention: () => ({ convention, rulesFrom: 'config', warnings: [], start: { answers } }),
    'required-texts': (question) =>
      findRequiredTexts(context, question.answers, { tickets, signOff: SIGN_OFF }),
    scopes: ({ type }) => probeScopes(probe, type),
    verdict: (question) => judge(context, question.answers, {}),
    guess: () => [],
    'guessed-fix': () => undefined,
  };
  const settle = async (state) => {
    const question = listQuestionsToAsk(state).find(({ kind }) => ANSWERS[kind]);
    if (!question) return state;
    return settle(withReply(state, { ...question, value: await ANSWERS[question.kind](question) }));
  };
  const start = createState();
  return {
    /** The form after some input that arrives before any of the linter's answers. */
    typeAhead: async (input) => (await settle(typeAhead(input, start))).settled,
    /** The form after the same input from someone who waits after each key. */
    typeSlowly: async (input) => {
      let state = await settle(start);
      for (const key of input.match(/\x1b\[[A-Z]|[^]/gu) ?? [])
        state = await settle(typeAhead(key, state));
      return state.settled;
    },
  };
}

/** The message that some input and Ctrl-S commit, or null. It must not depend on the typist's speed. */
export async function commitTyped(config, input, tickets) {
  const form = await openLintedForm(config, tickets);
  const [ahead, slow] = [
    await form.typeAhead(`${input}\x13`),
    await form.typeSlowly(`${input}\x13`),
  ].map(({ request }) => request?.verdict?.text ?? null);
  return ahead === slow ? ahead : { ahead, slow };
}
