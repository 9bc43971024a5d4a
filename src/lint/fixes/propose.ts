import { withFields, withMarkValue } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { hasMark, isFreeLine } from '../../message/header.ts';
import { listFields } from '../../message/layout.ts';
import type { Fix } from '../verdict.ts';
import { fixCase } from './case.ts';
import type { Fault } from './fixer.ts';
import { fixFullStop } from './full-stop.ts';
import { fixMistyped } from './mistyped.ts';
import { fixWhiteSpace } from './white-space.ts';

/** Changes that might clear a fault, the gentlest first. None has been linted yet. */
export function proposeFixes(fault: Fault): Fix[] {
  const { answers, field, value, style } = fault;
  const fixes: Fix[] = [];
  // Written anew, a header that did not split would only gain stray punctuation.
  const split = Object.keys(answers.fields).some(
    (name) => name !== FIELD.subject && listFields(style.layout).includes(name),
  );
  if (answers.verbatim !== undefined && (split || isFreeLine(answers, style))) {
    const { fields, mark } = answers;
    fixes.push({ field, label: 'tidy the spacing and wrap', answers: { fields, mark } });
  }
  if (field === FIELD.breaking) {
    const mark = !hasMark(answers, style);
    fixes.push({
      field,
      label: mark ? 'add !' : 'remove !',
      answers: withMarkValue(answers, mark),
    });
  }
  if (value.trim() === '') return fixes;
  const fixers = [fixWhiteSpace, fixMistyped, fixFullStop, fixCase];
  for (const label of new Set(fixers.flatMap((mend) => mend(fault)))) {
    if (label === value || label === '') continue;
    fixes.push({ field, label, answers: withFields(answers, { [field]: label }) });
  }
  return fixes;
}
