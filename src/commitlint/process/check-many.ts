import { explain } from '../verdict/explain.ts';
import { readLinted } from '../verdict/check-message.ts';
import { applyAllFixes } from '../verdict/find-fixes.ts';
import type { FixContext } from '../verdict/find-fixes.ts';
import type { ConfiguredLinter, Report } from '../verdict/configured-linter.ts';
import { isError } from '../verdict/verdict.ts';
import type { Problem, Verdict } from '../verdict/verdict.ts';
import { trimBlankLines, unifyLineEnds } from '../../text/lines.ts';

/** After this long, a batch is answered as far as it has come. Slow rules then meet no time limit. */
const BATCH_MS = 200;

/** What the linter holds against a commit's message. */
export interface MessageCheck {
  readonly problems: readonly Problem[];
  /** The message with every safe fix applied. It is left out where none was asked for. */
  readonly fixed?: Verdict;
  readonly helpUrl?: string;
}

/** Which of the messages that have a problem get a fix. Working one out takes several lints. */
export type WhichToFix = 'none' | 'refused' | 'all';

/** Reading a message and fixing it both lint it, so the report on each text is kept. */
function rememberReports(linter: ConfiguredLinter): ConfiguredLinter {
  const reports = new Map<string, Promise<Report>>();
  const lint: ConfiguredLinter['lint'] = (text, options) => {
    if (options?.rules || options?.comment) return linter.lint(text, options);
    const report = reports.get(text) ?? linter.lint(text);
    reports.set(text, report);
    return report;
  };
  return { ...linter, lint };
}

async function checkText(
  context: FixContext,
  text: string,
  fix: WhichToFix,
): Promise<MessageCheck> {
  const report = await context.linter.lint(text);
  if (report.ruleProblems.length === 0) return { problems: [] };
  const answers = await readLinted(context, trimBlankLines(unifyLineEnds(text)));
  const isRefused = report.ruleProblems.some(isError);
  const wantsFix = fix === 'all' || (fix === 'refused' && isRefused);
  return {
    problems: await explain(context, answers, report),
    fixed: wantsFix ? await applyAllFixes(context, answers) : undefined,
    helpUrl: context.linter.helpUrl,
  };
}

/** Lints texts exactly as they are. It answers for the first of them, and for at least one. */
export async function checkMany(
  context: FixContext,
  texts: readonly string[],
  fix: WhichToFix = 'all',
): Promise<MessageCheck[]> {
  const deadline = Date.now() + BATCH_MS;
  const checks: MessageCheck[] = [];
  for (const text of texts) {
    const remembering = { ...context, linter: rememberReports(context.linter) };
    checks.push(await checkText(remembering, text, fix));
    if (Date.now() > deadline) break;
  }
  return checks;
}
