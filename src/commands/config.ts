import { openCommandContext } from '../commit/command-context.ts';
import { printWarnings } from '../commit/report.ts';
import { summarizeConvention } from '../commit/summarize-convention.ts';
import { formatSummary } from '../convention/summary.ts';
import type { ReportRequest } from '../options/report.ts';
import { print, printJson } from '../runtime/output.ts';
import { EXIT } from '../text/failure.ts';

/** `cz-ink config`: shows the convention as it was resolved. */
export async function runConfig({ json, config }: ReportRequest): Promise<number> {
  const command = await openCommandContext(config);
  printWarnings(await command.worker.ask('load'));
  const summary = await summarizeConvention(command);
  if (json) printJson(summary);
  else print(formatSummary(summary));
  return EXIT.done;
}
