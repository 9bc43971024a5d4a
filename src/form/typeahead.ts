import { getHighlighted } from './list.ts';
import { showActions } from './actions.ts';
import { getTypedText } from './fields.ts';
import { move } from './focus.ts';
import type { Key, KeyName } from './key.ts';
import { takeHighlightedScope } from './panels/choices.ts';
import { findStartedMessage } from './panels/files.ts';
import { isCommand } from './press.ts';
import { listOpenQuestions } from './questions/open-questions.ts';
import { isAnswered, isSameQuestion } from './questions/question.ts';
import type { Question, Reply } from './questions/question.ts';
import { reduce } from './reduce.ts';
import type { Action } from './reduce.ts';
import { getFocus, isIn, withView } from './state.ts';
import type { Form } from './state.ts';
import { isCommitKey } from './submit.ts';
import { isPunctuated } from './typing/type-text.ts';
import { holdUnseenCommit } from './unseen-changes.ts';

/** A key, with the form that was on the screen when it was pressed. */
interface PressedKey {
  readonly key: Key;
  readonly seen: Form;
}

/**
 * Keys can outrun the linter: Enter may come before the list that it chooses from, and Ctrl-S
 * before the verdict. Such keys wait, and so end as they would have for a slow typist. Meanwhile
 * they are echoed by replaying them on a copy of the form.
 */
export interface Typeahead {
  /** The form after every key that did not have to wait. Only this one is acted on. */
  readonly settled: Form;
  /** A reply that no key waits for lines up here too, so earlier keys act on what was on the screen. */
  readonly waiting: readonly (PressedKey | Reply)[];
  /** The form on the screen. */
  readonly shown: Form;
}

/** Typed text past this length came from a paste that the terminal did not mark. */
const MAX_TYPED_LENGTH = 1000;

const isReply = (entry: PressedKey | Reply): entry is Reply => 'kind' in entry;

/**
 * A letter in a text field never waits. Any other key waits for a reply that may change its field.
 * If it is a command or leaves the field, it also waits for a reply that may change the form.
 */
function mustWait(form: Form, key: Key, pressed: Form): boolean {
  if (key.kind === 'text' && isIn(form, 'text')) return false;
  const reachesForm = isCommand(key) || getFocus(pressed) !== getFocus(form);
  return listOpenQuestions(form).some(
    ({ changes }) => changes === 'field' || (changes === 'form' && reachesForm),
  );
}

/** Where a key stands for other keys, or needs a step before it: the form to press them in. */
function expand(form: Form, key: Key): [Form, ...Key[]] | undefined {
  if (key.kind === 'text' && (isPunctuated(form) || getTypedText(form) === '')) {
    if (key.text.length > MAX_TYPED_LENGTH && isPunctuated(form))
      return [form, { kind: 'paste', text: key.text }];
    // Each character may move the focus, and so may have to wait by itself.
    const [first = '', ...rest] = key.text;
    if (rest.length > 0)
      return [form, { kind: 'text', text: first }, { kind: 'text', text: rest.join('') }];
  }
  const isEnter = key.kind === 'key' && key.name === 'enter';
  const action =
    isEnter && form.view.actions && getHighlighted(showActions(form, form.view.actions));
  if (action) return [withView(form, { actions: undefined }), { kind: 'key', name: action.name }];
  if (form.view.actions) return undefined;
  // The scope that the preview shows is taken first, so that the verdict is about that text.
  const scoped = isCommitKey(key) ? takeHighlightedScope(form) : form;
  if (scoped !== form) return [scoped, key];
  const text = findStartedMessage(form, key);
  return text === undefined ? undefined : [move(form, 1), { kind: 'text', text }];
}

/** Applies the entries in order. With `waits`, it stops at the first key that must wait. */
function play(
  start: Form,
  entries: Typeahead['waiting'],
  waits: boolean,
): [Form, Typeahead['waiting']] {
  let form = start;
  const left = entries.toReversed();
  for (let entry = left.pop(); entry; entry = left.pop()) {
    // A request is about the form as its key found it, so nothing changes that until it is done.
    if (waits && form.request) return [form, [entry, ...left.reverse()]];
    if (isReply(entry)) {
      if (!isAnswered(form, entry)) form = reduce(form, { kind: 'reply', reply: entry });
      continue;
    }
    const { key, seen } = entry;
    const stop = (): [Form, Typeahead['waiting']] => [form, [{ key, seen }, ...left.reverse()]];
    // What a key stands for may depend on a reply too.
    if (waits && mustWait(form, key, form)) return stop();
    const [expanded, ...keys] = expand(form, key) ?? [];
    const pressed = expanded ?? reduce(form, key);
    if (waits && mustWait(form, key, pressed)) return stop();
    left.push(...keys.reverse().map((each) => ({ key: each, seen })));
    form = waits ? holdUnseenCommit(form, pressed, key, seen) : pressed;
  }
  return [form, []];
}

function settle(form: Form, entries: Typeahead['waiting']): Typeahead {
  const [settled, waiting] = play(form, entries, true);
  return { settled, waiting, shown: play(settled, waiting, false)[0] };
}

function lineUp({ settled, waiting, shown }: Typeahead, entry: PressedKey | Reply): Typeahead {
  if (waiting.length === 0) return settle(settled, [entry]);
  return { settled, waiting: [...waiting, entry], shown: play(shown, [entry], false)[0] };
}

/** The first state. A form that opens on a fixup or on an error gets there by a key of its own. */
export function startTypeahead(form: Form): Typeahead {
  const { fixup, repairing } = form.setup;
  const name: KeyName | false | undefined = fixup === 'open' ? 'fixup' : repairing && 'show-errors';
  return settle(form, name ? [{ key: { kind: 'key', name }, seen: form }] : []);
}

/** The questions to answer now: those that keys wait for, and those that add to the screen. */
export function listQuestionsToAsk({ settled, shown }: Typeahead): Question[] {
  const awaited = listOpenQuestions(settled).filter(({ changes }) => changes);
  const isAwaited = (question: Question): boolean =>
    awaited.some((each) => isSameQuestion(each, question));
  return [
    ...awaited,
    ...listOpenQuestions(shown).filter((each) => !each.changes && !isAwaited(each)),
  ];
}

/** The state after one action. */
export function advance(state: Typeahead, action: Action): Typeahead {
  const { settled, waiting, shown } = state;
  switch (action.kind) {
    case 'key':
    case 'text':
    case 'paste': {
      // Cancelling never waits, and what was echoed is what the draft keeps.
      const cancels =
        action.kind === 'key' && action.name === 'cancel' && settled.request?.kind !== 'commit';
      return cancels
        ? settle(reduce(shown, action), [])
        : lineUp(state, { key: action, seen: shown });
    }
    case 'reply': {
      const { reply } = action;
      const question =
        reply && listQuestionsToAsk(state).find((each) => isSameQuestion(each, reply));
      // A new state lets a question start that has waited for this answer to end.
      if (!question) return { ...state };
      return question.changes ? settle(reduce(settled, action), waiting) : lineUp(state, reply);
    }
    default:
      return settle(reduce(settled, action), waiting);
  }
}

/** The keys after the one that ended the form. A Ctrl-S that only repeats that one is left out. */
export function listUnusedKeys({ waiting }: Typeahead): Key[] {
  const keys = waiting.flatMap((entry) => (isReply(entry) ? [] : entry.key));
  const first = keys.findIndex((key) => !isCommitKey(key));
  return first < 0 ? [] : keys.slice(first);
}
