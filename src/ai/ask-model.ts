import type { Convention } from '../convention/convention.ts';
import type { Change } from '../git/change.ts';
import { readDiff } from '../git/diff.ts';
import type { Answers } from '../message/answers.ts';
import type { Route } from '../message/pipeline.ts';
import { errorsOf } from '../lint/verdict.ts';
import { applyFields } from '../options/fields.ts';
import type { Project } from '../worker/client.ts';
import { draftMessages, TRIES } from './draft.ts';
import { describeRules } from './rules.ts';
import { hostOf } from './settings.ts';
import { readModelSettings } from './read-settings.ts';

/** What a model is asked to describe. */
export interface Commission {
  readonly project: Project;
  readonly change: Change;
  readonly route: Route;
  /** From the command line. They win over the model's. */
  readonly fields: Readonly<Record<string, string>>;
  readonly onProgress: (news: string) => void;
  readonly signal: AbortSignal;
}

async function readAnswer(
  text: string,
  { project, route, fields }: Commission,
  { style }: Convention,
): Promise<Answers> {
  // Read as fields and written anew, so that the body wraps as a typed one does.
  const { fields: read, mark } = await project.ask('read', text, route);
  return applyFields({ fields: read, mark }, fields, style);
}

/** A model's drafts for a change, the best first. */
export async function askModel(commission: Commission): Promise<Answers[]> {
  const { project, change, route, fields, onProgress, signal } = commission;
  const own = readModelSettings();
  const [{ convention, namedScopes }, wishes, rules] = await Promise.all([
    project.ask('load'),
    project.ask('modelWishes'),
    project.ask('rules'),
  ]);
  const settings = { ...own, model: wishes.model ?? own.model };
  const host = hostOf(settings);
  const diff = await readDiff({
    cwd: process.cwd(),
    selection: change.selection,
    ignore: wishes.ignore,
  });
  const question = await project.ask('modelQuestion', {
    diff,
    type: fields.type,
    defaultScope: fields.scope,
    maxSubjectLength: convention.limits.subject ?? convention.limits.header,
  });
  const byText = new Map<string, Answers>();
  const drafts = await draftMessages({
    settings,
    diff,
    question,
    signal,
    rules: describeRules(convention, namedScopes, rules),
    count: wishes.count ?? 1,
    onProgress: (attempt) =>
      onProgress(
        attempt === 1
          ? `Sending the diff to ${host}`
          : `Asking ${host} again (try ${attempt} of ${TRIES})`,
      ),
    judge: async (answer) => {
      const answers = await readAnswer(answer, commission, convention);
      const { text, problems } = await project.ask('judge', answers, route);
      byText.set(text, answers);
      return {
        text,
        problems: errorsOf(problems).map(({ message, rule }) => `${message} (${rule})`),
      };
    },
  });
  return drafts.flatMap(({ text }) => byText.get(text) ?? []);
}
