import type { Answers } from '../../message/answers.ts';
import type { Style } from '../../message/style.ts';

/** A field that the linter objects to. */
export interface Fault {
  readonly answers: Answers;
  readonly style: Style;
  readonly field: string;
  readonly value: string;
  /** The values that the field's list offers. */
  readonly choices: readonly string[];
  /** The characters that the project's rules count as a full stop. */
  readonly stops: readonly string[];
}

/** Proposes other values for a field, the least changed first. The linter decides. */
export type Fixer = (fault: Fault) => string[];
