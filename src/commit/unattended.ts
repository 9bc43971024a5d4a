import type { Change } from '../git/change.ts';
import type { Answers } from '../message/answers.ts';
import { refit } from '../message/read.ts';
import type { Route } from '../message/pipeline.ts';
import type { Style } from '../message/style.ts';
import type { Verdict } from '../lint/verdict.ts';
import type { CommitOptions } from '../options/commit.ts';
import { applyFields } from '../options/fields.ts';
import { tell } from '../runtime/output.ts';
import { Failure } from '../text/failure.ts';
import type { Seed } from '../app/form-context.ts';
import { openDrafts } from '../drafts/draft-saver.ts';
import type { Keeper } from '../drafts/draft-saver.ts';
import { tellVerdict, tellWarnings } from './report.ts';
import { readSeed } from './initial-message.ts';
import type { Workplace } from './command-context.ts';

/** A commit for which nobody is asked. */
export interface Errand {
  readonly workplace: Workplace;
  readonly options: CommitOptions;
  readonly seed: Seed;
  readonly route: Route;
  readonly change: Change | undefined;
  readonly keeper: Keeper | undefined;
}

async function fromDraft({ workplace, options, keeper }: Errand, style: Style): Promise<Answers> {
  const { drafts, notices } = await openDrafts(workplace.requireRepository());
  notices.forEach(tell);
  const amending = options.has('amend');
  const found = drafts.find(({ draft }) => amending || draft.origin !== 'amend');
  if (!found) {
    const advice =
      drafts.length > 0 ? 'There is one for --amend.' : 'Run cz-ink to write a message.';
    throw new Failure(`there is no draft to retry on this branch.\n${advice}`);
  }
  keeper?.adopt(found);
  return applyFields(refit(found.draft.answers, found.draft.text, style), options.fields, style);
}

async function fromModel(
  { workplace: { project }, options: { fields }, route }: Errand,
  change: Change,
): Promise<Answers> {
  const { askModel } = await import('../ai/ask-model.ts');
  const { signal } = new AbortController();
  const [best] = await askModel({
    project,
    change,
    route,
    fields,
    signal,
    onProgress: (news) => tell(`${news}.`),
  });
  if (!best) throw new Failure('the model gave no draft.');
  return best;
}

/** Lints the message that the options give, and prints what the linter says. */
export async function judgeUnattended(
  errand: Errand,
): Promise<{ answers: Answers; verdict: Verdict }> {
  const {
    workplace: { project },
    options: { source },
    seed,
    route,
    change,
  } = errand;
  const loaded = await project.ask('load');
  tellWarnings(loaded);
  const { style } = loaded.convention;
  let answers: Answers;
  if (source?.kind === 'draft') answers = await fromDraft(errand, style);
  else if (source?.kind === 'model' && change) answers = await fromModel(errand, change);
  else answers = await readSeed(project, seed, style, route);
  const verdict = await project.ask('judge', answers, route);
  const [fix] = verdict.fixes;
  tellVerdict(
    verdict.text,
    verdict.problems,
    fix && (await project.ask('judge', fix.answers, route)),
  );
  return { answers, verdict };
}
