import { differsFromIndex, withSelected } from '../../changes/selection.ts';
import { findHighlightedFile, lacksFiles } from '../../form/files.ts';
import { formatPreview } from '../../form/problems.ts';
import type { ExternalEvent, Form } from '../../form/state.ts';
import { editText, pickHunks, showDiff, showFileDiff } from '../../git/interactive.ts';
import { findSelectedDiff } from '../../git/selected-files.ts';
import { readMessage } from '../../message/read.ts';
import { describeError } from '../../text/failure.ts';
import { isTooLarge } from '../../text/limits.ts';
import { trimBlankLines } from '../../text/lines.ts';
import { getCurrentChange } from '../form-context.ts';
import type { FormContext } from '../form-context.ts';

type Handled = Extract<ExternalEvent, { kind: 'handled' }>;

async function editMessage(
  form: Form,
  { project, repository, device, cleanupOptions }: FormContext,
): Promise<Handled> {
  const before = formatPreview(form);
  const after = trimBlankLines(await editText(before, repository.gitFolder, device.descriptors));
  if (after === trimBlankLines(before)) return { kind: 'handled' };
  const readHere = (): Handled['answers'] => readMessage(after, form.convention.style);
  // The text is kept even where the linter cannot help to read it.
  const answers = isTooLarge(after)
    ? readHere()
    : await project.linter.read(after, cleanupOptions).catch(readHere);
  return { kind: 'handled', answers };
}

/** Shows the highlighted file's diff, or else that of the whole commit. */
async function showChange(form: Form, context: FormContext): Promise<void> {
  const { repository, device, picking, draftKey } = context;
  const { selection } = getCurrentChange(context, form);
  const file = findHighlightedFile(form);
  if (file)
    return showFileDiff(repository, file, picking ? undefined : selection, device.descriptors);
  // With nothing marked yet, there is more to learn from all that could be.
  const selectedFiles = lacksFiles(form)
    ? withSelected(form.selectedFiles, form.files?.all ?? [], true)
    : form.selectedFiles;
  const marked = differsFromIndex(selectedFiles)
    ? await findSelectedDiff(repository, selectedFiles, draftKey.origin === 'amend')
    : selection;
  return showDiff(marked, device.descriptors);
}

/** Hands the terminal to git's editor, its pager or `git add --patch`, and tells the form what came of it. */
export async function runEditorOrPager(form: Form, context: FormContext): Promise<Handled> {
  const { device } = context;
  device.release();
  try {
    if (form.request === 'editor') return await editMessage(form, context);
    const file = findHighlightedFile(form);
    if (form.request === 'patch' && file) {
      await pickHunks(context.repository, file, device.descriptors);
      return { kind: 'handled', picked: file.path };
    }
    await showChange(form, context);
    return { kind: 'handled' };
  } catch (error) {
    return { kind: 'handled', notice: describeError(error) };
  } finally {
    device.grab();
  }
}
