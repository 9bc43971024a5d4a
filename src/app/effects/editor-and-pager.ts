import { formatPreview } from '../../form/problems.ts';
import type { ExternalEvent, Form } from '../../form/state.ts';
import { editText, showDiff } from '../../git/interactive.ts';
import { readMessage } from '../../message/read.ts';
import { describeError } from '../../text/failure.ts';
import { isTooLarge } from '../../text/limits.ts';
import { trimBlankLines } from '../../text/lines.ts';
import { getCurrentChange } from '../form-context.ts';
import type { FormContext } from '../form-context.ts';

type Handled = Extract<ExternalEvent, { kind: 'handled' }>;

async function editMessage(
  form: Form,
  { command, repository, device, pipeline }: FormContext,
): Promise<Handled> {
  const before = formatPreview(form);
  const after = trimBlankLines(await editText(before, repository.gitFolder, device.descriptors));
  if (after === trimBlankLines(before)) return { kind: 'handled' };
  const readHere = (): Handled['answers'] => readMessage(after, form.convention.style);
  // The text is kept even where the linter cannot help to read it.
  const answers = isTooLarge(after)
    ? readHere()
    : await command.worker.ask('read', after, pipeline).catch(readHere);
  return { kind: 'handled', answers };
}

/** Hands the terminal to git's editor or pager, and tells the form what came of it. */
export async function runEditorOrPager(form: Form, context: FormContext): Promise<Handled> {
  const { device } = context;
  device.release();
  try {
    if (form.request === 'editor') return await editMessage(form, context);
    await showDiff(getCurrentChange(context, form).selection, device.descriptors);
    return { kind: 'handled' };
  } catch (error) {
    return { kind: 'handled', notice: describeError(error) };
  } finally {
    device.grab();
  }
}
