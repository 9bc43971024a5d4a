import { openProject } from '../../commit/project.ts';
import { createChildLinter } from '../../linter/child-linter.ts';
import { printWarnings } from '../reports/verdict.ts';
import { summarizeConvention } from '../reports/summarize-convention.ts';
import { formatSummary } from '../reports/convention.ts';
import type { ReportRequest } from '../options/report.ts';
import { print, printJson } from '../../system/output.ts';
import { EXIT } from '../../text/failure.ts';

/** `cz-ink config`: shows the convention as it was resolved. */
export async function runConfig({ json, config }: ReportRequest): Promise<number> {
  const project = await openProject(config, {}, createChildLinter({ startsNow: true }));
  printWarnings(await project.linter.load());
  const summary = await summarizeConvention(project);
  if (json) printJson(summary);
  else print(formatSummary(summary));
  return EXIT.done;
}
