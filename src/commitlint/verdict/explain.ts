import { getValue, withFields } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { compose } from '../../message/compose.ts';
import { BELOW_HEADER, FIELD } from '../../message/fields.ts';
import { hasExclamation, isFreeLine, writeHeader } from '../../message/header.ts';
import { formatHeader, isOptional } from '../../message/header-shape.ts';
import { listExamples, listMatches } from '../../message/pattern/examples.ts';
import { buildNotePattern } from '../../message/read-footer.ts';
import { parseHeader } from '../../message/read-header.ts';
import { getOwn } from '../../system/get-own.ts';
import { matchesWhole } from '../../text/regexp.ts';
import { blame, WHOLE } from './blame.ts';
import { listShapeFields } from './context.ts';
import type { LintContext } from './context.ts';
import { isSplit, readSetting } from './configured-linter.ts';
import type { RuleProblem, Report } from './configured-linter.ts';
import { SAMPLE_BODY } from './sign-off.ts';
import type { Problem } from './verdict.ts';

/** The fields that each spoil the header on their own, when put into a good one. */
function findFaultyFields(context: LintContext, answers: Answers): string[] {
  const { style, sample } = context;
  const misses = (changed: Answers): boolean =>
    Object.keys(parseHeader(writeHeader(changed, style), style.parser)).length === 0;
  const fields = listShapeFields(context).filter((name) =>
    misses(withFields(sample, { [name]: getValue(answers, name) })),
  );
  return hasExclamation(answers, style) && misses({ ...sample, isBreaking: true })
    ? [...fields, FIELD.breaking]
    : fields;
}

/** The fixed values of a field whose pattern allows no others. */
function listOnlyValues({ style }: LintContext, field: string): string[] {
  const pattern = getOwn(style.patterns, field);
  return pattern && listExamples(pattern).length === 0 ? listMatches(pattern) : [];
}

/** The header's shape in words, without an optional fixed word such as `Revert`. */
function describeShape(context: LintContext): string {
  const { headerShape } = context.style;
  const getValue = (name: string): string =>
    isOptional(headerShape, name) && listOnlyValues(context, name).length === 1 ? '' : `<${name}>`;
  const shape = formatHeader(headerShape, { getValue });
  const example = context.example && `, as in "${context.example}"`;
  return `the header must have the shape "${shape}"${example}`;
}

/** Says what is wrong with the field that makes a header miss the pattern. */
function describeCause(context: LintContext, answers: Answers, field: string): string {
  if (field === WHOLE) return '';
  if (field === FIELD.breaking) return 'there is no place for "!": ';
  if (getValue(answers, field) === '') return `${field} is missing: `;
  const values = listOnlyValues(context, field);
  return `this ${field} does not fit${values.length > 0 ? ` (use ${values.join(', ')})` : ''}: `;
}

/**
 * Where the header misses the pattern, commitlint says only that its parts are empty. This says
 * what shape is wanted instead, under the field that spoils it and under the same rules' names.
 */
function explainMiss(context: LintContext, answers: Answers, problems: Problem[]): Problem[] {
  const { linter, style } = context;
  const fields = listShapeFields(context);
  const misleading = problems.filter(
    ({ field, rule, broken }) =>
      !broken && (fields.includes(field) || (field === WHOLE && linter.pluginRules.has(rule))),
  );
  if (misleading.length === 0 || fields[0] === FIELD.header) return problems;
  const isFree = isFreeLine(answers, style);
  const culprits = isFree ? [] : findFaultyFields(context, answers);
  // A field that follows from the type is missing only because the type is.
  const causes = culprits.filter((name) => !getOwn(style.valuesByType, name));
  const typeless = fields.includes(FIELD.type) && getValue(answers, FIELD.type) === '' && !isFree;
  const lacksSubject =
    fields.includes(FIELD.subject) && getValue(answers, FIELD.subject) === '' && !isFree;
  const [field = typeless ? FIELD.type : lacksSubject ? FIELD.subject : WHOLE] = [
    ...causes,
    ...culprits,
  ];
  // In `fix: `, the shape is right as far as it goes.
  const message =
    lacksSubject && field === FIELD.subject
      ? 'the subject is missing'
      : describeCause(context, answers, field) + describeShape(context);
  const explained = misleading.map((problem) => ({
    ...problem,
    field,
    isUnsplit: true,
    message: message + (linter.pluginRules.has(problem.rule) ? ` (${problem.message})` : ''),
  }));
  return [...explained, ...problems.filter((problem) => !misleading.includes(problem))];
}

/** What the prompt config asks of header fields beyond the linter's rules. */
function promptProblems({ prompt, linter, style }: LintContext, answers: Answers): Problem[] {
  const level = linter.configured ? 1 : 2;
  return Object.entries(prompt.patterns ?? {}).flatMap(([field, source]): Problem[] => {
    const value = getValue(answers, field);
    const excused =
      value === '' && (isOptional(style.headerShape, field) || getOwn(style.fallbacks, field));
    if (excused || isFreeLine(answers, style) || matchesWhole({ source, flags: '' }, value))
      return [];
    return [{ rule: `${field}-pattern`, level, field, message: `${field} must match ${source}` }];
  });
}

/** The field and the range of the line that a rule for the length of lines objects to. */
function locateLongLine(
  { linter, style }: LintContext,
  answers: Answers,
  { rule, field: blamed }: Problem,
): Pick<Problem, 'field' | 'range'> | undefined {
  const limit = rule.endsWith('-max-line-length') && readSetting(linter, rule)?.value;
  if (typeof limit !== 'number') return undefined;
  const long = compose(answers, style)
    .split('\n')
    .filter((line, index) => index > 0 && line.length > limit);
  // Newer versions of commitlint let a line with an address be long.
  const suspects = [...long.filter((line) => !/https?:\/\/|@\S+>$/.test(line)), ...long];
  for (const field of new Set([blamed, ...BELOW_HEADER])) {
    for (const line of suspects) {
      const text = line.replace(buildNotePattern(style), '').trim();
      const from = text === '' ? -1 : getValue(answers, field).indexOf(text);
      if (from >= 0) return { field, range: [from, from + text.length] };
    }
  }
  return undefined;
}

/**
 * The field that a problem is about. A rule that reads the whole text may not say. Its field is then
 * the first that satisfies the rule once it is emptied, or holds a sample's text.
 */
async function findField(
  context: LintContext,
  answers: Answers,
  ruleProblem: RuleProblem,
): Promise<string> {
  const { linter, style, sample } = context;
  const blamed = blame(ruleProblem, listShapeFields(context));
  const readsAll = ruleProblem.reads?.includes('raw') === true;
  const setting = getOwn(linter.rules, ruleProblem.rule);
  if (!(readsAll || blamed === WHOLE) || !ruleProblem.reads || ruleProblem.threw || !setting)
    return blamed;
  const isFilled = (name: string): boolean => getValue(answers, name) !== '';
  const inHeader = blamed === WHOLE && !isFreeLine(answers, style) ? listShapeFields(context) : [];
  const body = getValue(sample, FIELD.body) || (blamed === WHOLE ? SAMPLE_BODY : '');
  const changes = [
    ...[...BELOW_HEADER, ...inHeader.toReversed()]
      .filter(isFilled)
      .map((name) => [name, BELOW_HEADER.includes(name) ? '' : getValue(sample, name)] as const),
    ...(body === '' ? [] : [[FIELD.body, body] as const]),
  ];
  const reports = await Promise.all(
    changes.map(([name, value]) =>
      linter.lint(`${compose(withFields(answers, { [name]: value }), style)}\n`, {
        rules: { [ruleProblem.rule]: setting },
      }),
    ),
  );
  return changes[reports.findIndex(({ ruleProblems }) => ruleProblems.length === 0)]?.[0] ?? blamed;
}

/** The linter's problems, each under the field of the form that causes it. */
export async function explain(
  context: LintContext,
  answers: Answers,
  report: Report,
): Promise<Problem[]> {
  const fields = listShapeFields(context);
  const found = await Promise.all(
    report.ruleProblems.map(async (ruleProblem): Promise<Problem> => {
      const { rule, level, message, threw } = ruleProblem;
      const field = isSplit(report)
        ? await findField(context, answers, ruleProblem)
        : blame(ruleProblem, fields);
      return { rule, level, field, message, ...(threw && { broken: true }) };
    }),
  );
  const problems = isSplit(report) ? found : explainMiss(context, answers, found);
  const place = ({ field, rule }: Problem): string => {
    if (field === FIELD.issues) {
      const noteAlone =
        rule.startsWith('footer-') &&
        !getValue(answers, FIELD.issues) &&
        getValue(answers, FIELD.breaking);
      return noteAlone ? FIELD.breaking : field;
    }
    if (field === FIELD.body || field === FIELD.breaking) return field;
    if (isFreeLine(answers, context.style)) return FIELD.header;
    if (fields.includes(field)) return field;
    return fields.includes(FIELD.subject) ? FIELD.subject : (fields.at(-1) ?? FIELD.header);
  };
  const asked = report.parsed ? promptProblems(context, answers) : [];
  const placed = problems.map((problem) => ({ ...problem, field: place(problem) }));
  return [
    ...placed.map((problem) => ({ ...problem, ...locateLongLine(context, answers, problem) })),
    ...asked,
  ];
}
