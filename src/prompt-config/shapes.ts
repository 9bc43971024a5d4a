import { isRecord } from '../system/value-at.ts';

/** A kind of value that an option takes. */
export interface Shape<T> {
  /** The end of the warning for a wrong value, as in `"useEmoji" must be true or false`. */
  readonly expected: string;
  /** Gives undefined for a value of another kind. */
  readonly read: (value: unknown) => T | undefined;
}

/** Any string. */
export const string: Shape<string> = {
  expected: 'a string',
  read: (value) => (typeof value === 'string' ? value : undefined),
};

/** True or false. */
export const boolean: Shape<boolean> = {
  expected: 'true or false',
  read: (value) => (typeof value === 'boolean' ? value : undefined),
};

/** A length or an amount. */
export const count: Shape<number> = {
  expected: 'a whole number, 0 or more',
  read: (value) =>
    typeof value === 'number' && value >= 0 && Math.floor(value) === value ? value : undefined,
};

/** Configs write 0 or Infinity for "no limit". */
export function readLimit(value: number | undefined): number | undefined {
  return value === 0 || value === Infinity ? undefined : value;
}

/** A function that the config supplies. */
export const callback: Shape<(parts: unknown) => unknown> = {
  expected: 'a function',
  read: (value) => (typeof value === 'function' ? (value as () => unknown) : undefined),
};

/** One of a few words. */
export function enumeration<const T extends string>(...words: T[]): Shape<T> {
  return {
    expected: `one of ${words.map((word) => `"${word}"`).join(', ')}`,
    read: (value) => words.find((word) => word === value),
  };
}

/** A list whose every item has one shape. */
export function list<T>(item: Shape<T>): Shape<T[]> {
  return {
    expected: `a list, each item ${item.expected}`,
    read(value) {
      if (!Array.isArray(value)) return undefined;
      const items = value.map(item.read);
      return items.every((read) => read !== undefined) ? items : undefined;
    },
  };
}

/** An object whose every value has one shape. */
export function record<T>(item: Shape<T>): Shape<Record<string, T>> {
  return {
    expected: `an object, each value ${item.expected}`,
    read(value) {
      if (!isRecord(value)) return undefined;
      const entries: [string, T][] = [];
      for (const [key, entry] of Object.entries(value)) {
        if (entry === undefined || entry === null) continue;
        const read = item.read(entry);
        if (read === undefined) return undefined;
        entries.push([key, read]);
      }
      return Object.fromEntries(entries);
    },
  };
}

/** The first of two shapes that fits. */
export function either<A, B>(first: Shape<A>, second: Shape<B>): Shape<A | B> {
  return {
    expected: `${first.expected}, or ${second.expected}`,
    read: (value) => first.read(value) ?? second.read(value),
  };
}

/** A list of strings. */
export const strings: Shape<string[]> = { ...list(string), expected: 'a list of strings' };

/**
 * The text of a question, cut to one line without a closing colon. A hint such as `Use "|" to break
 * new line` is dropped, since in the form Enter starts a new line.
 */
export const question: Shape<string> = {
  expected: 'a string',
  read(value) {
    if (typeof value !== 'string') return undefined;
    const [line = ''] = value.trim().split('\n');
    const hint = line.search(/["'“「]\|["'”」]/);
    const sentenceEnd = Math.max(line.lastIndexOf('. ', hint), line.lastIndexOf('。', hint));
    const kept = hint > 0 && sentenceEnd > 0 ? line.slice(0, sentenceEnd) : line;
    return kept.replace(/\s+/g, ' ').replace(/[ :：]+$/, '');
  },
};

const COLOUR_NAMES = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** The parameters of a terminal's colour code, such as `38;5;43`, as the colour that Ink takes. */
export const colourCode: Shape<string> = {
  expected: 'a colour code such as "38;5;43"',
  read(value) {
    if (value === '') return '';
    if (typeof value !== 'string' || !/^\d+(;\d+)*$/.test(value)) return undefined;
    const codes = value.split(';').map(Number);
    if (codes.some((code) => code > 255)) return undefined;
    // Codes below 10 are weights and underlines.
    const [code = 0, mode, ...rest] = codes.slice(codes.findIndex((each) => each >= 10));
    if (code === 38 && mode === 5 && rest.length >= 1) return `ansi256(${rest[0]})`;
    if (code === 38 && mode === 2 && rest.length >= 3) return `rgb(${rest.slice(0, 3).join(',')})`;
    const bright = COLOUR_NAMES[code - 90];
    return bright ? `${bright}Bright` : COLOUR_NAMES[code - 30];
  },
};
