import { describeDifference } from '../changes/difference.ts';
import { compose } from '../message/compose.ts';
import { FIELD } from '../message/fields.ts';
import { findHighlightedAction } from './actions.ts';
import { awaitsHunks } from './files/diff-pane.ts';
import { startsMessage } from './files/keys.ts';
import { awaitsFixupTargets } from './fixup.ts';
import { move } from './focus.ts';
import { hasRequiredTexts } from './typing/required-text.ts';
import { awaitsGuess, awaitsGuessedFix } from './guess.ts';
import type { Key } from './key.ts';
import { takeHighlightedScope } from './typing/list-keys.ts';
import { listShownRows } from './list.ts';
import { isJudged } from './problems.ts';
import { reduce } from './reduce.ts';
import type { Action, Form, QueuedEvent } from './state.ts';
import { getFieldOptions, getInput, isListField } from './steps.ts';
import { entersCommit } from './submit.ts';
import { isPunctuated } from './typing/type-text.ts';

/**
 * Keys can outrun the linter: Enter may come before the list that it chooses from, and Ctrl-S
 * before the verdict. Such keys wait, and so end as they would have for a slow typist. Meanwhile
 * they are echoed by replaying them on a copy of the form.
 */
export interface Typeahead {
  /** The form after every key that did not have to wait. Only this one is acted on. */
  readonly settled: Form;
  readonly waiting: readonly (Key | QueuedEvent)[];
  /** The form on the screen. */
  readonly shown: Form;
}

/** Typed text past this length came from a paste that the terminal did not mark. */
const LONGEST_TYPED = 1000;

export function typeahead(form: Form): Typeahead {
  return { settled: form, waiting: [], shown: form };
}

const isKey = (action: Action, ...names: string[]): boolean =>
  action.kind === 'key' && names.includes(action.name);

const COMMIT_KEYS = ['commit', 'commit-and-continue'];

/** Whether a key needs the whole list of files, or a file's hunks, while those are being read. */
function awaitsFiles(form: Form, action: Key): boolean {
  const { snapshot, focus, list, rewrittenFiles } = form;
  if (awaitsHunks(form)) return true;
  if (!snapshot || snapshot.isComplete) return false;
  if (focus !== FIELD.files) return Boolean(rewrittenFiles?.length) && isKey(action, 'fix');
  return list.query !== '' || !isKey(action, 'next', 'enter');
}

/** Whether a key could act otherwise once the ticket and the sign-off have been filled in. */
function dependsOnRequiredTexts(form: Form, action: Key): boolean {
  if (isKey(action, ...COMMIT_KEYS, 'fix', 'show-errors', 'editor', 'enter', 'next')) return true;
  const opensList = isListField(form.focus) && form.focus !== FIELD.type && !form.list.touched;
  return opensList || isKey(action, 'end', 'home', 'down', 'previous');
}

function mustWait(form: Form, action: Key | QueuedEvent): boolean {
  if (!form.started || form.request) return true;
  if (action.kind === 'suggested' || action.kind === 'proposals' || form.actions) return false;
  if (!hasRequiredTexts(form) && dependsOnRequiredTexts(form, action)) return true;
  if (awaitsFiles(form, action)) return true;
  const needsTargets = form.focus !== FIELD.files || isKey(action, ...COMMIT_KEYS);
  if (needsTargets && action.kind === 'key' && awaitsFixupTargets(form)) return true;
  if (
    awaitsGuess(form) &&
    isKey(action, ...COMMIT_KEYS, 'fix', 'previous', 'up', 'editor', 'enter', 'runner-up')
  )
    return true;
  if (awaitsGuessedFix(form) && isKey(action, 'fix')) return true;
  if (form.focus === FIELD.scope) {
    const options = getFieldOptions(form, FIELD.scope);
    if (!options) return true;
    const leaves =
      action.kind === 'text'
        ? /^[ )!:]/.test(action.text)
        : isKey(action, 'enter', 'next', ...COMMIT_KEYS);
    const { query } = form.list;
    if (options.partial && leaves && query !== '' && listShownRows(form)[0]?.value !== query)
      return true;
  }
  const judged =
    isKey(action, ...COMMIT_KEYS, 'fix', 'show-errors') ||
    (isKey(action, 'enter') && entersCommit(form));
  return judged && !isJudged(form);
}

/** Splits off the first character of typed text, where characters may move the focus. */
function split(form: Form, action: Key | QueuedEvent): (Key | QueuedEvent)[] {
  if (action.kind !== 'text' || !(isPunctuated(form) || getInput(form) === '')) return [action];
  if (action.text.length > LONGEST_TYPED && isPunctuated(form))
    return [{ kind: 'paste', text: action.text }];
  const [first = '', ...rest] = action.text;
  return rest.length === 0
    ? [action]
    : [
        { kind: 'text', text: first },
        { kind: 'text', text: rest.join('') },
      ];
}

/** Applies actions in order, up to the first that `stops`. */
function play(
  start: Form,
  actions: Typeahead['waiting'],
  stops: typeof mustWait,
): [Form, Typeahead['waiting']] {
  let form = start;
  const left = actions.toReversed();
  for (let next = left.pop(); next; next = left.pop()) {
    const [action = next, rest] = split(form, next);
    if (rest) left.push(rest);
    const chosen = isKey(action, 'enter') && !form.request && findHighlightedAction(form);
    if (chosen) {
      // An action from the list is pressed as its key, and so waits for whatever that key would.
      form = { ...form, actions: undefined };
      left.push(chosen);
      continue;
    }
    // The scope that the preview shows is taken first, so that the verdict is about that text.
    if (isKey(action, ...COMMIT_KEYS) && form.started && !form.actions && !form.request)
      form = takeHighlightedScope(form);
    if (stops(form, action)) return [form, [action, ...left.reverse()]];
    if (action.kind === 'text' && !form.actions && startsMessage(form, action)) {
      // The filter is typed again in the header, where each of its letters may have to wait.
      left.push({ kind: 'text', text: form.list.query + action.text });
      form = move(form, 1);
    } else form = reduce(form, action);
  }
  return [form, []];
}

const replayKeys = (form: Form, actions: Typeahead['waiting']): Form =>
  play(form, actions, () => false)[0];

function settle(form: Form, actions: Typeahead['waiting']): Typeahead {
  const [settled, waiting] = play(form, actions, mustWait);
  return { settled, waiting, shown: replayKeys(settled, waiting) };
}

const composeText = ({ answers, convention, cleanupOptions }: Form): string =>
  compose(answers, convention.style, cleanupOptions);

/** Stops the commit that was asked for, and any that waits, since the user has not seen what it would be. */
function holdCommit(form: Form, waiting: Typeahead['waiting'], notice: string): Typeahead {
  const request = form.request?.name === 'commit' ? undefined : form.request;
  const commitsOnEnter = form.focus === FIELD.commit;
  const kept = waiting.filter(
    (each) => !isKey(each, ...COMMIT_KEYS, commitsOnEnter ? 'enter' : ''),
  );
  return settle({ ...form, request, notice }, kept);
}

/** The state after one action. */
export function advance(state: Typeahead, action: Action): Typeahead {
  const { settled, waiting, shown } = state;
  switch (action.kind) {
    case 'key':
    case 'text':
    case 'paste':
    case 'suggested':
    case 'proposals':
      // Cancelling never waits, and what was echoed is what the draft keeps.
      if (isKey(action, 'cancel') && settled.request?.name !== 'commit')
        return typeahead(reduce(shown, action));
      if (waiting.length === 0) return settle(settled, [action]);
      return { settled, waiting: [...waiting, action], shown: replayKeys(shown, [action]) };
    case 'start': {
      const keys = (action.firstKeys ?? []).map((name): Key => ({ kind: 'key', name }));
      return settle(reduce(settled, action), [...keys, ...waiting]);
    }
    case 'convention': {
      const next = reduce(settled, action);
      // Ctrl-S was pressed on a preview from the cached convention. It must not commit another text.
      const changed = settled.started && composeText(next) !== composeText(settled);
      if (!changed) return settle(next, waiting);
      const kept = waiting.filter((each) => !isKey(each, 'enter'));
      return holdCommit(next, kept, 'The config has changed: check the preview.');
    }
    case 'snapshot': {
      const { snapshot, selection } = settled;
      const next = reduce(settled, action);
      const difference =
        snapshot && !action.isExpected && describeDifference(snapshot, action.snapshot, selection);
      if (!difference) return settle(next, waiting);
      const dropped = next.notice === settled.notice ? undefined : next.notice;
      const notice = [difference, dropped, 'Check the form, then press Ctrl-S.'];
      return holdCommit(next, waiting, notice.filter(Boolean).join(' '));
    }
    default:
      return settle(reduce(settled, action), waiting);
  }
}

/** The keys after the one that ended the form. A Ctrl-S that only repeats that one is left out. */
export function listUnusedKeys({ waiting }: Typeahead): Key[] {
  const keys = waiting.filter((each) => each.kind !== 'suggested' && each.kind !== 'proposals');
  const first = keys.findIndex((key) => !isKey(key, ...COMMIT_KEYS));
  return first < 0 ? [] : keys.slice(first);
}
