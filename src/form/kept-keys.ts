// An editor or a multiplexer keeps some keys for itself, so the form must not advise those.
import type { Form } from './state.ts';

const KEPT_BY_VS_CODE = ['Ctrl-P', 'Ctrl-G', 'Ctrl-E', 'Ctrl-K'];
const KEPT_BY_ZELLIJ = ['Ctrl-S', 'Ctrl-T', 'Ctrl-O', 'Ctrl-P', 'Ctrl-N', 'Ctrl-G', 'Alt-F'];

/** The labels of the keys that do not arrive, by the variables that each such program sets. */
export function listKeptKeys(env: Readonly<Record<string, string | undefined>>): string[] {
  return [
    ...(env.TERM_PROGRAM === 'vscode' ? KEPT_BY_VS_CODE : []),
    ...(env.ZELLIJ === undefined ? [] : KEPT_BY_ZELLIJ),
  ];
}

export const isKept = ({ setup }: Form, label: string): boolean =>
  setup.keptKeys?.includes(label) === true;

/** Names a key in a sentence, or where it does not arrive, its action. */
export const nameKey = (form: Form, label: string, action: string): string =>
  isKept(form, label) ? `the action "${action}"` : label;

/** The key that commits. */
export const nameCommitKey = (form: Form): string => (isKept(form, 'Ctrl-S') ? 'Alt-S' : 'Ctrl-S');
