import { getValue, withBreaking } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { hasExclamation } from '../../message/header.ts';
import type { Fixer } from './fixer.ts';

/**
 * Adds or removes `!`, but only beside a breaking note. Without one, the fix would decide whether
 * the commit is breaking, and only its author may do that.
 */
export const fixExclamationMark: Fixer = ({ answers, style }) =>
  getValue(answers, FIELD.breaking).trim() === ''
    ? []
    : [withBreaking(answers, !hasExclamation(answers, style))];
