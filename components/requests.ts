// Carries out the form's requests: to end, or to run git's editor, its pager or `git add --patch`.
import { describeDifference } from '../src/changes/difference.ts';
import { loadConvention } from '../src/commit/form-conventions.ts';
import type { FormEnd, Submission } from '../src/commit/form-input.ts';
import { findHighlightedFile } from '../src/form/files/list.ts';
import { findFixupTarget, getMessage } from '../src/form/fixup.ts';
import { formatPreview } from '../src/form/problems.ts';
import type { Handled } from '../src/form/reduce.ts';
import type { Form, FormRequest } from '../src/form/state.ts';
import { editText, formatEditorNotes } from '../src/git/editor.ts';
import { pickHunks } from '../src/git/interactive.ts';
import { showInPager } from '../src/git/pager.ts';
import { requireGit } from '../src/git/run.ts';
import { isBlank } from '../src/message/answers.ts';
import { readMessage } from '../src/message/read.ts';
import { learnStyle } from '../src/suggest/style/learn.ts';
import { describeError } from '../src/text/failure.ts';
import { isTooLarge } from '../src/text/limits.ts';
import { trimBlankLines } from '../src/text/lines.ts';
import type { Services } from './services.ts';

type Program = (services: Services, form: Form) => Promise<Omit<Handled, 'kind'>>;

/** Ends the form on its message, unless the repository is no longer as it was shown. */
async function confirmCommit(
  { input }: Services,
  form: Form,
  { verdict, continues }: Extract<FormRequest, { kind: 'commit' }>,
): Promise<Submission | Handled> {
  const { changes } = input.contents;
  const { snapshot } = form.known;
  const { answers, selection, fixup } = form.doc;
  // Without marks the commit is what is staged, so the work tree need not be searched.
  const now = await changes.readSnapshot({ stagedOnly: selection.size === 0 });
  if (describeDifference(snapshot, now, selection)) {
    const whole = now.isComplete ? now : await changes.readSnapshot();
    // The change may have been undone meanwhile.
    if (describeDifference(snapshot, whole, selection)) return { kind: 'handled', snapshot: whole };
  }
  const keepsDraft = fixup !== undefined && !isBlank(answers);
  const message = { answers: getMessage(form), verdict, fixupTarget: findFixupTarget(form)?.id };
  return { kind: 'commit', message, snapshot, selection, continues, keepsDraft };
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
  return { snapshot: await input.contents.changes.readSnapshot(), picked: file.path };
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
  if (kind === 'commit') return confirmCommit(services, form, request);
  if (kind === 'cancel' || kind === 'skip') return { kind };
  const result = await PROGRAMS[kind](services, form).catch((error: unknown) => ({
    notice: describeError(error),
  }));
  return { kind: 'handled', ...result };
}
