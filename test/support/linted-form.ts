import { findRequiredTexts } from '../../src/convention/required-text/find.ts';
import { createFixContext } from '../../src/convention/fix-context.ts';
import { probeScopes } from '../../src/convention/probe/field-options.ts';
import { hasRequiredTexts } from '../../src/form/typing/required-text.ts';
import { isJudged } from '../../src/form/problems.ts';
import { createForm } from '../../src/form/reduce.ts';
import { advance, typeahead } from '../../src/form/typeahead.ts';
import { judge } from '../../src/lint/judge.ts';
import { decodeKeys } from '../../src/terminal/decode-keys.ts';
import { resolveConfig } from './convention.ts';

export const SIGN_OFF = 'Signed-off-by: Tester <t@example.com>';

/** A form whose questions the real linter answers, in this process. */
export async function openLintedForm(config, tickets = [], answers = { fields: {} }) {
  const resolved = await resolveConfig(config);
  const context = createFixContext(resolved, {});
  const start = [
    { kind: 'convention', convention: resolved.convention },
    { kind: 'start', answers },
  ].reduce(advance, typeahead(createForm({ size: { columns: 80, rows: 24 } })));

  /** The next answer that the form waits for, as the effects would bring it. */
  const findNews = async (form) => {
    const { answers } = form;
    const type = answers.fields.type ?? '';
    if (!hasRequiredTexts(form)) {
      const requiredTexts = await findRequiredTexts(context, answers, {
        tickets,
        signOff: SIGN_OFF,
      });
      return { kind: 'required-texts', answers, requiredTexts };
    }
    if (form.focus === 'scope' && !form.scopes[type])
      return { kind: 'scopes', type, options: await probeScopes(resolved.probe, type) };
    if (!isJudged(form))
      return { kind: 'verdict', answers, verdict: await judge(context, answers, {}) };
  };
  const settle = async (state) => {
    for (let news; (news = await findNews(state.settled));) state = advance(state, news);
    return state;
  };
  const sendKeys = (state, input) => decodeKeys(input, true).keys.reduce(advance, state);
  return {
    /** The form after some input that arrives before any of the linter's answers. */
    typeAhead: async (input) => (await settle(sendKeys(start, input))).settled,
    /** The form after the same input from someone who waits after each key. */
    typeSlowly: async (input) => {
      let state = await settle(start);
      for (const key of input.match(/\x1b\[[A-Z]|[^]/gu) ?? [])
        state = await settle(sendKeys(state, key));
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
  ].map(({ request, verdict }) => (request?.name === 'commit' ? verdict.text : null));
  return ahead === slow ? ahead : { ahead, slow };
}
