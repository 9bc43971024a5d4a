import { listPaths, nameFiles } from '../changes/changed-file.ts';
import { listSelected } from '../changes/selection.ts';
import type { Selection } from '../changes/selection.ts';
import type { Snapshot } from '../changes/snapshot.ts';
import type { Changes } from '../git/changes.ts';
import { filterErrors } from '../commitlint/verdict/verdict.ts';
import type { Answers } from '../message/answers.ts';
import type { CleanupOptions } from '../message/cleanup-options.ts';
import { applyFields } from '../commit/apply-fields.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { proposeMessages, MAX_TRIES } from './propose.ts';
import { prepareDiff } from './prepare-diff.ts';
import { describeRules } from './rules.ts';
import { describeHost, readModelSettings } from './settings.ts';

/** What a model is asked to describe. */
export interface AiRequest {
  readonly linter: Linter;
  readonly changes: Changes;
  readonly snapshot: Snapshot;
  readonly selection: Selection;
  readonly cleanupOptions: CleanupOptions;
  /** From the command line. They win over the model's. */
  readonly fields: Readonly<Record<string, string>>;
  readonly onProgress: (step: string) => void;
  /** Hears what the user should still know once the request is over. */
  readonly onNotice: (notice: string) => void;
  readonly signal: AbortSignal;
}

const MAX_NAMED_FILES = 20;

/** A model's proposals for a change, the best first. */
export async function askModel(request: AiRequest): Promise<Answers[]> {
  const { linter, changes, snapshot, selection, cleanupOptions, fields } = request;
  const { onProgress, onNotice, signal } = request;
  const userSettings = readModelSettings();
  const [{ convention, namedScopes, aiOptions }, rules] = await Promise.all([
    linter.load(),
    linter.rules(),
  ]);
  const settings = { ...userSettings, model: aiOptions.model ?? userSettings.model };
  const host = describeHost(settings);
  const { diff, withheld } = await prepareDiff({
    cwd: process.cwd(),
    diffArguments: await changes.readDiffArguments(snapshot, selection),
    paths: listPaths(listSelected(snapshot, selection)),
    ignore: aiOptions.ignore,
    maxLength: settings.maxDiffLength,
  });
  if (withheld.length > 0)
    onNotice(`Withheld from the model: ${nameFiles(withheld, MAX_NAMED_FILES)}.`);
  const question = await linter.modelQuestion({
    diff,
    type: fields.type,
    defaultScope: fields.scope,
    maxSubjectLength: convention.limits.subject ?? convention.limits.header,
  });
  const proposals = await proposeMessages({
    settings,
    diff,
    question,
    signal,
    rules: describeRules(convention, namedScopes, rules),
    language: aiOptions.language,
    count: aiOptions.count ?? 1,
    onProgress: (attempt) =>
      onProgress(
        attempt === 1
          ? `Sending the diff to ${host}`
          : `Asking ${host} again (try ${attempt} of ${MAX_TRIES})`,
      ),
    onRepairFailure: (reason) => onNotice(`The draft could not be corrected. ${reason}`),
    judge: async (answer) => {
      // Only the fields are kept, so that the body is wrapped as a typed one would be.
      const { fields: read, isBreaking } = await linter.read(answer, cleanupOptions);
      const answers = applyFields({ fields: read, isBreaking }, fields, convention.style);
      const verdict = await linter.judge(answers, cleanupOptions);
      const problems = filterErrors(verdict.problems).map(
        (each) => `${each.message} (${each.rule})`,
      );
      return { answers, text: verdict.text, problems };
    },
  });
  return proposals.map(({ answers }) => answers);
}
