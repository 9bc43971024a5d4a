import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openProject } from '../../commit/project.ts';
import type { Project } from '../../commit/project.ts';
import type { LintCall } from '../../git-hooks/lint-call.ts';
import { findLiteralNewline } from '../../commitlint/verdict/text-warnings.ts';
import { createChildLinter } from '../../commitlint/process/child-linter.ts';
import type { Linter } from '../../commitlint/process/linter.ts';
import { createOwnProcessLinter } from '../../commitlint/process/own-process-linter.ts';
import { splitComments } from '../../message/cleanup.ts';
import { readRelease, toReleaseJson } from '../../release/report.ts';
import { readMessageFile } from '../../system/message-file.ts';
import { printError, printJson, printMessage } from '../../system/output.ts';
import { exitOnSignals } from '../../system/signals.ts';
import { EXIT, Failure } from '../../system/failure.ts';
import { trimBlankLines, unifyLineEnds } from '../../text/lines.ts';
import { adviseFromHistory } from '../advice/history-style.ts';
import { refuseEarlyExit } from '../exit.ts';
import { findCheckedCommits } from '../options/check.ts';
import type { CheckLine } from '../options/check.ts';
import { chooseCheckStatus, explainStrictMode, toJsonProblems } from '../reports/strict-mode.ts';
import {
  chooseExitStatus,
  printAdvice,
  printSummary,
  printVerdict,
  printWarnings,
} from '../reports/verdict.ts';

/** Output for a program must not be mixed with what a config prints, so there the config runs in a child. */
function createLinter({ json, fix, autofix }: CheckLine): Linter {
  if (json || fix || autofix) {
    exitOnSignals();
    return createChildLinter({ startsNow: true });
  }
  process.on('exit', refuseEarlyExit);
  return createOwnProcessLinter();
}

/** Opens the project as the options of `check` say. */
function openCheckedProject(line: CheckLine): Promise<Project> {
  const { cwd, config, 'parser-preset': parserPreset } = line;
  const settings = { strict: line.strict, defaultConfig: line['default-config'] };
  if (cwd !== undefined) {
    if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Failure(`--cwd names ${cwd}, which is not a folder.`);
    }
    process.chdir(cwd);
  }
  const here = process.cwd();
  const linter = createLinter(line);
  const addsToConfig = line.extends.length > 0 || parserPreset !== undefined;
  if (!addsToConfig) return openProject(config, { ...settings, folder: cwd && here }, linter);
  const call: LintCall = {
    command: 'commitlint',
    folder: here,
    config: config && resolve(config),
    extends: line.extends,
    parserPreset,
    strict: false,
    isReplaceable: false,
    files: [resolve('package.json')],
  };
  return openProject(undefined, { ...settings, call }, linter);
}

/** The file that holds the message, or `-` for standard input. */
function locateFile(project: Project, { edit, env, words: [word] }: CheckLine): string {
  if (!edit && env === undefined) return word ?? '-';
  const file = env === undefined ? word : process.env[env];
  if (!file && !edit) throw new Failure(`--env names the variable ${env}, which is not set.`);
  if (!file) return join(project.requireRepository().gitFolder, 'COMMIT_EDITMSG');
  // As with commitlint, the path of --edit and --env starts at the repository's root.
  const { root, cwd } = project.place;
  return root === cwd ? file : resolve(root, file);
}

/** Lints one message and explains. With `--fix`, it prints the repaired one. */
async function checkMessage(project: Project, line: CheckLine): Promise<number> {
  const { json, quiet, verbose } = line;
  const fix = line.fix || line.autofix;
  const { linter, repository } = project;
  const file = locateFile(project, line);
  if (file === '-' && process.stdin.isTTY) {
    const end = process.platform === 'win32' ? 'Ctrl-Z and Enter' : 'Ctrl-D';
    printError(`Type the message, then ${end}.`);
  }
  const text = trimBlankLines(await readMessageFile(file, repository?.encoding));
  const loaded = await linter.load();
  if (!quiet) printWarnings(loaded);
  // As with commitlint, a file may have git's comments, and standard input is all message.
  const comment = file === '-' ? undefined : (repository?.comment ?? '#');
  const { problems, fixed } = await linter.check(`${text}\n`, comment);
  const helpUrl = line['help-url'] ?? fixed.helpUrl;
  const stored = comment ? splitComments(unifyLineEnds(text), comment).message : text;
  const verdict = fix ? { ...fixed, helpUrl } : { ...fixed, text: stored, problems, helpUrl };
  const status = chooseCheckStatus(verdict.problems, loaded, line.strict);

  if (json) {
    printJson({
      valid: chooseExitStatus(problems) === EXIT.done,
      problems: toJsonProblems(problems, loaded),
      fixed: fixed.text,
      helpUrl,
      release: toReleaseJson(await readRelease(project, [{ message: stored }])),
    });
    return status;
  }
  if (fix) printMessage(fixed.text);
  if (quiet) return status;
  const release = await readRelease(project, [{ message: verdict.text }]);
  // The verdict on a fixed message has this warning among its problems already.
  const literal = fix ? [] : findLiteralNewline(stored);
  const warnings = [...literal, ...(release.messages[0]?.warnings ?? [])];
  if (verbose && status === EXIT.done) {
    printSummary(verdict);
    printAdvice(warnings);
  } else printVerdict({ ...verdict, warnings }, fix ? undefined : fixed);
  explainStrictMode(verdict.problems, loaded, project.place);
  if (release.problem) printError(`cz-ink: ${release.problem}`);
  if (status !== EXIT.done) await adviseFromHistory(project);
  return status;
}

/** `cz-ink check`: lints one message, or some commits. */
export async function runCheck(line: CheckLine): Promise<number> {
  const selection = findCheckedCommits(line);
  const project = await openCheckedProject(line);
  return selection
    ? (await import('./check-range.ts')).checkRange(project, line, selection)
    : checkMessage(project, line);
}
