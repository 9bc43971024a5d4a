// In a fixup, a list of the branch's commits stands in place of the message's fields. The chosen
// commit's `fixup!` line is the form's header, so it is previewed and linted as any other is.
import type { FixupTarget } from '../branch/fixup-targets.ts';
import { getValue, NO_ANSWERS, withFields } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { splitFirstLine } from '../text/lines.ts';
import { edit, insert } from './typing/buffer.ts';
import type { TextBuffer } from './typing/buffer.ts';
import { lacksFiles } from './files/list.ts';
import { focus, withAnswers } from './focus.ts';
import { LIST_STEPS } from './key.ts';
import type { KeyName } from './key.ts';
import { stepIndex } from './list.ts';
import type { Fixup, Form } from './state.ts';
import { typeInMessage } from './typing/type-text.ts';

const WORD = 'fixup';

/** The commits that match the filter. */
export function listFixupRows({ fixup, focus: name, list }: Form): readonly FixupTarget[] {
  const wanted = name === FIELD.fixup ? list.query.toLowerCase() : '';
  return (fixup?.found?.targets ?? []).filter(({ shortId, header }) =>
    `${shortId} ${header}`.toLowerCase().includes(wanted),
  );
}

/** The commit that Ctrl-S would make a fixup for: the one that was chosen, or else the likeliest. */
export function findFixupTarget(form: Form): FixupTarget | undefined {
  const rows = listFixupRows(form);
  const chosen = rows.find(({ id }) => id === form.fixup?.chosen);
  // Before any file is marked, nothing speaks for any commit.
  return chosen ?? (lacksFiles(form) ? undefined : rows[0]);
}

/** Whether the commits are still to be ranked for the files that are marked. */
export function awaitsFixupTargets({ fixup, snapshot, selection }: Form): boolean {
  if (!fixup || fixup.isGiven) return false;
  return (
    fixup.found === undefined ||
    fixup.foundFor?.snapshot !== snapshot ||
    fixup.foundFor?.selection !== selection
  );
}

/** The form with its fixup changed, and the header that follows from that. */
export function withFixup(form: Form, changes: Partial<Fixup>): Form {
  if (!form.fixup) return form;
  const next = { ...form, fixup: { ...form.fixup, ...changes } };
  const header = findFixupTarget(next)?.message ?? '';
  const isSame = header === form.answers.fields[FIELD.header];
  return isSame ? next : { ...next, answers: { fields: { [FIELD.header]: header } } };
}

/** Puts the list of commits in place of the fields. What they hold is set aside. */
export function startFixup(form: Form, setAside: Answers = form.answers): Form {
  if (!form.canFixup || form.fixup) return form;
  const started = withFixup({ ...form, guess: undefined, fixup: { setAside } }, {});
  return focus(started, lacksFiles(form) ? FIELD.files : FIELD.fixup);
}

/** Brings the fields back. */
export function leaveFixup(form: Form): Form {
  return withAnswers({ ...form, fixup: undefined }, form.fixup?.setAside ?? NO_ANSWERS);
}

/** Opens the list if the letter that was just typed made `fixup` of the filter in Type. */
export function startFixupByWord(form: Form): Form {
  const { focus: name, list, convention, answers } = form;
  if (name !== FIELD.type || list.query !== WORD) return form;
  if (convention.style.types.some((type) => type.startsWith(WORD))) return form;
  const started = startFixup(form, withFields(answers, { [FIELD.type]: '' }));
  // The word may still go on, as in `fixup! fix: x`, so the focus is not sent to Files.
  return started.fixup ? withFixup(focus(started, FIELD.fixup), { followsWord: true }) : form;
}

function withFilter(form: Form, { text, cursor }: TextBuffer): Form {
  const filtered = { ...form, cursor, list: { ...form.list, query: text } };
  const chosen = text === form.list.query ? form.fixup?.chosen : undefined;
  return withFixup(filtered, { chosen, followsWord: false });
}

/** Text typed into the list's filter. Right after the word, `!` goes on with a header such as `fixup! fix: x`. */
export function typeInFixup(form: Form, text: string): Form {
  if (form.fixup?.followsWord && text === ' ') return withFixup(form, { followsWord: false });
  if (form.fixup?.followsWord && /^[!(:]/.test(text))
    return [...WORD, text].reduce(typeInMessage, focus(leaveFixup(form), FIELD.type));
  return withFilter(
    form,
    insert({ text: form.list.query, cursor: form.cursor }, splitFirstLine(text)[0]),
  );
}

/** Enter keeps the highlighted commit, and goes on to Commit. After the typed word, it only ends that word. */
export function acceptFixup(form: Form): Form {
  if (form.fixup?.followsWord) return withFixup(form, { followsWord: false });
  return getValue(form.answers, FIELD.header) === '' ? form : focus(keepTarget(form), FIELD.commit);
}

/** Keeps the commit that the filter has found, for when the filter is gone. */
export function keepTarget(form: Form): Form {
  const isFiltered = form.focus === FIELD.fixup && form.list.query !== '';
  return isFiltered ? withFixup(form, { chosen: findFixupTarget(form)?.id }) : form;
}

/** Any other key in the list. */
export function pressInFixup(form: Form, key: KeyName): Form {
  if (key === 'backspace' && form.list.query === '') return leaveFixup(form);
  const step = LIST_STEPS[key];
  if (step === undefined) {
    const edited = edit({ text: form.list.query, cursor: form.cursor }, key);
    return edited ? withFilter(form, edited) : form;
  }
  const rows = listFixupRows(form);
  const at = rows.findIndex((row) => row === findFixupTarget(form));
  return withFixup(form, {
    chosen: rows[stepIndex(at, step, rows.length)]?.id,
    followsWord: false,
  });
}
