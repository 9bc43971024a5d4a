import { field, MARK, optional, text, type Layout, type Part } from '../../message/layout.ts';

const PLACEHOLDER = /\{(!|[A-Za-z][\w-]*\??)\}/;
const BRACKETS = ['()', '[]', '<>', '（）', '【】'];
/** The form's other fields. */
const RESERVED = ['body', 'breaking', 'issues', 'commit'];

const literal = (value: string): Part[] => (value === '' ? [] : [text(value)]);

interface Slot {
  readonly name: string;
  readonly isOptional: boolean;
  /** The text that comes and goes with an optional field. */
  open: string;
  close: string;
}

function slotOf(placeholder: string): Slot {
  const name = placeholder.replace('?', '');
  return { name, isOptional: name !== placeholder || name === 'scope', open: '', close: '' };
}

/** Moves brackets and spare spaces from `gaps`, the texts round the slots, into optional slots. */
function absorb(slots: readonly Slot[], gaps: string[]): void {
  const gap = (index: number): string => gaps[index] ?? '';
  const takeBefore = (slot: Slot, index: number): void => {
    slot.open = gap(index).slice(-1) + slot.open;
    gaps[index] = gap(index).slice(0, -1);
  };
  const takeAfter = (slot: Slot, index: number): void => {
    slot.close += gap(index + 1).slice(0, 1);
    gaps[index + 1] = gap(index + 1).slice(1);
  };
  const optionals = [...slots.entries()].filter(([, slot]) => slot.isOptional);
  for (const [index, slot] of optionals) {
    if (!BRACKETS.includes(gap(index).slice(-1) + gap(index + 1).slice(0, 1))) continue;
    takeBefore(slot, index);
    takeAfter(slot, index);
  }
  // Each test looks past optional neighbours, since those may be absent too.
  const spaceOrStartBefore = (index: number): boolean =>
    gap(index) === ''
      ? index === 0 || (slots[index - 1]?.isOptional === true && spaceOrStartBefore(index - 1))
      : gap(index).endsWith(' ');
  const endAfter = (index: number): boolean =>
    gap(index + 1) === '' &&
    (index === slots.length - 1 || (slots[index + 1]?.isOptional === true && endAfter(index + 1)));
  for (const [index, slot] of optionals.toReversed()) {
    if (endAfter(index) && gap(index).endsWith(' ')) takeBefore(slot, index);
  }
  for (const [index, slot] of optionals) {
    if (!spaceOrStartBefore(index)) continue;
    if (gap(index + 1).startsWith(' ')) takeAfter(slot, index);
  }
  // In `{type} {ticket?}: …` the space only sets the field off.
  for (const [index, slot] of optionals) {
    const closesGroup = gap(index + 1).startsWith(':') || slots[index + 1]?.name === '!';
    if (closesGroup && slot.close.at(-1) !== ' ' && gap(index) === ' ') takeBefore(slot, index);
  }
}

function partOf({ name, isOptional, open, close }: Slot): Part {
  if (name === '!') return MARK;
  return isOptional ? optional(...literal(open), field(name), ...literal(close)) : field(name);
}

/** The layout that a `headerTemplate` spells, or undefined where it is malformed. */
export function parseHeaderTemplate(template: string): Layout | undefined {
  const pieces = template.trim().split(PLACEHOLDER);
  const gaps = pieces.filter((_, index) => index % 2 === 0);
  const slots = pieces.filter((_, index) => index % 2 === 1).map(slotOf);
  const names = slots.map(({ name }) => name);
  const wellFormed =
    names.some((name) => name !== '!') &&
    new Set(names).size === names.length &&
    !names.some((name) => RESERVED.includes(name)) &&
    !gaps.some((gap) => /[{}\r\n]/.test(gap));
  if (!wellFormed) return undefined;
  absorb(slots, gaps);
  return gaps.flatMap((gap, index) => {
    const slot = slots[index];
    return slot ? [...literal(gap), partOf(slot)] : literal(gap);
  });
}
