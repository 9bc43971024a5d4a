// What a reply changes in the form, apart from being kept.
import { describeDifference } from '../../changes/difference.ts';
import { carrySelection } from '../../changes/selection.ts';
import type { Snapshot } from '../../changes/snapshot.ts';
import type { Convention } from '../../commitlint/convention/convention.ts';
import {
  getValue,
  isBlank,
  isUnedited,
  NO_ANSWERS,
  areSameAnswers,
  withoutRequiredTexts,
} from '../../message/answers.ts';
import type { RequiredText } from '../../message/answers.ts';
import { compose } from '../../message/compose.ts';
import { FIELD } from '../../message/fields.ts';
import { followType } from '../../message/follow-type.ts';
import { refit } from '../../message/read.ts';
import { isBeingEmptied, listHeaderFields, listVisibleFields } from '../fields.ts';
import { closeEmptyHunks } from '../files/diff-pane.ts';
import { findHighlightedFile } from '../files/list.ts';
import { reopenChoices, withAnswers } from '../focus.ts';
import { applyGuesses } from '../guess.ts';
import { nameKey } from '../kept-keys.ts';
import { press } from '../press.ts';
import {
  getFocus,
  isIn,
  readField,
  withDoc,
  withKnown,
  withPanel,
  withProgress,
  withView,
} from '../state.ts';
import type { Form } from '../state.ts';
import { applyRequiredTexts } from '../typing/required-text.ts';
import { remember } from '../undo.ts';
import { storeReply } from './question.ts';
import type { FormStart, Reply } from './question.ts';

/** A form that shows no field of the message stays as it is while its message and its convention arrive. */
function keepPanel(before: Form, after: Form): Form {
  const stays = isIn(before, 'files') || isIn(before, 'retry') || before.doc.fixup;
  return stays ? withDoc(after, { panel: before.doc.panel }) : after;
}

/** The form with its first convention, and the message that it starts from. */
export function startForm(form: Form, convention: Convention, start: FormStart): Form {
  const { answers, hasInput = false, guessed = [], earlier, notice } = start;
  const started = withProgress(withKnown(form, { convention }), {
    startedWith: answers,
    firstKeys: { text: '' },
    hasInput,
    refused: form.setup.refusal && answers,
  });
  const guesses = Object.fromEntries(
    guessed.map((field) => [
      field,
      { field, value: getValue(answers, field), reason: '', isSure: false },
    ]),
  );
  // A message that lacks its type's emoji gets it.
  const given = isUnedited(answers) ? followType(NO_ANSWERS, answers, convention.style) : answers;
  const filled = withView(withAnswers(withDoc(started, { guesses }), given), { notice });
  return keepPanel(form, earlier ? remember(withAnswers(started, earlier), filled) : filled);
}

/** Reads the message again by another convention. */
function changeConvention(form: Form, convention: Convention): Form {
  if (convention === form.known.convention) return form;
  const text = compose(form.doc.answers, form.known.convention.style);
  const answers = refit(form.doc.answers, text, convention.style);
  const next = withDoc(withKnown(form, { convention }), { answers });
  const isReshaped = listHeaderFields(next).join() !== listHeaderFields(form).join();
  // Undo steps hold fields of the old shape.
  if (isReshaped) return keepPanel(form, withAnswers({ ...next, undo: [] }, answers));
  const hasField = listVisibleFields(next).includes(getFocus(next));
  return hasField ? reopenChoices(next) : withAnswers(next, answers);
}

/** Takes a new list of files. If that has another best match, the highlight stays on its file. */
function replaceSnapshot(form: Form, snapshot: Snapshot): Form {
  const next = withKnown(form, { snapshot });
  const path = form.known.snapshot.isComplete ? findHighlightedFile(form)?.path : undefined;
  const hasMoved = path !== undefined && path !== findHighlightedFile(next)?.path;
  return hasMoved ? withPanel(next, { highlight: path }) : next;
}

/** Shows the repository as it is now. The marks stay, apart from the hunks of a file that has changed. */
export function showSnapshot(form: Form, snapshot: Snapshot, isAnnounced = false): Form {
  if (snapshot === form.known.snapshot) return form;
  const { selection, notice: dropped } = carrySelection(snapshot, form.doc.selection);
  const difference = isAnnounced
    ? form.view.notice
    : describeDifference(form.known.snapshot, snapshot, form.doc.selection);
  const notice = [difference, dropped].filter(Boolean).join(' ') || form.view.notice;
  return closeEmptyHunks(
    withView(withDoc(replaceSnapshot(form, snapshot), { selection }), { notice }),
  );
}

function receiveRequiredTexts(form: Form, found: readonly RequiredText[]): Form {
  const focus = getFocus(form);
  // The text for a list that the user is emptying is asked for again once that list is left.
  const filled = applyRequiredTexts(
    form,
    found.filter(({ field }) => field !== focus || !isBeingEmptied(form)),
  );
  return readField(filled, focus) === readField(form, focus) ? filled : reopenChoices(filled);
}

/** Brings the model's first draft in, unless the user has written something meanwhile. */
function receiveProposals(form: Form): Form {
  const typed = withoutRequiredTexts(form.doc.answers);
  if (!isBlank(typed) && !areSameAnswers(typed, form.progress.startedWith))
    return withView(form, {
      notice: `The model's draft is ready. To bring it in, use ${nameKey(form, 'Ctrl-N', 'next draft')}.`,
    });
  const filled = press(withView(form, { actions: undefined }), {
    kind: 'key',
    name: 'next-proposal',
  });
  return withView(filled, { notice: "This is the model's draft. Read it before you commit." });
}

/** The form with a reply to one of its open questions. */
export function receive(asked: Form, reply: Reply): Form {
  const form = storeReply(asked, reply);
  switch (reply.kind) {
    case 'convention': {
      const { convention, start } = reply.value;
      return start ? startForm(form, convention, start) : changeConvention(form, convention);
    }
    case 'snapshot':
      return showSnapshot(form, reply.value);
    case 'diff':
      return closeEmptyHunks(form);
    case 'required-texts':
      return receiveRequiredTexts(form, reply.value);
    case 'guess':
      return applyGuesses(form, reply.value);
    case 'scopes':
    case 'scope-ranking':
      return getFocus(form) === FIELD.scope ? reopenChoices(form) : form;
    case 'tickets':
      return getFocus(form) === reply.topic ? reopenChoices(form) : form;
    case 'proposals':
      return reply.value.length > 0 ? receiveProposals(form) : form;
    default:
      return form;
  }
}
