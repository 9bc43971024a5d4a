// The list of actions, which `?` opens. It lets a person run anything without a control key.
import { listBindings } from './key-table.ts';
import type { Key, KeyName } from './key.ts';
import { pressInList, showList, typeInFilter } from './list.ts';
import type { ListState, ShownList } from './list.ts';
import type { Form } from './state.ts';

/** One row of the list. */
export interface ListedAction {
  readonly name: KeyName;
  readonly label: string;
  readonly title: string;
  readonly description: string;
}

/** The actions that match the filter: first by the start of their title, then by any word. */
export function showActions(form: Form, { query, highlight }: ListState): ShownList<ListedAction> {
  const wanted = query.toLowerCase();
  const all = listBindings(form).flatMap(({ name, label, action }) => {
    const [title, description = ''] = (typeof action === 'function' ? action(form) : action) ?? [];
    return title ? { name, label, title, description } : [];
  });
  const matches = [
    ...all.filter(({ title }) => title === wanted),
    ...all.filter(({ title }) => title.startsWith(wanted)),
    ...all.filter(({ title }) => title.includes(wanted)),
    ...all.filter((each) => `${each.label} ${each.description}`.toLowerCase().includes(wanted)),
  ];
  return showList([...new Set(matches)], ({ title }) => title, highlight);
}

/** The open list after a key, or undefined if the key closes it. */
export function pressInActions(form: Form, list: ListState, key: Key): ListState | undefined {
  if (key.kind !== 'key') return typeInFilter(list, key.text);
  if (key.name === 'backspace' && list.query === '') return undefined;
  return pressInList(list, showActions(form, list), key.name);
}
