// What the commands and the form call. Nothing here loads a release tool, and nothing here throws.
import type { Convention } from '../commitlint/convention/convention.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { filterErrors } from '../commitlint/verdict/verdict.ts';
import type { Verdict, Advice } from '../commitlint/verdict/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { writeHeader } from '../message/header.ts';
import { describeError } from '../system/failure.ts';
import { splitFirstLine } from '../text/lines.ts';
import { findGeneralWarnings } from './breaking-line.ts';
import type { ReleaseCommit, ReleaseLevel, ReleaseReport, ReleaseService } from './release.ts';

/** The parts of a `Project` that this file uses. */
interface ReleaseProject {
  readonly release: ReleaseService;
  readonly linter: Pick<Linter, 'read' | 'judge'>;
}

/** The key `release` of the commands' JSON. */
export type ReleaseJson = { tool: string; level: ReleaseLevel; warnings: string[] } | null;

/** What some commits, given oldest first, cause. A broken release config gives a `problem`. */
export async function readRelease(
  { release }: Pick<ReleaseProject, 'release'>,
  commits: readonly ReleaseCommit[],
): Promise<ReleaseReport> {
  let problem: string | undefined;
  try {
    const analysis = await release.analyze(commits);
    if (analysis) return analysis;
  } catch (error) {
    problem = `The release is unknown. ${splitFirstLine(describeError(error))[0]}`;
  }
  const messages = commits.map(({ message }) => ({
    level: 'none' as const,
    warnings: findGeneralWarnings(message),
  }));
  return { level: 'none', messages, problem };
}

/** The JSON for the commit at `index`, or for all the commits together. */
export function toReleaseJson(report: ReleaseReport, index?: number): ReleaseJson {
  const { tool, messages } = report;
  if (!tool) return null;
  const one = index === undefined ? undefined : messages[index];
  const warnings = (one ? [one] : messages).flatMap((each) => each.warnings);
  return { tool, level: (one ?? report).level, warnings: warnings.map(({ message }) => message) };
}

/** "minor release" or "no release", to stand beside a message. */
export function formatLevel(level: ReleaseLevel): string {
  return `${level === 'none' ? 'no' : level} release`;
}

/** Names the tool, and the version that is assumed where the project has not installed it. */
export function describeTool({ tool, assumedVersion }: ReleaseReport): string | undefined {
  return tool && assumedVersion ? `${tool} ${assumedVersion}, assumed` : tool;
}

function formatCount(count: number, noun: string): string {
  const ending = count === 1 || /(?:s|perf|ci)$/.test(noun) ? '' : noun.endsWith('x') ? 'es' : 's';
  return `${count} ${noun}${ending}`;
}

/** One line for a range, such as "minor: 1 feat, 3 fixes". Undefined without a release tool. */
export function summarizeRelease(
  { tool, level, messages }: ReleaseReport,
  commits: readonly ReleaseCommit[],
): string | undefined {
  if (!tool) return undefined;
  if (level === 'none') return 'no release';
  const counts = new Map<string, number>();
  // semantic-release leaves out a commit that the range reverts, and its revert too.
  const cancelled = commits.flatMap((revert) => {
    const target = /This reverts commit (\w{7,})/.exec(revert.message)?.[1];
    if (!target || tool !== 'semantic-release') return [];
    const reverted = commits.filter(({ id }) => id?.startsWith(target));
    return reverted.length > 0 ? [revert, ...reverted] : [];
  });
  for (const wanted of ['major', 'minor', 'patch']) {
    for (const [at, commit] of commits.entries()) {
      if (messages[at]?.level !== wanted || cancelled.includes(commit)) continue;
      const type = /^(?:revert\b|\w+(?=(?:\(.*\))?!?:))/i.exec(commit.message)?.[0].toLowerCase();
      const noun = wanted === 'major' ? 'breaking change' : (type ?? 'other commit');
      counts.set(noun, (counts.get(noun) ?? 0) + 1);
    }
  }
  const parts = [...counts].map(([noun, count]) => formatCount(count, noun));
  return parts.length > 0 ? `${level}: ${parts.join(', ')}` : level;
}

/** The level that each of the convention's types causes by itself. Undefined without a release tool. */
export async function readTypeLevels(
  project: Pick<ReleaseProject, 'release'>,
  { style, fieldOptions }: Convention,
  paths?: readonly string[],
): Promise<Record<string, ReleaseLevel> | undefined> {
  const types = fieldOptions.type?.choices.map(({ value }) => value) ?? [];
  const required = Object.entries(fieldOptions)
    .filter(([, { need }]) => need === 'required')
    .map(([name, { example, choices }]) => [name, example ?? choices[0]?.value ?? ''] as const);
  const fields = { ...Object.fromEntries(required), subject: 'change the code' };
  const { tool, messages } = await readRelease(
    project,
    types.map((type) => ({ message: writeHeader({ fields: { ...fields, type } }, style), paths })),
  );
  return tool && Object.fromEntries(types.map((type, at) => [type, messages[at]?.level ?? 'none']));
}

/**
 * What the form shows for a verdict's text: the report, and its warnings with their repairs as
 * fixes. A repair that would add a lint error is left out.
 */
export async function judgeRelease(
  { linter, release }: ReleaseProject,
  verdict: Verdict,
  cleanupOptions: CleanupOptions,
  paths?: readonly string[],
): Promise<{ report: ReleaseReport; warnings: Advice[] }> {
  const report = await readRelease({ release }, [{ message: verdict.text, paths }]);
  const failing = new Set(filterErrors(verdict.problems).map(({ rule }) => rule));
  const readAccepted = async (text: string): Promise<Answers | undefined> => {
    const answers = await linter.read(text, cleanupOptions);
    const { problems } = await linter.judge(answers, cleanupOptions);
    return filterErrors(problems).every(({ rule }) => failing.has(rule)) ? answers : undefined;
  };
  const warnings = await Promise.all(
    (report.messages[0]?.warnings ?? []).map(async ({ repair, ...warning }): Promise<Advice> => {
      const answers = repair && (await readAccepted(repair.text).catch(() => undefined));
      if (!answers) return warning;
      return { ...warning, fix: { field: warning.field, label: repair.label, answers } };
    }),
  );
  return { report, warnings };
}
