import { differsFromIndex, withSelected } from '../src/changes/selection.ts';
import { findHighlightedFile, lacksFiles } from '../src/form/files.ts';
import { formatPreview } from '../src/form/problems.ts';
import type { ExternalEvent, Form } from '../src/form/state.ts';
import { editText, pickHunks, showDiff, showFileDiff } from '../src/git/interactive.ts';
import { findSelectedDiff } from '../src/git/selected-files.ts';
import { addLineCounts } from '../src/git/line-counts.ts';
import { listChangedFiles } from '../src/git/status.ts';
import { readMessage } from '../src/message/read.ts';
import { describeError } from '../src/text/failure.ts';
import { isTooLarge } from '../src/text/limits.ts';
import { trimBlankLines } from '../src/text/lines.ts';
import type { Services } from './services.ts';

type Handled = Extract<ExternalEvent, { kind: 'handled' }>;

async function editMessage(form: Form, { project, device }: Services): Promise<Handled> {
  const repository = project.requireRepository();
  const before = formatPreview(form);
  const after = trimBlankLines(await editText(before, repository.gitFolder, device.descriptors));
  if (after === trimBlankLines(before)) return { kind: 'handled' };
  const readHere = (): Handled['answers'] => readMessage(after, form.convention.style);
  // The text is kept even where the linter cannot help to read it.
  const answers = isTooLarge(after)
    ? readHere()
    : await project.linter.read(after, form.cleanupOptions).catch(readHere);
  return { kind: 'handled', answers };
}

/** Shows the highlighted file's diff, or else that of the whole commit. */
async function showChange(
  form: Form,
  { project, pending, device, change }: Services,
): Promise<void> {
  const repository = project.requireRepository();
  const { picking, draftKey } = pending;
  const { selection } = change;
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
export async function runProgram(services: Services, form: Form): Promise<ExternalEvent[]> {
  const { device, project } = services;
  const repository = project.requireRepository();
  device.release();
  try {
    if (form.request?.name === 'editor') return [await editMessage(form, services)];
    const file = findHighlightedFile(form);
    if (form.request?.name === 'patch' && file) {
      await pickHunks(repository, file, device.descriptors);
      const all = await addLineCounts(repository, await listChangedFiles(repository));
      return [
        { kind: 'files', all },
        { kind: 'handled', picked: file.path },
      ];
    }
    await showChange(form, services);
    return [{ kind: 'handled' }];
  } catch (error) {
    return [{ kind: 'handled', notice: describeError(error) }];
  } finally {
    device.grab();
  }
}
