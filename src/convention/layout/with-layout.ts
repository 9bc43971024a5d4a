import type { Linter } from '../../lint/linter.ts';
import { FIELD } from '../../message/fields.ts';
import { buildParser } from '../../message/layout-pattern.ts';
import { isOptional, listFields } from '../../message/layout.ts';
import type { Layout } from '../../message/layout.ts';
import type { Derived } from '../../message/pattern/name-fields.ts';
import { parseHeader } from '../../message/read-header.ts';
import { own } from '../../text/own.ts';
import { sampleValue } from '../probe/trial.ts';
import type { ProbeContext } from '../probe/trial.ts';

/** The context with another layout, and a sample that fills its required fields, or `all` of them. */
export function withLayout(probe: ProbeContext, layout: Layout, all = false): ProbeContext {
  const names = listFields(layout);
  const isNeeded = (name: string): boolean =>
    !isOptional(layout, name) || name === FIELD.type || name === FIELD.subject;
  const fields = names
    .filter((name) => all || !names.some(isNeeded) || isNeeded(name))
    .map(
      (name) => [name, sampleValue(probe.linter, name, own(probe.style.patterns, name))] as const,
    );
  return {
    ...probe,
    style: { ...probe.style, layout },
    sample: { fields: Object.fromEntries(fields) },
  };
}

/**
 * The context with a layout that the linter's parser knows nothing of. Reports then give the
 * header's parts as that layout splits them. The rules still see commitlint's own reading.
 */
export function withUnparsedLayout(
  probe: ProbeContext,
  { layout, patterns }: Derived,
): ProbeContext {
  const parser = buildParser(layout, patterns);
  const unparsed = parser.names.filter((name) => !probe.linter.parser.names.includes(name));
  const lint: Linter['lint'] = async (text, options) => {
    const report = await probe.linter.lint(text, options);
    const isComment = (line: string): boolean =>
      options?.comment !== undefined && line.startsWith(options.comment);
    const header = text.split(/\r?\n/).find((line) => line !== '' && !isComment(line)) ?? '';
    // commitlint's subject may span several of the layout's fields, such as an emoji before it.
    const findings = report.findings.map((finding) =>
      finding.reads?.includes(FIELD.subject)
        ? { ...finding, reads: [...finding.reads, ...unparsed] }
        : finding,
    );
    return { ...report, findings, parsed: report.parsed && parseHeader(header, parser) };
  };
  const linter = { ...probe.linter, parser, lint };
  return withLayout({ ...probe, linter, style: { ...probe.style, parser, patterns } }, layout);
}
