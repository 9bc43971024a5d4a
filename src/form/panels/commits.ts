// A list of commits: those that a fixup may belong to, or those whose message may be used again.
import type { ListedCommit } from '../../branch/fixup-targets.ts';
import { FIELD } from '../../message/fields.ts';
import { readMessage } from '../../message/read.ts';
import { canStartFixup, findFixupTarget, returnToFields, showCommits } from '../fixup.ts';
import { focus, move, withAnswers } from '../focus.ts';
import type { KeyName } from '../key.ts';
import { getHighlighted, pressInList, typeInFilter } from '../list.ts';
import type { ListState } from '../list.ts';
import { getFocus, isIn, withDoc, withPanel, withView, writeFields } from '../state.ts';
import type { CommitsPanel, Form } from '../state.ts';
import { typeInMessage } from '../typing/type-text.ts';
import { remember } from '../undo.ts';

const WORD = 'fixup';

/** Opens the list if the letter that was just typed made `fixup` of the filter in Type. */
export function startFixupByWord(form: Form): Form {
  const isWord =
    isIn(form, 'choices') && getFocus(form) === FIELD.type && form.doc.panel.query === WORD;
  if (!isWord || !canStartFixup(form)) return form;
  if (form.known.convention.style.types.some((type) => type.startsWith(WORD))) return form;
  // The word may still go on, as in `fixup! fix: x`, so the focus is not sent to Files.
  const started = withDoc(writeFields(form, { [FIELD.type]: '' }), { fixup: {} });
  return withPanel(focus(started, FIELD.fixup), { followsWord: true });
}

/** The form with its list changed. A fixup keeps the commit that the arrows or the filter find. */
function withList(form: Form<CommitsPanel>, list: ListState): Form {
  const next = withPanel(form, { ...list, followsWord: false });
  if (!form.doc.fixup) return next;
  const match = list.query === '' ? undefined : showCommits(next).rows[0]?.id;
  return withDoc(next, { fixup: { target: list.highlight ?? match } });
}

/** Text typed into the list's filter. Right after the word, `!` goes on with a header such as `fixup! fix: x`. */
export function typeInCommits(form: Form<CommitsPanel>, text: string): Form {
  const { panel } = form.doc;
  if (panel.followsWord && text === ' ') return withPanel(form, { followsWord: false });
  if (panel.followsWord && /^[!(:]/.test(text))
    return [...WORD, text].reduce(typeInMessage, focus(returnToFields(form), FIELD.type));
  return withList(form, typeInFilter(panel, text));
}

/** Fills every field from a commit's message. One Ctrl-Z brings back the fields, and not the list. */
function reuseMessage(form: Form, { message }: ListedCommit): Form {
  const closed = returnToFields({
    ...form,
    undo: form.undo.filter(({ panel }) => panel.field !== FIELD.reuse),
  });
  const answers = readMessage(message, form.known.convention.style);
  const filled = remember(closed, withAnswers(withDoc(closed, { guesses: {} }), answers));
  return withView(filled, { notice: 'The message is filled in. Ctrl-Z takes it back.' });
}

/** Enter takes the highlighted commit. After the typed word `fixup`, it only ends that word. */
export function acceptCommit(form: Form<CommitsPanel>): Form {
  if (form.doc.panel.followsWord) return withPanel(form, { followsWord: false });
  if (form.doc.fixup) return findFixupTarget(form) ? focus(form, FIELD.commit) : form;
  const commit = getHighlighted(showCommits(form));
  return commit ? reuseMessage(form, commit) : form;
}

/** Any other key in the list. */
export function pressInCommits(form: Form<CommitsPanel>, key: KeyName): Form {
  const { panel } = form.doc;
  if (key === 'backspace' && panel.query === '') return returnToFields(form);
  const shown = showCommits(form);
  if (key === 'up' && shown.at === 0 && form.doc.fixup) return move(form, -1);
  const list = pressInList(panel, shown, key);
  return list ? withList(form, list) : form;
}
