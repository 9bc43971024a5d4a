import { readChange } from '../git/change.ts';
import type { Change } from '../git/change.ts';
import { commit, runGitCommit } from '../git/interactive.ts';
import { isMerging, trailerLines } from '../git/messages.ts';
import type { Repository } from '../git/repository.ts';
import { parseCommitOptions } from '../options/commit.ts';
import type { CommitOptions } from '../options/commit.ts';
import { USAGE } from '../options/usage.ts';
import { print, printMessage } from '../runtime/output.ts';
import { openTerminal } from '../terminal/device.ts';
import { EXIT, Failure, isFailure } from '../text/failure.ts';
import { nearest } from '../text/nearest.ts';
import manifest from '../../package.json' with { type: 'json' };
import { readOrigin } from '../commit/message-source.ts';
import { judgeUnattended } from '../commit/unattended.ts';
import type { Outcome } from '../app/form-context.ts';
import { createDraftSaver } from '../drafts/draft-saver.ts';
import { openForm } from '../app/open-form.ts';
import { chooseExitStatus } from '../commit/report.ts';
import { openCommandContext } from '../commit/command-context.ts';

/** With any of these, git has something to commit, or finds out later, whatever is staged. */
const MAY_BE_EMPTY = [
  'allow-empty',
  'amend',
  'patch',
  'interactive',
  'pathspec-from-file',
  'print',
];
const DRY_RUNS = ['dry-run', 'short', 'porcelain', 'long', 'null'];

async function requireChange(
  repository: Repository,
  { has, paths }: CommitOptions,
): Promise<Change> {
  const contents = { all: has('all'), amend: has('amend'), include: has('include'), paths };
  const change = await readChange(repository, contents);
  if (change.paths.length > 0 || has(...MAY_BE_EMPTY) || isMerging(repository)) return change;
  if (paths.length > 0) {
    const [command] = nearest(paths[0] ?? '', ['check', 'config', 'suggest', 'init', 'hook']);
    const advice = command
      ? `Did you mean: cz-ink ${command}`
      : 'Add new files with git add, or see: cz-ink --help';
    throw new Failure(
      `nothing to commit: no tracked file has changed in ${paths.join(', ')}.\n${advice}`,
    );
  }
  throw new Failure(
    contents.all
      ? 'nothing to commit: no tracked file has changed.\nAdd new files with git add.'
      : 'nothing is staged.\nStage changes with git add, or use -a or --allow-empty.',
  );
}

async function write(options: CommitOptions): Promise<number> {
  const { has, unattended, source, paths } = options;
  const printing = has('print');
  const opening = openCommandContext(options.config);
  // Grabbed at once, so that early keys are neither echoed nor taken for flow control. Standard
  // input may still hold the message, and must be read as it is.
  const grab = (): ReturnType<typeof openTerminal> => openTerminal(printing ? [2] : [2, 1]);
  const early = unattended || (source?.kind === 'file' && source.path === '-') ? undefined : grab();
  const command = await opening;
  const needsNoGit = printing && unattended && source?.kind !== 'model';
  const repository = needsNoGit ? command.repository : command.requireRepository();
  const [{ seed, draftKey, authorship }, trailers, change] = await Promise.all([
    readOrigin(command, options),
    trailerLines(options.signoff, options.trailers),
    repository && !needsNoGit ? requireChange(repository, options) : undefined,
  ]);
  const pipeline = { trailers, encoding: printing ? undefined : repository?.encoding };
  const draftSaver = repository && createDraftSaver(repository, draftKey);

  let outcome: Outcome;
  if (unattended || !repository || !change || !draftSaver) {
    outcome = {
      kind: 'commit',
      ...(await judgeUnattended({ command, options, seed, pipeline, change, draftSaver })),
    };
  } else {
    const device = early ?? grab();
    if (isFailure(device)) throw device;
    const withModel = source?.kind === 'model';
    outcome = await openForm({
      command,
      repository,
      device,
      change,
      pipeline,
      seed,
      draftKey,
      draftSaver,
      withModel,
    });
  }
  if (outcome.kind !== 'commit') return EXIT.cancelled;
  const { answers, verdict } = outcome;
  const refusal = chooseExitStatus(verdict.problems);
  if (refusal !== EXIT.done) return refusal;
  if (printing || !repository) {
    printMessage(verdict.text);
    return EXIT.done;
  }

  const { sign } = (await command.worker.ask('load')).convention.formOptions;
  command.worker.close();
  const forGit = [...authorship, ...(sign ? ['--gpg-sign'] : []), ...options.forGit];
  let status: number | undefined;
  try {
    status = await commit(repository, verdict.text, forGit, paths);
    return status;
  } finally {
    if (status !== 0) {
      if (unattended) draftSaver?.save(answers, verdict.text);
      draftSaver?.reportSaved(`Commit it with: cz-ink --retry${has('amend') ? ' --amend' : ''}`);
    } else if (!has(...DRY_RUNS)) draftSaver?.drop();
  }
}

/** `cz-ink`: writes a message, and commits or prints it. */
export async function run(args: readonly string[]): Promise<number> {
  const options = parseCommitOptions(args);
  if (options.has('help', 'version')) {
    print(options.has('help') ? USAGE : manifest.version);
    return EXIT.done;
  }
  if (!options.has('fixup', 'squash')) return write(options);
  // git writes these messages itself, and commitlint ignores them.
  if (options.has('print') || Object.keys(options.fields).length > 0) {
    throw new Failure(
      'git writes the message of --fixup and --squash.\nLeave out --print and the fields.',
    );
  }
  return runGitCommit([...options.allForGit, '--', ...options.paths]);
}
