// What the commit-msg hook does with a refused message, where it cannot open the form.
import { applyFields } from '../../commit/apply-fields.ts';
import type { Project } from '../../commit/project.ts';
import { createDraftSaver } from '../../drafts/draft-saver.ts';
import type { DraftContents, DraftKey } from '../../drafts/draft-saver.ts';
import { removeDraft } from '../../drafts/draft-store.ts';
import { isUneditedDraft } from '../../drafts/draft.ts';
import { openDrafts } from '../../drafts/find-draft.ts';
import type { Repository } from '../../git/repository.ts';
import { filterErrors } from '../../lint/verdict.ts';
import type { Verdict } from '../../lint/verdict.ts';
import { getValue } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import type { CleanupOptions } from '../../message/cleanup-options.ts';
import { FIELD } from '../../message/fields.ts';
import { printError } from '../../system/output.ts';
import { fingerprint } from '../../text/fingerprint.ts';
import { splitFirstLine } from '../../text/lines.ts';
import { formatOwnCommand } from '../reports/own-command.ts';
import { readCommitArguments } from './git-arguments.ts';

/** The key of a refused message's draft. */
export function makeRejectedKey(text: string): DraftKey {
  return { seed: fingerprint(text), origin: 'rejected' };
}

/**
 * The arguments with which cz-ink turns the saved draft into the message that would pass. A guess
 * is spelled out as options, since `--autofix` applies none. Undefined where nothing would pass.
 */
export async function findRepairArguments(
  { linter }: Project,
  answers: Answers,
  cleanupOptions: CleanupOptions,
  passing: Verdict,
): Promise<string[] | undefined> {
  if (filterErrors(passing.problems).length > 0) return undefined;
  const [{ convention }, wanted] = await Promise.all([
    linter.load(),
    linter.read(passing.text, cleanupOptions),
  ]);
  const guessed = [FIELD.type, FIELD.scope].map((name) => [name, getValue(wanted, name)] as const);
  const header = [FIELD.header, splitFirstLine(passing.text)[0]] as const;
  for (const fields of [[], guessed.filter(([, value]) => value !== ''), [header]]) {
    const filled = applyFields(answers, Object.fromEntries(fields), convention.style);
    if ((await linter.fixAll(filled, cleanupOptions)).text !== passing.text) continue;
    const options = fields.flatMap(([name, value]) =>
      name === FIELD.header ? ['--field', `${name}=${value}`] : [`--${name}`, value],
    );
    return ['--retry', '--autofix', ...options];
  }
  return undefined;
}

/** Keeps a refused message in place of the one that was refused before it, and says how to go on. */
export async function saveRejected(
  repository: Repository,
  contents: Pick<DraftContents, 'answers' | 'text'>,
  repairArguments?: readonly string[],
): Promise<void> {
  const { drafts } = await openDrafts(repository);
  const draftSaver = createDraftSaver(repository, makeRejectedKey(contents.text));
  const git = readCommitArguments();
  const failed = draftSaver.save({ ...contents, git });
  const command = await formatOwnCommand(repairArguments);
  draftSaver.reportSaved(
    repairArguments
      ? `To fix it and commit, run: ${command}`
      : `Correct it and commit again, or open it in a terminal with: ${command}`,
  );
  if (failed) return;
  if (repairArguments && !git && process.env.GIT_INDEX_FILE)
    printError('Add any -a, --amend or paths that you gave to git.');
  // A refused message that was worked on in the form stays.
  drafts
    .filter(({ draft }) => draft.origin === 'rejected' && isUneditedDraft(draft))
    .forEach(removeDraft);
}
