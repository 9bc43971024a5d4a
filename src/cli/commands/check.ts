import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { LintCall } from '../../git-hooks/lint-call.ts';
import { findLiteralNewline } from '../../lint/text-warnings.ts';
import type { Problem } from '../../lint/verdict.ts';
import { createChildLinter } from '../../linter/child-linter.ts';
import { createOwnProcessLinter } from '../../linter/own-process-linter.ts';
import { splitComments } from '../../message/cleanup.ts';
import { readRelease, toReleaseJson } from '../../release/report.ts';
import { readMessageFile } from '../../system/message-file.ts';
import { printError, printJson, printMessage } from '../../system/output.ts';
import { EXIT, Failure } from '../../text/failure.ts';
import { trimBlankLines, unifyLineEnds } from '../../text/lines.ts';
import { printsData } from '../options/check.ts';
import type { CheckRangeRequest, CheckRequest, CheckSettings } from '../options/check.ts';
import { adviseFromHistory } from '../reports/checks.ts';
import { chooseStrictStatus, explainStrictMode, toJsonProblems } from '../reports/strict-mode.ts';
import {
  chooseExitStatus,
  printAdvice,
  printSummary,
  printVerdict,
  printWarnings,
} from '../reports/verdict.ts';

/** Opens the project as the options of `check` say. */
export function openCheckedProject(settings: CheckRequest | CheckRangeRequest): Promise<Project> {
  const { cwd, config, strict, defaultConfig, parserPreset } = settings;
  if (cwd !== undefined) {
    if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Failure(`--cwd names ${cwd}, which is not a folder.`);
    }
    process.chdir(cwd);
  }
  const here = process.cwd();
  const linter = printsData(settings)
    ? createChildLinter({ startsNow: true })
    : createOwnProcessLinter();
  const addsToConfig = settings.extends.length > 0 || parserPreset !== undefined;
  if (!addsToConfig) {
    const folder = cwd === undefined ? undefined : here;
    return openProject(config, { strict, defaultConfig, folder }, linter);
  }
  const call: LintCall = {
    command: 'commitlint',
    folder: here,
    config: config && resolve(config),
    extends: settings.extends,
    parserPreset,
    strict: false,
    isReplaceable: false,
    files: [resolve('package.json')],
  };
  return openProject(undefined, { strict, defaultConfig, call }, linter);
}

/** The exit status of a check. */
export async function chooseCheckStatus(
  project: Project,
  { strict }: CheckSettings,
  problems: readonly Problem[],
): Promise<number> {
  return strict ? chooseStrictStatus(project, problems) : chooseExitStatus(problems);
}

function locateFile(project: Project, { file, isFromRoot }: CheckRequest): string {
  if (file === undefined) return join(project.requireRepository().gitFolder, 'COMMIT_EDITMSG');
  const { root, cwd } = project.place;
  return isFromRoot && root !== cwd ? resolve(root, file) : file;
}

/** `cz-ink check`: lints one message and explains; with `--fix`, prints the repaired one. */
export async function runCheck(request: CheckRequest): Promise<number> {
  const { fix, json, report } = request;
  const project = await openCheckedProject(request);
  const { linter, repository } = project;
  const file = locateFile(project, request);
  if (file === '-' && process.stdin.isTTY) {
    const end = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';
    printError(`Type the message, then ${end}.`);
  }
  const text = trimBlankLines(await readMessageFile(file, repository?.encoding));
  const loaded = await linter.load();
  if (report !== 'quiet') printWarnings(loaded);
  // As with commitlint, a file may have git's comments, and standard input is all message.
  const comment = file === '-' ? undefined : (repository?.comment ?? '#');
  const { problems, fixed } = await linter.check(`${text}\n`, comment);
  const helpUrl = request.helpUrl ?? fixed.helpUrl;
  const stored = comment ? splitComments(unifyLineEnds(text), comment).message : text;
  const verdict = fix ? { ...fixed, helpUrl } : { ...fixed, text: stored, problems, helpUrl };
  const status = await chooseCheckStatus(project, request, verdict.problems);

  if (json) {
    printJson({
      valid: chooseExitStatus(problems) === EXIT.done,
      problems: await toJsonProblems(project, problems),
      fixed: fixed.text,
      helpUrl,
      release: toReleaseJson(await readRelease(project, [{ message: stored }])),
    });
    return status;
  }
  if (fix) printMessage(fixed.text);
  if (report === 'quiet') return status;
  const release = await readRelease(project, [{ message: verdict.text }]);
  // The verdict on a fixed message has this warning among its problems already.
  const literal = fix ? [] : findLiteralNewline(stored);
  const warnings = [...literal, ...(release.messages[0]?.warnings ?? [])];
  if (report === 'verbose' && status === EXIT.done) {
    printSummary(verdict);
    printAdvice(warnings);
  } else printVerdict({ ...verdict, warnings }, fix ? undefined : fixed);
  await explainStrictMode(project, verdict.problems);
  if (release.problem) printError(`cz-ink: ${release.problem}`);
  const advice = status === EXIT.done ? undefined : await adviseFromHistory(project);
  if (advice) printError(advice);
  return status;
}
