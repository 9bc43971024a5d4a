import { valueAt } from '../system/value-at.ts';
import type { Prompt } from './prompt.ts';
import type { Shape } from './shapes.ts';

/** A config file and what it holds. */
export interface LoadedFile {
  readonly file: string;
  readonly config: unknown;
}

/** The settings in one file, or in one section of it. */
export interface Source extends LoadedFile {
  /**
   * `own` is a cz config, and `customizable` a config of cz-customizable. `linter` is the `prompt`
   * section of a commitlint config, and `preset` is the part of it that a shared preset supplies.
   */
  readonly kind: 'own' | 'customizable' | 'linter' | 'preset';
  /** Whether this is the user's own `.czrc`, the only file that may hold a model's key and address. */
  readonly personal?: boolean;
}

/** One tool's options. A dot in a name steps into an object, as in `messages.type`. */
export interface Dialect {
  /** The options that have an effect. */
  readonly honoured: readonly string[];
  /** The options that are accepted without a warning, and have no effect in the form. */
  readonly ignored: readonly string[];
  readonly translate: (source: Source, warn: (problem: string) => void) => Prompt;
}

type Values<Options> = {
  readonly [Name in keyof Options]?: Options[Name] extends Shape<infer T> ? T : never;
};

interface Definition<Options> {
  readonly options: Options;
  /** Each old spelling, with the option that it stands for. */
  readonly renamed?: Readonly<Record<string, keyof Options>>;
  readonly ignored?: readonly string[];
  readonly translate: (values: Values<Options>, source: Source) => Prompt;
}

/** The value of an option in a config. Null counts as not set. */
export function getOption(config: unknown, name: string): unknown {
  return valueAt(config, ...name.split('.')) ?? undefined;
}

/** Makes a dialect whose `translate` sees only values of the right shape. */
export function defineDialect<Options extends Record<string, Shape<unknown>>>(
  definition: Definition<Options>,
): Dialect {
  const { options, renamed = {}, ignored = [], translate } = definition;
  const spellings = [
    ...Object.entries(renamed),
    ...Object.keys(options).map((name) => [name, name] as const),
  ];
  return {
    honoured: spellings.map(([spelling]) => spelling),
    ignored,
    translate(source, warn) {
      const values: Partial<Record<keyof Options, unknown>> = {};
      for (const [spelling, name] of spellings) {
        const written = getOption(source.config, spelling);
        const shape = options[name];
        if (written === undefined || shape === undefined) continue;
        const value = shape.read(written);
        if (value === undefined) warn(`"${spelling}" must be ${shape.expected}. It is left out.`);
        else values[name] = value;
      }
      return translate(values as Values<Options>, source);
    },
  };
}

/** The entries of a record that have a value. An empty string means "not set". */
export function dropEmptyValues<T>(record: Record<string, T | undefined>): Record<string, T> {
  const hasValue = (entry: [string, T | undefined]): entry is [string, T] =>
    entry[1] !== undefined && entry[1] !== '';
  return Object.fromEntries(Object.entries(record).filter(hasValue));
}
