import { withBreaking } from '../../../message/answers.ts';
import { hasExclamation, readNote } from '../../../message/header.ts';
import type { Fixer } from './fixer.ts';

/**
 * Adds or removes `!`, but only beside a breaking note. Without one, the fix would decide whether
 * the commit is breaking, and only its author may do that.
 */
export const fixExclamationMark: Fixer = ({ answers, style }) =>
  readNote(answers) === '' ? [] : [withBreaking(answers, !hasExclamation(answers, style))];
