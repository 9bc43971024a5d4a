import type { CleanupOptions } from '../../message/cleanup-options.ts';
import type { ConfiguredLinter, Report } from './configured-linter.ts';

/**
 * Lints a message as `commitlint --edit` does, which skips the lines that look like git's comments,
 * also where git keeps them. An objection that only comes from skipping them says so.
 */
export async function lintAsHook(
  linter: ConfiguredLinter,
  text: string,
  { comment, dropped }: CleanupOptions,
): Promise<Report> {
  // git stores a final line break, so a hook and CI lint the text with one.
  const stored = `${text}\n`;
  // Of the header `#7 add a cache`, the hook would see nothing, and so accept any such header.
  if (!comment || (text.startsWith(comment) && !dropped)) return linter.lint(stored);
  const report = await linter.lint(stored, { comment });
  if (report.findings.length === 0 || !text.includes(`\n${comment}`)) return report;
  const { findings: withAllLines } = await linter.lint(stored);
  const reason = ` (commitlint skips lines that start with ${comment})`;
  const findings = report.findings.map((finding) =>
    withAllLines.some(({ rule }) => rule === finding.rule)
      ? finding
      : { ...finding, message: finding.message + reason },
  );
  return { ...report, findings };
}
