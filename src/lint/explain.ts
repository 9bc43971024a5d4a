import { getValue, withFields } from '../message/answers.ts';
import type { Answers } from '../message/answers.ts';
import { hasMark, isFreeLine, writeHeader } from '../message/header.ts';
import { FREE_LINE, isOptional, shapeInWords } from '../message/layout.ts';
import { parseHeader } from '../message/read-header.ts';
import type { Problem } from './verdict.ts';
import { own } from '../text/own.ts';
import { matchesWhole } from '../text/regexp.ts';
import { blame, WHOLE } from './blame.ts';
import type { Report } from './linter.ts';
import type { ResolvedConvention } from '../convention/resolve.ts';
import { headerFields, isSplit } from '../convention/probe/trial.ts';
import type { ProbeContext } from '../convention/probe/trial.ts';

/** The fields that each spoil the header on their own, when put into a good one. */
function findFaultyFields(probe: ProbeContext, answers: Answers): string[] {
  const { style, sample } = probe;
  const misses = (changed: Answers): boolean =>
    Object.keys(parseHeader(writeHeader(changed, style), style.parser)).length === 0;
  const fields = headerFields(probe).filter((name) =>
    misses(withFields(sample, { [name]: getValue(answers, name) })),
  );
  return hasMark(answers, style) && misses({ ...sample, mark: true })
    ? [...fields, 'breaking']
    : fields;
}

/**
 * Where the header misses the pattern, commitlint says only that its parts are empty. This says
 * what shape is wanted instead, under the field that spoils it and under the same rules' names.
 */
function explainMiss(
  { probe, convention }: ResolvedConvention,
  answers: Answers,
  problems: Problem[],
): Problem[] {
  const fields = headerFields(probe);
  const misleading = problems.filter(({ field, broken }) => fields.includes(field) && !broken);
  if (misleading.length === 0 || fields[0] === FREE_LINE) return problems;
  const shape = `the header must have the shape "${shapeInWords(probe.style.layout)}", as in "${convention.example}"`;
  const culprits = isFreeLine(answers, probe.style) ? [] : findFaultyFields(probe, answers);
  const typeless =
    fields.includes('type') &&
    getValue(answers, 'type') === '' &&
    !isFreeLine(answers, probe.style);
  const [field = typeless ? 'type' : WHOLE] = culprits;
  const cause = (): string => {
    if (field === WHOLE) return '';
    if (field === 'breaking') return 'there is no place for "!": ';
    return getValue(answers, field) === ''
      ? `${field} is missing: `
      : `this ${field} does not fit: `;
  };
  const explained = misleading.map((problem) => ({
    ...problem,
    field,
    message:
      cause() + shape + (probe.linter.pluginRules.has(problem.rule) ? ` (${problem.message})` : ''),
  }));
  return [...explained, ...problems.filter((problem) => !misleading.includes(problem))];
}

/** What the prompt config asks of header fields beyond the linter's rules. */
function promptProblems({ prompt, linter, style }: ProbeContext, answers: Answers): Problem[] {
  const level = linter.configured ? 1 : 2;
  return Object.entries(prompt.patterns ?? {}).flatMap(([field, source]): Problem[] => {
    const value = getValue(answers, field);
    const excused =
      value === '' && (isOptional(style.layout, field) || own(style.fallbacks, field));
    if (excused || isFreeLine(answers, style) || matchesWhole({ source, flags: '' }, value))
      return [];
    return [{ rule: `${field}-pattern`, level, field, message: `${field} must match ${source}` }];
  });
}

/** The linter's findings, each under the field of the form that causes it. */
export function explain(resolved: ResolvedConvention, answers: Answers, report: Report): Problem[] {
  const { probe } = resolved;
  const fields = headerFields(probe);
  const found = report.findings.map((finding): Problem => {
    const { rule, level, message, threw } = finding;
    return { rule, level, field: blame(finding, fields), message, ...(threw && { broken: true }) };
  });
  const problems = isSplit(report) ? found : explainMiss(resolved, answers, found);
  const place = ({ field, rule }: Problem): string => {
    if (field === 'issues') {
      const noteAlone =
        rule.startsWith('footer-') && !getValue(answers, 'issues') && getValue(answers, 'breaking');
      return noteAlone ? 'breaking' : field;
    }
    if (field === 'body' || field === 'breaking') return field;
    if (isFreeLine(answers, probe.style)) return FREE_LINE;
    if (fields.includes(field)) return field;
    return fields.includes('subject') ? 'subject' : (fields.at(-1) ?? FREE_LINE);
  };
  const asked = report.parsed ? promptProblems(probe, answers) : [];
  return [...problems.map((problem) => ({ ...problem, field: place(problem) })), ...asked];
}
