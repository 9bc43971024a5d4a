import { join } from 'node:path';
import type { Project } from '../commit/project.ts';
import { listCommits } from '../git/log.ts';
import type { LoggedCommit } from '../git/log.ts';
import type { Verdict } from '../commitlint/verdict/verdict.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { getValue, withBreaking, withFields } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { updateHeader } from '../message/header.ts';
import type { Style } from '../message/style.ts';
import { readText } from '../system/files.ts';
import { splitFirstLine, trimBlankLines, unifyLineEnds } from '../text/lines.ts';
import { isRefused } from './check-commits.ts';
import { isFixupMessage, matchFixups } from './fixups.ts';
import { joinFooters } from './join-footers.ts';
import { dropRevertedPairs } from './reverts.ts';

/** The types by how much they matter to a reader, strongest first. Any other stands at `*`. */
const STRENGTH = [
  ...['feat', 'feature', 'fix', 'bugfix', 'hotfix', 'perf', 'revert', '*'],
  ...['refactor', 'build', 'docs', 'test', 'ci', 'style', 'chore'],
];
/** "wip", "[WIP] login" and "chore: wip", and a header that is only "tmp" or the like. */
const WORK_IN_PROGRESS =
  /^(?:\S+: +)?[^\p{L}\d]*(?:wip(?![\p{L}\d])|(?:work in progress|te?mp|checkpoint|savepoint)[^\p{L}]*$)/iu;
/** How many commits are tried as the header, where the linter refuses the first. */
const MAX_TRIED_HEADERS = 5;

/** A commit's message, read into fields. */
interface ParsedCommit {
  readonly text: string;
  readonly header: string;
  readonly answers: Answers;
}

/** The messages as they would be after `git rebase --autosquash` has applied each `amend!`. */
function applyAmendments(commits: readonly LoggedCommit[]): LoggedCommit[] {
  const targets = matchFixups(commits);
  const amendments = commits.filter(
    ({ id, message }) => targets.has(id) && message.startsWith('amend! '),
  );
  return commits
    .filter((commit) => !amendments.includes(commit))
    .map((commit) => {
      const last = amendments.findLast(({ id }) => targets.get(id) === commit);
      const message = trimBlankLines(splitFirstLine(last?.message ?? '')[1]);
      return message === '' ? commit : { ...commit, message };
    });
}

function measureWeakness({ answers }: ParsedCommit): number {
  const type = getValue(answers, FIELD.type).toLowerCase();
  if (type === '') return STRENGTH.length;
  const words: string[] = type.match(/\w+/g) ?? [];
  const at = STRENGTH.findIndex((each) => words.includes(each));
  return at < 0 ? STRENGTH.indexOf('*') : at;
}

/** The summary under one commit's header: first with the scope that all share, then with its own. */
function listVariants(
  lead: ParsedCommit,
  finished: readonly ParsedCommit[],
  all: readonly ParsedCommit[],
  style: Style,
): string[] {
  if (all.length === 1) return [lead.text];
  const others = new Set(
    finished.map(({ header }) => header).filter((each) => each !== lead.header),
  );
  const bullets = [...others].map((header) => `- ${header}`).join('\n');
  const allAnswers = all.map(({ answers }) => answers);
  const footers = joinFooters(lead.answers, allAnswers, style);
  const below = [getValue(lead.answers, FIELD.body), bullets, ...footers].filter(Boolean);
  const hasExclamation = allAnswers.some(({ original }) => original?.isBreaking);
  const scoped = withBreaking(lead.answers, hasExclamation);
  const scopes = new Set(finished.map(({ answers }) => getValue(answers, FIELD.scope)));
  const headers = scopes.size > 1 ? [withFields(scoped, { scope: '' }), scoped] : [scoped];
  return headers.map((answers) => [updateHeader(answers, style), ...below].join('\n\n'));
}

/**
 * One message for some commits, oldest first, with the safe fixes applied. The linter may still
 * refuse it, as where no commit has a type. It is undefined where there are only merges.
 */
export async function summarizeCommits(
  linter: Linter,
  commits: readonly LoggedCommit[],
): Promise<Verdict | undefined> {
  const { style } = (await linter.load()).convention;
  const nonMerges = commits.filter(({ parents }) => parents.length < 2);
  const lasting = dropRevertedPairs(nonMerges);
  const all: ParsedCommit[] = [];
  for (const { message } of applyAmendments(lasting.length > 0 ? lasting : nonMerges)) {
    const text = trimBlankLines(unifyLineEnds(message));
    const header = splitFirstLine(text)[0].trim();
    all.push({ text, header, answers: await linter.read(text, {}) });
  }
  const finished = all.filter(
    ({ header }) => header && !isFixupMessage(header) && !WORK_IN_PROGRESS.test(header),
  );
  const leads = (finished.length > 0 ? finished : all).toSorted(
    (a, b) => measureWeakness(a) - measureWeakness(b),
  );
  let first: Verdict | undefined;
  for (const lead of leads.slice(0, MAX_TRIED_HEADERS)) {
    // A weaker type would pass off a feature as a fix, and so change the release.
    if (measureWeakness(lead) > measureWeakness(leads[0] ?? lead)) break;
    for (const text of listVariants(lead, finished, all, style)) {
      const verdict = await linter.fixAll(await linter.read(text, {}), {});
      if (!isRefused(verdict)) return verdict;
      first ??= verdict;
    }
  }
  return first;
}

/** After `git merge --squash`: one message for the commits that git has listed. Otherwise undefined. */
export async function summarizeSquash(project: Project): Promise<string | undefined> {
  const { gitFolder, head } = project.requireRepository();
  const listing = readText(join(gitFolder, 'SQUASH_MSG')) ?? '';
  const ids = [...listing.matchAll(/^commit ([\da-f]{40,})/gm)].map(([, id]) => id);
  if (!listing.startsWith('Squashed commit of the following:') || ids.length === 0)
    return undefined;
  const input = [...ids, ...(head ? [`^${head}`] : []), ''].join('\n');
  return (await summarizeCommits(project.linter, await listCommits(['--stdin'], { input })))?.text;
}
