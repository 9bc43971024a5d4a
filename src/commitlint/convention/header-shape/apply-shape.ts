import { FIELD } from '../../../message/fields.ts';
import { isOptional, listFields } from '../../../message/header-shape.ts';
import type { HeaderShape } from '../../../message/header-shape.ts';
import { takesWords } from '../../../message/pattern/name-fields.ts';
import type { DerivedShape } from '../../../message/pattern/name-fields.ts';
import { parseHeader } from '../../../message/read-header.ts';
import { buildParser } from '../../../message/shape-pattern.ts';
import { isVerb } from '../../../message/type-names.ts';
import { getOwn } from '../../../system/get-own.ts';
import type { ConfiguredLinter } from '../../verdict/configured-linter.ts';
import { changeStyle, chooseSampleValue } from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';

/** The context with another shape, and a sample that fills its required fields, or `all` of them. */
export function applyShape(
  probe: ProbeContext,
  headerShape: HeaderShape,
  all = false,
): ProbeContext {
  const names = listFields(headerShape);
  const isNeeded = (name: string): boolean =>
    !isOptional(headerShape, name) || name === FIELD.type || name === FIELD.subject;
  const fields: Record<string, string> = {};
  for (const name of names.filter((each) => all || !names.some(isNeeded) || isNeeded(each))) {
    const pattern = getOwn(probe.style.patterns, name);
    // A team may call its subject `title` or `description`.
    const isProse =
      name === names.at(-1) && !names.includes(FIELD.subject) && pattern && takesWords(pattern);
    const value = chooseSampleValue(probe, isProse ? FIELD.subject : name, pattern);
    // Where the verb is a field of its own, the subject goes without one.
    const previous = names[names.indexOf(name) - 1] ?? '';
    const verb = getOwn(fields, previous) ?? '';
    const hasVerb =
      previous !== FIELD.type &&
      [/$/, /s$/, /e[sd]$/, /d$/].some((ending) => isVerb(verb.replace(ending, '')));
    fields[name] = hasVerb ? value.replace(/^add /i, '') : value;
  }
  return { ...changeStyle(probe, { headerShape }), sample: { fields } };
}

/**
 * The context with a shape that the linter's parser knows nothing of. Reports then give the
 * header's parts as that shape splits them. The rules still see commitlint's own reading.
 */
export function applyUnparsedShape(
  probe: ProbeContext,
  { headerShape, patterns }: DerivedShape,
): ProbeContext {
  const parser = buildParser(headerShape, patterns);
  const unparsedFields = parser.names.filter((name) => !probe.linter.parser.names.includes(name));
  const lint: ConfiguredLinter['lint'] = async (text, options) => {
    const report = await probe.linter.lint(text, options);
    const isComment = (line: string): boolean =>
      options?.comment !== undefined && line.startsWith(options.comment);
    const header = text.split(/\r?\n/).find((line) => line !== '' && !isComment(line)) ?? '';
    // commitlint's subject may span several of the shape's fields, such as an emoji before it.
    const ruleProblems = report.ruleProblems.map((ruleProblem) =>
      ruleProblem.reads?.includes(FIELD.subject)
        ? { ...ruleProblem, reads: [...ruleProblem.reads, ...unparsedFields] }
        : ruleProblem,
    );
    return { ...report, ruleProblems, parsed: report.parsed && parseHeader(header, parser) };
  };
  const linter = { ...probe.linter, parser, lint };
  return applyShape(changeStyle({ ...probe, linter }, { parser, patterns }), headerShape);
}
