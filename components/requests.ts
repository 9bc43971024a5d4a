// Carries out the form's requests: to end, or to run git's editor, its pager or `git add --patch`.
import { describeDifference } from '../src/changes/difference.ts';
import { planRetry } from '../src/changes/retry.ts';
import { resetFile } from '../src/changes/selection.ts';
import { loadConvention } from './form-conventions.ts';
import type { FormEnd, Submission } from './form-input.ts';
import { findHighlightedFile } from '../src/form/files/list.ts';
import { findFixupTarget, getMessage } from '../src/form/fixup.ts';
import { formatPreview } from '../src/form/problems.ts';
import type { Marks } from '../src/form/questions/question.ts';
import type { Handled } from '../src/form/reduce.ts';
import { isIn } from '../src/form/state.ts';
import type { Form, FormRequest } from '../src/form/state.ts';
import { editText, formatEditorNotes } from '../src/git/editor.ts';
import { stagePaths } from '../src/git/index-entries.ts';
import { pickHunks } from '../src/git/interactive.ts';
import { showInPager } from '../src/git/pager.ts';
import { requireGit } from '../src/git/run.ts';
import { isBlank } from '../src/message/answers.ts';
import { readMessage } from '../src/message/read.ts';
import { learnStyle } from '../src/suggest/style/learn.ts';
import { describeError } from '../src/system/failure.ts';
import { isTooLarge } from '../src/system/limits.ts';
import { trimBlankLines } from '../src/text/lines.ts';
import type { Services } from './services.ts';

type Program = (services: Services, form: Form) => Promise<Omit<Handled, 'kind'>>;

type CommitRequest = Extract<FormRequest, { kind: 'commit' }>;

function toSubmission(
  form: Form,
  { verdict, ...way }: CommitRequest,
  { snapshot, selection }: Marks,
): Submission {
  const { answers, fixup } = form.doc;
  const message = { answers: getMessage(form), verdict, fixupTarget: findFixupTarget(form)?.id };
  return {
    ...way,
    message,
    snapshot,
    selection,
    keepsDraft: fixup !== undefined && !isBlank(answers),
  };
}

/** Ends the form on its message, unless the repository is no longer as it was shown. */
async function confirmCommit(
  { input }: Services,
  form: Form,
  request: CommitRequest,
): Promise<Submission | Handled> {
  const { changes } = input.contents;
  const [{ snapshot }, { selection }] = [form.known, form.doc];
  // Without marks the commit is what is staged, so the work tree need not be searched.
  const quick = await changes.readSnapshot({ stagedOnly: selection.size === 0 });
  const needsAll = !quick.isComplete && describeDifference(snapshot, quick, selection);
  const now = needsAll ? await changes.readSnapshot() : quick;
  const notice = describeDifference(snapshot, now, selection);
  return notice
    ? { kind: 'handled', snapshot: now, notice }
    : toSubmission(form, request, { snapshot, selection });
}

/** After git's refusal: takes the repaired files, and tries again or else opens the whole form. */
async function takeRepairs(
  { project, input }: Services,
  form: Form,
  request: FormRequest,
): Promise<Submission | Handled> {
  const { changes } = input.contents;
  let snapshot = await changes.readSnapshot();
  const { repaired, selection, difference } = planRetry(form.known.snapshot, snapshot);
  // In a merge no file can be marked, so the repairs are staged at once.
  if (!snapshot.canPick && repaired.length > 0) {
    await stagePaths(repaired, { cwd: project.requireRepository().root });
    snapshot = await changes.readSnapshot();
  }
  if (request.kind === 'commit' && !difference)
    return toSubmission(form, request, { snapshot, selection });
  return { kind: 'handled', snapshot, selection, notice: difference };
}

const editMessage: Program = async ({ project, input, device }, form) => {
  const {
    contents: { changes },
    draft: { saver },
    verbose,
  } = input;
  const { snapshot, convention } = form.known;
  const repository = project.requireRepository();
  const text = formatPreview(form);
  const notes = await formatEditorNotes(repository, changes, snapshot, form.doc.selection, verbose);
  try {
    const edited = trimBlankLines(
      await saver.withEditorFile((file) =>
        editText({ text, file, repository, notes }, device.descriptors),
      ),
    );
    if (edited === trimBlankLines(text)) return {};
    // The text is kept even where the linter cannot help to read it.
    const read = isTooLarge(edited)
      ? undefined
      : await project.linter.read(edited, form.setup.cleanupOptions).catch(() => undefined);
    return { answers: read ?? readMessage(edited, convention.style) };
  } catch (error) {
    const saved = saver.readEditorText();
    if (saved === undefined) throw error;
    const notice = `${describeError(error)} Ctrl-Z brings in the text that you saved there.`;
    return { notice, earlier: readMessage(saved, convention.style) };
  }
};

const showDiff: Program = async ({ project, input, device }, form) => {
  const { snapshot } = form.known;
  const file = findHighlightedFile(form);
  await showInPager(
    project.requireRepository(),
    input.contents.changes,
    snapshot,
    form.doc.selection,
    file,
    device.descriptors,
  );
  return {};
};

const pickLines: Program = async ({ project, input, device }, form) => {
  const file = findHighlightedFile(form);
  if (!file) return {};
  await pickHunks(project.requireRepository(), file, device.descriptors);
  // The picked lines are staged, and so go into the commit whatever the file's mark was.
  const selection = resetFile(form.doc.selection, file.path);
  return { snapshot: await input.contents.changes.readSnapshot(), selection };
};

const followHistory: Program = async ({ project }) => {
  const learned = await learnStyle(project.place.root);
  if (!learned.style) return { notice: `There is no style to follow: ${learned.reason}.` };
  await requireGit('git could not save the choice', ['config', 'cz-ink.fromHistory', 'true']);
  project.linter.open({ ...project.place, historyConfig: learned.style.config });
  return {
    convention: await loadConvention(project),
    notice:
      'The form now follows the history. To undo that, run: git config --unset cz-ink.fromHistory',
  };
};

/** Gives the terminal to a program for as long as it runs. */
const withTerminal =
  (program: Program): Program =>
  (services, form) => {
    services.device.release();
    return program(services, form).finally(services.device.grab);
  };

const PROGRAMS = {
  editor: withTerminal(editMessage),
  diff: withTerminal(showDiff),
  patch: withTerminal(pickLines),
  'follow-history': followHistory,
};

/** Carries a request out. It gives the end of the form, or else what the form goes on with. */
export async function carryOut(
  services: Services,
  form: Form,
  request: FormRequest,
): Promise<FormEnd | Handled> {
  const { kind } = request;
  if (kind === 'edit' || (kind === 'commit' && isIn(form, 'retry')))
    return takeRepairs(services, form, request);
  if (kind === 'commit') return confirmCommit(services, form, request);
  if (kind === 'cancel' || kind === 'skip' || kind === 'amend' || kind === 'give-up') {
    const { answers, guesses, selection } = form.doc;
    const start = { answers, guessed: Object.keys(guesses), hasInput: true };
    return { kind, start, snapshot: form.known.snapshot, selection };
  }
  const result = await PROGRAMS[kind](services, form).catch((error: unknown) => ({
    notice: describeError(error),
  }));
  return { kind: 'handled', ...result };
}
