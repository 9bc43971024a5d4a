import { withFields, withMarkSet } from '../../message/answers.ts';
import { hasMark, isFreeLine } from '../../message/header.ts';
import { fieldsOf } from '../../message/layout.ts';
import type { Fix } from '../verdict.ts';
import { mendCase } from './case.ts';
import { mendFullStop } from './full-stop.ts';
import type { Fault } from './fixer.ts';
import { mendMistyped } from './mistyped.ts';
import { mendWhiteSpace } from './white-space.ts';

/** Changes that might clear a fault, the gentlest first. None has been linted yet. */
export function proposeFixes(fault: Fault): Fix[] {
  const { answers, field, value, style } = fault;
  const fixes: Fix[] = [];
  // Written anew, a header that did not split would only gain stray punctuation.
  const split = Object.keys(answers.fields).some(
    (name) => name !== 'subject' && fieldsOf(style.layout).includes(name),
  );
  if (answers.verbatim !== undefined && (split || isFreeLine(answers, style))) {
    const { fields, mark } = answers;
    fixes.push({ field, label: 'tidy the spacing and wrap', answers: { fields, mark } });
  }
  if (field === 'breaking') {
    const mark = !hasMark(answers, style);
    fixes.push({ field, label: mark ? 'add !' : 'remove !', answers: withMarkSet(answers, mark) });
  }
  if (value.trim() === '') return fixes;
  const menders = [mendWhiteSpace, mendMistyped, mendFullStop, mendCase];
  for (const label of new Set(menders.flatMap((mend) => mend(fault)))) {
    if (label === value || label === '') continue;
    fixes.push({ field, label, answers: withFields(answers, { [field]: label }) });
  }
  return fixes;
}
