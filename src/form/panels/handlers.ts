import { FIELD } from '../../message/fields.ts';
import { trimBlankLines } from '../../text/lines.ts';
import { isFixup } from '../fixup.ts';
import { move } from '../focus.ts';
import type { KeyName } from '../key.ts';
import { withView } from '../state.ts';
import type { Form, Panel } from '../state.ts';
import { appendTo, pasteInChoices, pasteInText } from '../typing/paste.ts';
import { typeInMessage } from '../typing/type-text.ts';
import { acceptChoice, pressInChoices } from './choices.ts';
import { acceptCommit, pressInCommits, startFixupByWord, typeInCommits } from './commits.ts';
import { acceptFiles, pressInFiles, typeInFiles } from './files.ts';
import { acceptText, pressInText } from './text.ts';

/** What the keys do in one kind of panel. */
interface PanelHandlers<P extends Panel> {
  /** One character, or in plain text any number of them. */
  type(form: Form<P>, text: string): Form;
  paste(form: Form<P>, text: string): Form;
  /** Enter */
  accept(form: Form<P>): Form;
  /** Any key that the form as a whole has no use for. */
  press(form: Form<P>, key: KeyName): Form;
}

/** One word filters the files. Anything longer is the message. */
const pasteInFiles: PanelHandlers<Panel & { kind: 'files' }>['paste'] = (form, text) => {
  if (!/\s/.test(text.trim()) || isFixup(form)) return typeInFiles(form, text.trim());
  const moved = move(form, 1);
  return getHandlers(moved).paste(moved, text);
};

const ignore = (form: Form): Form => form;

const HANDLERS: { readonly [P in Panel as P['kind']]: PanelHandlers<P> } = {
  files: { type: typeInFiles, paste: pasteInFiles, accept: acceptFiles, press: pressInFiles },
  choices: {
    type: (form, text) => startFixupByWord(typeInMessage(form, text)),
    paste: pasteInChoices,
    accept: acceptChoice,
    press: pressInChoices,
  },
  text: { type: typeInMessage, paste: pasteInText, accept: acceptText, press: pressInText },
  commits: {
    type: typeInCommits,
    paste: (form, text) => typeInCommits(form, text.trim()),
    accept: acceptCommit,
    press: pressInCommits,
  },
  confirm: {
    type: (form) => withView(form, { notice: 'Enter commits. Shift-Tab goes back.' }),
    paste: (form, text) =>
      isFixup(form) ? form : appendTo(form, FIELD.body, trimBlankLines(text)),
    accept: ignore,
    press: (form, key) => (key === 'up' ? move(form, -1) : form),
  },
  retry: { type: ignore, paste: ignore, accept: ignore, press: ignore },
};

/** The handlers of the focused panel. */
export function getHandlers(form: Form): PanelHandlers<Panel> {
  return HANDLERS[form.doc.panel.kind];
}
