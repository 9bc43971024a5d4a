import { valueOf } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { compose, finish, joinSections, sectionsOf } from '../message/compose.ts';
import { emojiOf, hasMark } from '../message/header.ts';
import { routeWarnings } from '../message/pipeline.ts';
import type { Route } from '../message/pipeline.ts';
import type { Problem, Verdict } from './verdict.ts';
import { encodingFault } from '../text/encoding.ts';
import { reasonOf } from '../text/failure.ts';
import { isTooLarge, TOO_LARGE } from '../text/limits.ts';
import { trimBlankLines } from '../text/lines.ts';
import { explain } from './explain.ts';
import type { Resolved } from '../convention/resolve.ts';
import { headerFields } from '../convention/probe/trial.ts';
import type { Lab } from '../convention/probe/trial.ts';

async function format({ prompt, style }: Lab, answers: Answers, route: Route): Promise<string> {
  if (!prompt.format || answers.verbatim !== undefined) return compose(answers, style, route);
  const sections = sectionsOf(answers, style);
  const text = await prompt.format({
    type: valueOf(answers, 'type'),
    scope: valueOf(answers, 'scope'),
    emoji: emojiOf(answers, style),
    markBreaking: hasMark(answers, style) ? '!' : '',
    subject: valueOf(answers, 'subject'),
    defaultHeader: sections.header,
    body: sections.body,
    breaking: valueOf(answers, 'breaking'),
    footer: sections.issues,
    defaultMessage: joinSections(sections, style),
  });
  if (typeof text !== 'string') throw new Error(`it returned ${typeof text}, not text`);
  return finish(trimBlankLines(text), route);
}

/** Why a text cannot be a commit message at all, whatever the rules are. */
function unfit(lab: Lab, text: string, route: Route): Problem | undefined {
  const problem = (rule: string, field: string, message: string): Problem => ({
    rule,
    level: 2,
    field,
    message,
  });
  if (isTooLarge(text)) return { ...problem('message-size', 'body', TOO_LARGE), broken: true };
  if (text.includes('\0'))
    return problem('message-nul', 'commit', 'git takes no NUL character (^@)');
  const fault = encodingFault(text, route.encoding);
  if (fault) return problem('message-encoding', 'commit', fault);
  if (text.trim() !== '' && !text.startsWith('\n')) return undefined;
  const fields = headerFields(lab);
  const first = fields.find((name) => valueOf(lab.sample, name) !== '') ?? 'subject';
  return problem(`${first}-empty`, first, `${first} may not be empty`);
}

/**
 * The one way from fields to a linted message: the form, the options, the hooks and the adapter
 * all end here. The verdict has no fixes yet.
 */
export async function judge(resolved: Resolved, answers: Answers, route: Route): Promise<Verdict> {
  const { lab } = resolved;
  let text: string;
  try {
    text = await format(lab, answers, route);
  } catch (error) {
    const message = `formatMessageCB failed: ${reasonOf(error)}`;
    const problem: Problem = { rule: 'format', level: 2, field: 'commit', message, broken: true };
    return { text: compose(answers, lab.style, route), problems: [problem], fixes: [] };
  }
  const fatal = unfit(lab, text, route);
  if (fatal) return { text, problems: [fatal], fixes: [] };
  // With its final line break: that is what git stores, and what a hook or CI will lint.
  const report = await lab.linter.lint(`${text}\n`, { comment: route.comment });
  return {
    text,
    problems: [...explain(resolved, answers, report), ...routeWarnings(text, route)],
    fixes: [],
  };
}
