// The programs that the form hands the terminal to: git's editor, its pager and `git add --patch`.
import type { Snapshot } from '../src/changes/snapshot.ts';
import { findHighlightedFile } from '../src/form/files/list.ts';
import { formatPreview } from '../src/form/problems.ts';
import type { ExternalEvent, Form } from '../src/form/state.ts';
import { editText, formatEditorNotes } from '../src/git/editor.ts';
import { pickHunks } from '../src/git/interactive.ts';
import { showInPager } from '../src/git/pager.ts';
import { readMessage } from '../src/message/read.ts';
import { describeError } from '../src/text/failure.ts';
import { isTooLarge } from '../src/text/limits.ts';
import { trimBlankLines } from '../src/text/lines.ts';
import type { Services } from './services.ts';

async function editMessage(
  services: Services,
  form: Form,
  snapshot: Snapshot,
): Promise<ExternalEvent> {
  const { project, pending, changes, device, draftSaver } = services;
  const { selection, cleanupOptions, convention } = form;
  const repository = project.requireRepository();
  const text = formatPreview(form);
  const notes = await formatEditorNotes(
    repository,
    changes,
    snapshot,
    selection,
    pending.settings?.verbose,
  );
  try {
    const edited = trimBlankLines(
      await draftSaver.withEditorFile((file) =>
        editText({ text, file, repository, notes }, device.descriptors),
      ),
    );
    if (edited === trimBlankLines(text)) return { kind: 'handled' };
    // The text is kept even where the linter cannot help to read it.
    const read = isTooLarge(edited)
      ? undefined
      : await project.linter.read(edited, cleanupOptions).catch(() => undefined);
    return { kind: 'handled', answers: read ?? readMessage(edited, convention.style) };
  } catch (error) {
    const saved = draftSaver.readEditorText();
    if (saved === undefined) throw error;
    const notice = `${describeError(error)} Ctrl-Z brings in the text that you saved there.`;
    return { kind: 'handled', notice, earlier: readMessage(saved, convention.style) };
  }
}

/** Runs the program that the form asks for, and gives what came of it. */
export async function runProgram(services: Services, form: Form): Promise<ExternalEvent[]> {
  const { project, changes, device } = services;
  const { request, snapshot, selection } = form;
  const repository = project.requireRepository();
  const file = findHighlightedFile(form);
  if (!snapshot) return [{ kind: 'handled' }];
  device.release();
  try {
    if (request?.name === 'editor') return [await editMessage(services, form, snapshot)];
    if (request?.name === 'patch' && file) {
      await pickHunks(repository, file, device.descriptors);
      return [
        { kind: 'snapshot', snapshot: await changes.readSnapshot(), isExpected: true },
        { kind: 'handled', picked: file.path },
      ];
    }
    await showInPager(repository, changes, snapshot, selection, file, device.descriptors);
    return [{ kind: 'handled' }];
  } catch (error) {
    return [{ kind: 'handled', notice: describeError(error) }];
  } finally {
    device.grab();
  }
}
