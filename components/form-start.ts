import { readEditorText } from '../src/commit/drafts/draft-store.ts';
import { restoreAnswers } from '../src/commit/drafts/draft.ts';
import type { FormStart } from '../src/form/questions/question.ts';
import { isBlank } from '../src/message/answers.ts';
import { readMessage } from '../src/message/read.ts';
import type { Style } from '../src/message/style.ts';
import type { FormInput } from './form-input.ts';
import { readInitialAnswers } from '../src/commit/initial-message.ts';
import type { Project } from '../src/commit/project.ts';
import { formatRestoredFiles } from '../src/commit/selection-notices.ts';

/** Starts a form on its draft, or else on the initial message. The other of the two is one Ctrl-Z away. */
export async function readFormStart(
  project: Project,
  { start, initial, draft, contents, setup }: FormInput,
  style: Style,
): Promise<FormStart> {
  if (start) return start;
  const { own, other, saver } = draft;
  const given = await readInitialAnswers(project.linter, initial, style, setup.cleanupOptions);
  const found = own ?? other;
  const editorText = found && readEditorText(found, project.requireRepository());
  const fromEditor = editorText === undefined ? undefined : readMessage(editorText, style);
  if (!own) {
    return {
      answers: given,
      hasInput: initial.typed,
      earlier: fromEditor ?? (other && restoreAnswers(other.draft, style)),
      notice: other && 'Ctrl-Z brings back an earlier draft.',
    };
  }
  saver.adopt(own);
  const marked = formatRestoredFiles(contents);
  const isBack = !isBlank(own.draft.answers);
  const notice = [
    isBack && 'Your draft is back. Ctrl-X clears it.',
    marked && `Marked as before: ${marked}.`,
    fromEditor && 'Ctrl-Z brings back the text that you saved in the editor.',
  ];
  return {
    answers: isBack ? restoreAnswers(own.draft, style) : given,
    hasInput: true,
    guessed: own.draft.guessed,
    earlier: fromEditor ?? given,
    notice: notice.filter(Boolean).join(' '),
  };
}
