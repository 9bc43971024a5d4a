import { AS_STAGED } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import { PLACEHOLDER } from '../commitlint/convention/convention.ts';
import { NO_ANSWERS } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { growDiffPane } from './files/diff-pane.ts';
import { lacksFiles } from './files/list.ts';
import { openPanel, refresh, withAnswers } from './focus.ts';
import type { Key } from './key.ts';
import { press } from './press.ts';
import type { ConventionReply, Reply } from './questions/question.ts';
import { receive, showSnapshot } from './questions/receive.ts';
import { isIn, withDoc, withView } from './state.ts';
import type { Form, FormSetup, Size } from './state.ts';
import { dropEditedRequiredTexts } from './typing/required-text.ts';
import { remember } from './undo.ts';
import { adviseToCheck } from './unseen-changes.ts';

/** What came of the form's request, where that did not end the form. */
export interface Handled {
  readonly kind: 'handled';
  readonly notice?: string;
  /** The text from the editor. */
  readonly answers?: Answers;
  /** What was saved in an editor that then failed. Ctrl-Z brings it in. */
  readonly earlier?: Answers;
  /** The repository, where it is no longer as it was shown. */
  readonly snapshot?: Snapshot;
  /** The marks, where the request has changed them. */
  readonly selection?: Selection;
  readonly convention?: ConventionReply;
}

export type Action =
  | Key
  | Handled
  /** An answer has ended. One that was aborted has no reply. */
  | { readonly kind: 'reply'; readonly reply?: Reply }
  /** The terminal has the focus back, so files may have been saved meanwhile. */
  | { readonly kind: 'refresh' }
  | { readonly kind: 'resize'; readonly size: Size }
  | { readonly kind: 'banner'; readonly name: string; readonly text?: string };

/** Makes a form from what git alone knows. Its convention and its message are still to come. */
export function createForm(
  setup: FormSetup,
  size: Size,
  snapshot: Snapshot,
  selection: Selection = AS_STAGED,
): Form {
  const panel = { kind: 'retry', field: FIELD.commit } as const;
  const form: Form = {
    setup,
    doc: { answers: NO_ANSWERS, guesses: {}, selection, panel },
    known: { convention: PLACEHOLDER, snapshot, replies: new Map() },
    progress: {
      startedWith: NO_ANSWERS,
      hasInput: false,
      visited: [],
      isInWord: false,
      proposalsTaken: 0,
      refreshes: 0,
    },
    view: { size, banners: {}, tallestDiff: 0 },
    undo: [],
  };
  if (setup.refusal) return form;
  const opensOnFiles = lacksFiles(form) || setup.fixup === 'given' || setup.madeCommits?.length;
  return openPanel(form, opensOnFiles ? FIELD.files : FIELD.type);
}

/** The form with the text from the editor. A required text that was deleted there stays away. */
function receiveEdited(form: Form, edited: Answers): Form {
  const { requiredTexts, declined } = form.doc.answers;
  const answers = dropEditedRequiredTexts({ ...edited, requiredTexts, declined }, true);
  return remember(form, withAnswers(withDoc(form, { guesses: {} }), answers));
}

function finishRequest(asked: Form, handled: Handled): Form {
  const { notice, answers, earlier, snapshot, selection, convention } = handled;
  const form = withView({ ...asked, request: undefined }, { notice });
  if (answers) return receiveEdited(form, answers);
  if (earlier) return remember(withAnswers(form, earlier), form);
  if (convention)
    return receive(form, { kind: 'convention', key: [], needsStart: false, value: convention });
  if (!snapshot) return form;
  const shown = showSnapshot(selection ? withDoc(form, { selection }) : form, snapshot, true);
  const { request } = asked;
  const checked =
    request?.kind === 'commit' ? adviseToCheck(shown, shown.view.notice, request.continues) : shown;
  if (!isIn(form, 'retry')) return checked;
  return notice || form.setup.fixup === 'given'
    ? openPanel(checked, FIELD.files)
    : withAnswers(checked, checked.doc.answers);
}

function applyAction(form: Form, action: Action): Form {
  switch (action.kind) {
    case 'reply':
      return action.reply ? receive(form, action.reply) : form;
    case 'handled':
      return finishRequest(form, action);
    case 'refresh':
      return refresh(form);
    case 'resize':
      return withView(form, { size: action.size });
    case 'banner':
      return withView(form, { banners: { ...form.view.banners, [action.name]: action.text } });
    default:
      return press(form, action);
  }
}

/** The form after one action. */
export function reduce(form: Form, action: Action): Form {
  return growDiffPane(applyAction(form, action));
}
