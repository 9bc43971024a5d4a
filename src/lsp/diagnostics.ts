import { DiagnosticSeverity } from 'vscode-languageserver';
import type { Diagnostic, Range } from 'vscode-languageserver';
import { isError } from '../commitlint/verdict/verdict.ts';
import type { Problem, Verdict, Advice } from '../commitlint/verdict/verdict.ts';
import type { Answers } from '../message/answers.ts';
import { BELOW_HEADER, FIELD } from '../message/fields.ts';
import { judgeRelease } from '../release/report.ts';
import { describeError } from '../system/failure.ts';
import { getOwn } from '../system/get-own.ts';
import { toLineRange, toPosition } from './document.ts';
import type { MessageFile } from './document.ts';
import type { MessageContext } from './session.ts';

const SOURCE = 'cz-ink';
const NO_LINE = { number: 0, text: '' };

/** A message as fields, what the linter says of it, and the diagnostic for each thing that it says. */
export interface Analysis {
  readonly answers: Answers;
  readonly verdict: Verdict;
  readonly findings: readonly { cause: Problem | Advice; diagnostic: Diagnostic }[];
}

/** The place in the message of an offset in a field's text. Issues may lie in two ranges. */
function toMessageOffset(ranges: readonly (readonly [number, number])[], offset: number): number {
  let rest = offset;
  for (const [from, to] of ranges) {
    if (rest <= to - from) return from + rest;
    rest -= to - from + 1;
  }
  return ranges.at(-1)?.[1] ?? 0;
}

/** The smallest range of the file that is at fault. */
function locate(
  { file, convention }: MessageContext,
  { original }: Answers,
  { rule, field, range, excerpt }: Pick<Problem, 'rule' | 'field' | 'range'> & { excerpt?: string },
): Range {
  const [header = NO_LINE] = file.lines;
  const message = original?.text ?? '';
  const toRange = (from: number, to: number): Range => ({
    start: toPosition(file, message, from),
    end: toPosition(file, message, to),
  });
  const at = excerpt ? message.lastIndexOf(excerpt) : -1;
  if (excerpt && at >= 0) return toRange(at, at + excerpt.length);
  const limit = convention.limits[FIELD.header] ?? Infinity;
  if (rule === 'header-max-length' && header.text.length > limit) {
    // A range must not start between the halves of an emoji.
    return toLineRange(header, limit - Number(/[\udc00-\udfff]/.test(header.text.charAt(limit))));
  }
  const ranges = getOwn(original?.ranges, field) ?? [];
  const [first] = ranges;
  if (!first)
    return toLineRange(BELOW_HEADER.includes(field) ? (file.lines.at(-1) ?? header) : header);
  if (range) return toRange(toMessageOffset(ranges, range[0]), toMessageOffset(ranges, range[1]));
  const whole = toRange(first[0], toMessageOffset(ranges, Infinity));
  if (rule.endsWith('-leading-blank')) {
    return toLineRange(file.lines.find(({ number }) => number === whole.start.line) ?? header);
  }
  // Where the header misses the pattern, its parts are reported as empty under the subject.
  const isOfHeader =
    /^header-(?!full-stop)/.test(rule) || (field === FIELD.subject && rule.endsWith('-empty'));
  return isOfHeader ? toLineRange(header) : whole;
}

/** Lints a message that is not empty. */
export async function analyze(context: MessageContext): Promise<Analysis> {
  const { linter, file, cleanupOptions } = context;
  const answers = await linter.read(file.text, cleanupOptions);
  const verdict = await linter.judge(answers, cleanupOptions);
  const { paths } = await context.readStaged();
  const release = await judgeRelease(context, verdict, cleanupOptions, paths);
  const warnings = [...(verdict.warnings ?? []), ...release.warnings];
  const findings = [...verdict.problems, ...warnings].map((cause) => {
    const blocks = 'level' in cause && isError(cause);
    const diagnostic: Diagnostic = {
      range: locate(context, answers, cause),
      severity: blocks ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
      code: cause.rule,
      source: SOURCE,
      message: cause.message,
    };
    return { cause, diagnostic };
  });
  return { answers, verdict, findings };
}

/** The diagnostic for a config that cannot be loaded, or for a rule that hangs or exits. */
export function describeFailure(error: unknown, file?: MessageFile): Diagnostic {
  return {
    range: toLineRange(file?.lines[0] ?? NO_LINE),
    severity: DiagnosticSeverity.Error,
    code: 'config',
    source: SOURCE,
    message: describeError(error),
  };
}
