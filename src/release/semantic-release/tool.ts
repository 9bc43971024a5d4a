import { readLogIfAny } from '../../git/log.ts';
import { FIELD } from '../../message/fields.ts';
import { splitFirstLine } from '../../text/lines.ts';
import type { ReleaseSource } from '../find-release-tool.ts';
import type { ReleaseCheck, ReleaseTool, ReleaseWarning } from '../release.ts';
import { loadAnalyzer, SKIP_RELEASE } from './analyzer.ts';

const REVERT_HEADER = /^revert(?:\(.*?\))?: "?(.+?)"?$|^Revert "(.+)"$/i;
const COMMITS_SEARCHED = 1000;

/** The id of the one recent commit that has this header. */
async function findCommitId(root: string, header: string): Promise<string | undefined> {
  const log = await readLogIfAny(['id', 'header'], [`-${COMMITS_SEARCHED}`], { cwd: root });
  const found = log.filter((commit) => commit.header === header);
  return found.length === 1 ? found[0]?.id : undefined;
}

/** semantic-release knows a revert only by the line that `git revert` writes. */
async function warnOfBareRevert(
  root: string,
  { message, level, findLevel }: Parameters<ReleaseCheck>[0],
): Promise<ReleaseWarning | undefined> {
  const [header, rest] = splitFirstLine(message);
  const match = REVERT_HEADER.exec(header);
  const reverted = match?.[1] ?? match?.[2];
  if (!reverted || SKIP_RELEASE.test(message) || /This reverts commit \w{7}/i.test(rest)) return;
  const model = `revert: ${reverted}\n\nThis reverts commit ${'a'.repeat(40)}.`;
  if (level !== 'none' || (await findLevel(model)) === 'none') return;
  const id = await findCommitId(root, reverted);
  const text = `${header}\n\nThis reverts commit ${id}.${rest && `\n${rest}`}`;
  const isRepaired = id !== undefined && (await findLevel(text)) !== 'none';
  return {
    rule: 'release-revert',
    field: FIELD.body,
    message:
      'semantic-release releases and cancels nothing for a revert without the line "This reverts commit <id>."',
    repair: isRepaired ? { label: `name the commit ${id.slice(0, 7)}`, text } : undefined,
  };
}

/** Loads semantic-release's config. Of the tool itself, only commit-analyzer is run. */
export async function loadSemanticRelease(source: ReleaseSource): Promise<ReleaseTool> {
  const checkRevert: ReleaseCheck = (question) => warnOfBareRevert(source.root, question);
  return { ...(await loadAnalyzer(source)), checks: [checkRevert] };
}
