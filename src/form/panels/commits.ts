import { FIELD } from '../../message/fields.ts';
import { canStartFixup, findFixupTarget, leaveFixup, showFixupTargets } from '../fixup.ts';
import { focus } from '../focus.ts';
import type { KeyName } from '../key.ts';
import { pressInList, typeInFilter } from '../list.ts';
import type { ListState } from '../list.ts';
import { getFocus, isIn, withDoc, withPanel, writeFields } from '../state.ts';
import type { CommitsPanel, Form } from '../state.ts';
import { typeInMessage } from '../typing/type-text.ts';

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

/** The form with its list changed. The commit that the arrows or the filter find stays chosen afterwards. */
function withList(form: Form<CommitsPanel>, list: ListState): Form {
  const next = withPanel(form, { ...list, followsWord: false });
  const match = list.query === '' ? undefined : showFixupTargets(next).rows[0]?.id;
  return withDoc(next, { fixup: { target: list.highlight ?? match } });
}

/** Text typed into the list's filter. Right after the word, `!` goes on with a header such as `fixup! fix: x`. */
export function typeInCommits(form: Form<CommitsPanel>, text: string): Form {
  const { panel } = form.doc;
  if (panel.followsWord && text === ' ') return withPanel(form, { followsWord: false });
  if (panel.followsWord && /^[!(:]/.test(text))
    return [...WORD, text].reduce(typeInMessage, focus(leaveFixup(form), FIELD.type));
  return withList(form, typeInFilter(panel, text));
}

/** Enter keeps the highlighted commit, and goes on to Commit. After the typed word, it only ends that word. */
export function acceptCommit(form: Form<CommitsPanel>): Form {
  if (form.doc.panel.followsWord) return withPanel(form, { followsWord: false });
  return findFixupTarget(form) ? focus(form, FIELD.commit) : form;
}

/** Any other key in the list. */
export function pressInCommits(form: Form<CommitsPanel>, key: KeyName): Form {
  const { panel } = form.doc;
  if (key === 'backspace' && panel.query === '') return leaveFixup(form);
  const list = pressInList(panel, showFixupTargets(form), key);
  return list ? withList(form, list) : form;
}
