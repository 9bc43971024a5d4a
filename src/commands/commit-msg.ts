import { dropDraft } from '../drafts/draft-store.ts';
import { readChange } from '../git/change.ts';
import type { Repository } from '../git/repository.ts';
import type { Answers } from '../message/answers.ts';
import { cutAtScissors, splitComments } from '../message/cleanup.ts';
import { readMessage } from '../message/read.ts';
import { PLAIN_STYLE } from '../message/style.ts';
import { readStart } from '../runtime/message-file.ts';
import { decodeLeniently, decodeText, isOddlySaved } from '../text/encoding.ts';
import { EXIT, Failure } from '../text/failure.ts';
import { fingerprint } from '../text/fingerprint.ts';
import { isTooLarge, TOO_LARGE } from '../text/limits.ts';
import { trimBlankLines } from '../text/lines.ts';
import { createKeeper, openDrafts } from '../drafts/draft-saver.ts';
import type { Keeper, Purpose } from '../drafts/draft-saver.ts';
import { openForm } from '../app/open-form.ts';
import { statusOf, tellProblems, tellVerdict } from '../commit/report.ts';
import { openWorkplace } from '../commit/command-context.ts';
import { routeAfterHook, terminalFor, writeBack } from '../commit/hook-io.ts';
import type { HookCall } from '../commit/hook-io.ts';

/** Keeps a refused message in place of the one that was refused before it. */
async function shelve(
  repository: Repository,
  keeper: Keeper,
  answers: Answers,
  text: string,
): Promise<void> {
  const { drafts } = await openDrafts(repository);
  const failed = keeper.save(answers, text);
  keeper.account('Run cz-ink to mend it and commit.');
  if (failed) return;
  // One that was worked on in the form has no `verbatim`, and stays.
  drafts
    .filter(({ draft }) => draft.origin === 'rejected' && draft.answers.verbatim)
    .forEach(dropDraft);
}

/** `cz-ink hook commit-msg`: lints git's message, and opens the form on one that is refused. */
export async function run(call: HookCall): Promise<number> {
  const bytes = readStart(call.file);
  const workplace = await openWorkplace(call.config);
  const { project } = workplace;
  const repository = workplace.requireRepository();
  const { comment, encoding } = repository;
  const route = routeAfterHook(repository);
  const file = decodeLeniently(bytes, encoding);
  // Below the scissors is the diff of `git commit -v`, which may be of any size and encoding.
  const whole = trimBlankLines(cutAtScissors(file, comment));
  const text = route.dropped ? splitComments(whole, comment).message : whole;
  if (text === '') return EXIT.done;
  if (isTooLarge(text)) throw new Failure(`${TOO_LARGE}.`);

  const purpose: Purpose = { seed: fingerprint(text), origin: 'rejected' };
  const keeper = createKeeper(repository, purpose);
  const findings = await project
    .ask('lint', `${whole}\n\n`, comment)
    .catch(async (error: unknown) => {
      // The config is broken, and git is about to throw the message away.
      await shelve(repository, keeper, readMessage(text, PLAIN_STYLE), text);
      throw error;
    });
  if (findings.every(({ level }) => level < 2)) {
    tellProblems(findings.map((finding) => ({ ...finding, field: '' })));
    if (isOddlySaved(bytes)) writeBack(call.file, file, repository);
    return EXIT.done;
  }

  // Written back, a byte that could not be read would be lost.
  if (text.includes('\ufffd')) decodeText(bytes, call.file, encoding);
  const device = terminalFor(call);
  if (!device) {
    const { problems, fixed } = await project.ask('check', `${whole}\n\n`, comment);
    tellVerdict(text, problems, fixed);
    await shelve(repository, keeper, await project.ask('read', text, route), text);
    return statusOf(problems);
  }
  const change = await readChange(repository);
  const seed = { text, typed: true };
  const outcome = await openForm({
    workplace,
    repository,
    device,
    change,
    route,
    seed,
    purpose,
    keeper,
    repairing: true,
  });
  if (outcome.kind !== 'commit') return EXIT.cancelled;
  // The draft stays until HEAD carries it: git may yet fail.
  writeBack(call.file, outcome.verdict.text, repository);
  return EXIT.done;
}
