import { previewOf } from '../../form/problems.ts';
import type { Fact, Form } from '../../form/state.ts';
import { edit, page } from '../../git/interactive.ts';
import { readMessage } from '../../message/read.ts';
import { reasonOf } from '../../text/failure.ts';
import { isTooLarge } from '../../text/limits.ts';
import { trimBlankLines } from '../../text/lines.ts';
import type { Sitting } from '../form-context.ts';

type Handled = Extract<Fact, { kind: 'handled' }>;

async function editMessage(
  form: Form,
  { workplace, repository, device, route }: Sitting,
): Promise<Handled> {
  const before = previewOf(form);
  const after = trimBlankLines(await edit(before, repository.gitFolder, device.descriptors));
  if (after === trimBlankLines(before)) return { kind: 'handled' };
  const readHere = (): Handled['answers'] => readMessage(after, form.convention.style);
  // The text is kept even where the linter cannot help to read it.
  const answers = isTooLarge(after)
    ? readHere()
    : await workplace.project.ask('read', after, route).catch(readHere);
  return { kind: 'handled', answers };
}

/** Hands the terminal to git's editor or pager, and tells the form what came of it. */
export async function makeExcursion(form: Form, sitting: Sitting): Promise<Handled> {
  const { device, change } = sitting;
  device.release();
  try {
    if (form.request === 'editor') return await editMessage(form, sitting);
    await page(change.selection, device.descriptors);
    return { kind: 'handled' };
  } catch (error) {
    return { kind: 'handled', notice: reasonOf(error) };
  } finally {
    device.grab();
  }
}
