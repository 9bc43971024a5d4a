// The list of actions, which `?` opens. It lets a person run anything without a control key.
import { splitFirstLine } from '../text/lines.ts';
import { listBindings } from './key-table.ts';
import { LIST_STEPS } from './key.ts';
import type { Key, KeyName } from './key.ts';
import { stepIndex } from './list.ts';
import type { ActionList, Form } from './state.ts';

/** One row of the list. */
export interface ListedAction {
  readonly name: KeyName;
  readonly label: string;
  readonly title: string;
  readonly description: string;
}

/** The actions that match the filter: first by the start of their title, then by any word. */
export function listActions(form: Form): ListedAction[] {
  const wanted = form.actions?.query.toLowerCase() ?? '';
  const all = listBindings(form).flatMap(({ name, label, action }) =>
    action ? { name, label, title: action[0], description: action[1] } : [],
  );
  const matches = [
    ...all.filter(({ title }) => title === wanted),
    ...all.filter(({ title }) => title.startsWith(wanted)),
    ...all.filter(({ title }) => title.includes(wanted)),
    ...all.filter((each) => `${each.label} ${each.description}`.toLowerCase().includes(wanted)),
  ];
  return [...new Set(matches)];
}

/** The key that Enter would press for the user. */
export function findHighlightedAction(form: Form): Key | undefined {
  const action = form.actions && listActions(form)[form.actions.highlight];
  return action && { kind: 'key', name: action.name };
}

/** The open list after a key, or undefined if the key closes it. */
export function pressInActions(form: Form, list: ActionList, key: Key): ActionList | undefined {
  if (key.kind !== 'key') return { query: list.query + splitFirstLine(key.text)[0], highlight: 0 };
  if (key.name === 'backspace' && list.query !== '')
    return { query: [...list.query].slice(0, -1).join(''), highlight: 0 };
  const step = LIST_STEPS[key.name];
  if (step === undefined) return undefined;
  const count = Math.max(1, listActions(form).length);
  return { ...list, highlight: stepIndex(list.highlight, step, count) };
}
