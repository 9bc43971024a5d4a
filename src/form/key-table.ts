import { FIELD } from '../message/fields.ts';
import { getTypedText, listVisibleFields } from './fields.ts';
import { getOpenHunk } from './files/diff-pane.ts';
import {
  findHighlightedFile,
  leavesChangesOut,
  listHighlightedFiles,
  listRewrittenFiles,
} from './files/list.ts';
import { canStartFixup, isFixup } from './fixup.ts';
import { findRunnerUp } from './guess.ts';
import type { KeyName } from './key.ts';
import { marksOnSpace } from './panels/choices.ts';
import { isKept } from './kept-keys.ts';
import { findOfferedFix } from './problems.ts';
import { findReply } from './questions/question.ts';
import { getFocus, isIn, readField } from './state.ts';
import type { FilesPanel, Form } from './state.ts';
import { entersCommit } from './submit.ts';
import { findWordOffer } from './typing/word-offer.ts';

type ActionText = readonly [title: string, description: string];

/** One key. The decoder, the hints on the bottom line and the list of actions are made from these. */
export interface KeyBinding {
  readonly name: KeyName;
  /** The key as a person reads it. It is empty for an action that only the list offers. */
  readonly label: string;
  /** A second key that does the same. It is named where the first does not arrive. */
  readonly spareLabel?: string;
  /** A shorter label for the bottom line, where the terminal can show it. */
  readonly symbol?: string;
  /** What terminals send for it. `escape-sequences.ts` brings other spellings into these forms. */
  readonly inputs?: readonly string[];
  /** Its name and its description in the list of actions. Without them, it is not listed. */
  readonly action?: ActionText | ((form: Form) => ActionText);
  /** Whether it does anything in this form. Where this is not given, it always does. */
  readonly applies?: (form: Form) => boolean;
  /** What the bottom line says that it does, where it is worth naming there. */
  readonly hint?: (form: Form) => string | false | undefined;
}

const isInFiles = (form: Form): boolean => isIn(form, 'files');
const isPicking = (form: Form): form is Form<FilesPanel> =>
  isInFiles(form) && form.known.snapshot.canPick;
const isInHunks = (form: Form): boolean => getOpenHunk(form) !== undefined;
const isInBody = (form: Form): boolean =>
  getFocus(form) === FIELD.body && readField(form, FIELD.body) !== '';

const SKIP_HOOKS: KeyBinding = {
  name: 'skip-hooks',
  label: '',
  action: ['skip', "commit once without git's hooks"],
  applies: ({ setup }) => setup.canSkipHooks === true,
};

/** The keys of the rows that follow git's refusal. */
const AFTER_REFUSAL: readonly KeyBinding[] = [
  {
    name: 'enter',
    label: 'Enter',
    symbol: '↵',
    action: ['try again', 'commit the marked files as they now are'],
    hint: () => 'try again',
  },
  { name: 'escape', label: 'Esc', action: ['edit', 'open the whole form'], hint: () => 'edit' },
  SKIP_HOOKS,
  { name: 'actions', label: '?', hint: () => 'actions' },
  {
    name: 'cancel',
    label: 'Ctrl-C',
    action: ['leave', 'leave, and keep the text as a draft'],
    hint: () => 'leave',
  },
];

/** The keys that act on the form as a whole, the most important first. */
const COMMANDS: readonly KeyBinding[] = [
  {
    name: 'select',
    label: 'Space',
    action: ['mark', 'mark or unmark the highlighted row'],
    applies: (form) => isPicking(form) || (isIn(form, 'choices') && marksOnSpace(form)),
    hint: () => 'mark',
  },
  {
    name: 'hunks',
    label: 'Right',
    symbol: '→',
    action: ['hunks', "mark some of the highlighted file's hunks"],
    applies: (form) => isPicking(form) && listHighlightedFiles(form).length > 0 && !isInHunks(form),
    hint: () => 'hunks',
  },
  {
    name: 'left',
    label: 'Left',
    symbol: '←',
    inputs: ['\x1b[D', '\x02'],
    hint: (form) => isInHunks(form) && 'files',
  },
  {
    name: 'enter',
    label: 'Enter',
    symbol: '↵',
    inputs: ['\r', '\n', '\r\n'],
    hint: (form) =>
      !isInBody(form) &&
      (getFocus(form) === FIELD.reuse ? 'take' : entersCommit(form) ? 'commit' : 'next'),
  },
  {
    name: 'next',
    label: 'Tab',
    symbol: '⇥',
    inputs: ['\t'],
    action: ['next', 'go to the next field'],
    hint: (form) => isInBody(form) && 'next',
  },
  {
    name: 'commit',
    label: 'Ctrl-S',
    spareLabel: 'Alt-S',
    inputs: ['\x13', '\x1bs'],
    action: ['commit', 'commit, or go to the first error'],
    hint: () => 'commit',
  },
  {
    name: 'right',
    label: 'Right',
    symbol: '→',
    inputs: ['\x1b[C', '\x06'],
    action: ['complete', 'accept the text that is offered'],
    applies: (form) => !isInFiles(form),
    hint: (form) => findWordOffer(form) && 'complete',
  },
  {
    name: 'fix',
    label: 'Ctrl-R',
    inputs: ['\x12'],
    action: ['fix', 'apply the fix that is shown'],
    hint: (form) =>
      listRewrittenFiles(form).length > 0 ? 'new versions' : findOfferedFix(form) && 'fix',
  },
  {
    name: 'commit-and-continue',
    label: 'Ctrl-Y',
    inputs: ['\x19'],
    action: ['commit and continue', 'commit, then go on with what remains'],
    applies: ({ setup }) => setup.canContinue === true,
    hint: (form) => leavesChangesOut(form) && 'commit, then the rest',
  },
  {
    name: 'runner-up',
    label: 'Ctrl-T',
    inputs: ['\x14'],
    action: ['other guess', 'take the runner-up of an unsure guess'],
    applies: (form) => findRunnerUp(form) !== undefined,
  },
  {
    name: 'next-proposal',
    label: 'Ctrl-N',
    inputs: ['\x0e'],
    action: ['next draft', "bring in the model's next draft"],
    applies: (form) => Boolean(findReply(form, 'proposals')?.value.length),
    hint: () => 'next draft',
  },
  {
    name: 'escape',
    label: 'Esc',
    inputs: ['\x1b'],
    action: ({ setup }) => [setup.escape ?? '', 'leave this message as it is'],
    applies: (form) => form.setup.escape !== undefined && !isIn(form, 'commits'),
    hint: ({ setup }) => setup.escape,
  },
  {
    name: 'escape',
    label: 'Esc',
    action: ['message', 'leave the commits, and write a message'],
    applies: (form) => form.doc.fixup !== undefined || isIn(form, 'commits'),
    hint: () => 'write a message',
  },
  {
    name: 'previous',
    label: 'Shift-Tab',
    symbol: '⇧⇥',
    inputs: ['\x1b[Z', '\x1b[1;2Z'],
    action: ['back', 'go to the previous field'],
    hint: (form) => !isInFiles(form) && 'back',
  },
  {
    name: 'files',
    label: '',
    action: ['files', 'go to the files of this commit'],
  },
  {
    name: 'editor',
    label: 'Ctrl-O',
    inputs: ['\x0f'],
    action: ['editor', "edit the message in git's editor"],
    applies: (form) => !isFixup(form),
    hint: (form) => !isInFiles(form) && 'editor',
  },
  {
    name: 'fixup',
    label: '',
    action: ['fixup', 'add this change to one of your commits'],
    applies: canStartFixup,
  },
  {
    name: 'amend',
    label: '',
    action: ['amend', 'add this change to the last commit, or reword that'],
    applies: ({ setup }) => setup.canAmend === true,
  },
  {
    name: 'reuse',
    label: '',
    action: ['reuse', 'start from one of your recent messages'],
    applies: (form) => !isFixup(form),
  },
  SKIP_HOOKS,
  {
    name: 'follow-history',
    label: '',
    action: ['follow history', "use this repository's own style from now on"],
    applies: (form) => findReply(form, 'convention')?.value.rulesFrom === 'default',
  },
  {
    name: 'diff',
    label: 'Ctrl-G',
    inputs: ['\x07'],
    action: ['diff', "show the whole diff in git's pager"],
  },
  {
    name: 'patch',
    label: 'Ctrl-P',
    inputs: ['\x10'],
    action: ['pick lines', 'stage single lines with git add --patch'],
    applies: (form) => isPicking(form) && findHighlightedFile(form) !== undefined,
  },
  {
    name: 'co-author',
    label: '@',
    action: ['co-author', 'type @ and a name in Issues'],
    applies: (form) => listVisibleFields(form).includes(FIELD.issues),
    hint: (form) => getFocus(form) === FIELD.issues && 'co-author',
  },
  { name: 'undo', label: 'Ctrl-Z', inputs: ['\x1a'], action: ['undo', 'undo the last change'] },
  { name: 'clear', label: 'Ctrl-X', inputs: ['\x18'], action: ['clear', 'clear the form'] },
  {
    name: 'cancel',
    label: 'Ctrl-C',
    inputs: ['\x03'],
    action: ['cancel', 'leave, and keep the text as a draft'],
  },
  { name: 'actions', label: '?', hint: (form) => getTypedText(form) === '' && 'actions' },
  {
    name: 'actions',
    label: 'Ctrl-L',
    // F1 opens the list too, where it arrives.
    inputs: ['\x0c', '\x1bOP', '\x1b[P', '\x1b[11~', '\x1b[[A'],
    hint: (form) => getTypedText(form) !== '' && 'actions',
  },
];

/** The keys that move through a list or a text, or edit it: name, label, inputs and action. */
const EDITING: readonly (readonly [KeyName, string, string[], ActionText?])[] = [
  ['up', 'Up', ['\x1b[A']],
  ['down', 'Down', ['\x1b[B']],
  ['backspace', 'Backspace', ['\x7f', '\b']],
  ['delete', 'Delete', ['\x1b[3~', '\x04']],
  ['page-down', 'PgDn', ['\x1b[6~'], ['page down', 'scroll a long list or text, or else the diff']],
  ['page-up', 'PgUp', ['\x1b[5~'], ['page up', 'scroll back']],
  ['scroll-down', 'Shift-Down', ['\x1b[1;2B'], ['scroll down', 'scroll the diff']],
  ['scroll-up', 'Shift-Up', ['\x1b[1;2A'], ['scroll up', 'scroll the diff back']],
  ['new-line', 'Alt-Enter', ['\x1b\r', '\x1b\n'], ['new line', 'in Body, Breaking or Issues']],
  ['home', 'Ctrl-A', ['\x1b[H', '\x01'], ['line start', 'go to the start of the line']],
  ['end', 'Ctrl-E', ['\x1b[F', '\x05'], ['line end', 'go to the end of the line']],
  ['word-left', 'Alt-B', ['\x1bb', '\x1b[1;5D', '\x1b[5D'], ['word left', 'go back by a word']],
  ['word-right', 'Alt-F', ['\x1bf', '\x1b[1;5C', '\x1b[5C'], ['word right', 'go on by a word']],
  ['delete-word', 'Ctrl-W', ['\x17', '\x1b\x7f', '\x1b\b'], ['delete word', 'before the cursor']],
  ['delete-next-word', 'Alt-D', ['\x1bd', '\x1b[3;5~'], ['delete next word', 'after the cursor']],
  ['delete-to-start', 'Ctrl-U', ['\x15'], ['delete to start', 'of the line']],
  ['delete-to-end', 'Ctrl-K', ['\x0b'], ['delete to end', 'of the line']],
];

/** Every key of the form. */
export const KEY_TABLE: readonly KeyBinding[] = [
  ...COMMANDS,
  ...EDITING.map(([name, label, inputs, action]) => ({ name, label, inputs, action })),
];

/** The keys with which a person moves about in a text or corrects it. */
export const EDITING_KEYS: ReadonlySet<KeyName> = new Set([
  ...EDITING.map(([name]) => name),
  ...(['left', 'right', 'previous', 'undo'] as const),
]);

/** The keys that do something in this form. One that does not arrive keeps only its place among the actions. */
export function listBindings(form: Form): KeyBinding[] {
  return (isIn(form, 'retry') ? AFTER_REFUSAL : KEY_TABLE)
    .filter(({ applies }) => applies?.(form) ?? true)
    .map((binding) => {
      if (!isKept(form, binding.label)) return binding;
      const { spareLabel, hint } = binding;
      return { ...binding, label: spareLabel ?? '', hint: spareLabel ? hint : undefined };
    });
}
