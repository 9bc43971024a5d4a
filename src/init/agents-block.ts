// Keeps the project's commit rules in AGENTS.md, where coding agents look for them.
import { detectLineEnd, insertLines, splitLines } from './edits/lines.ts';
import type { Plan } from './edits/plan.ts';
import type { Linter } from '../commitlint/process/linter.ts';
import { Failure } from '../system/failure.ts';
import { describeCommitRules } from './describe-commit-rules.ts';
import { LEVEL } from '../commitlint/verdict/verdict.ts';

const FILE = 'AGENTS.md';
const START_MARK = '<!-- cz-ink:start';
const END_MARK = '<!-- cz-ink:end -->';

/** An agent may copy the example, so it is a real message only if the linter accepts it. */
async function chooseExample(linter: Linter): Promise<string> {
  const { convention } = await linter.load();
  const message = `${convention.example}\n\nSay why the change is needed.`;
  const passes = (await linter.lint(message)).every(({ level }) => level < LEVEL.error);
  return passes ? message : '<header>\n\n<body>';
}

async function formatBlock(linter: Linter): Promise<string[]> {
  return [
    `${START_MARK} (to update this block, run "cz-ink init --agents") -->`,
    '',
    '## Commit messages',
    '',
    ...(await describeCommitRules(linter)).map((line) => `- ${line}`),
    '- Never use `--no-verify`. If a hook refuses the commit, fix what it names and commit again.',
    '- Give the message on standard input, as below, so that the shell eats no backticks.',
    '',
    '```sh',
    "git commit -F - <<'EOF'",
    ...(await chooseExample(linter)).split('\n'),
    'EOF',
    '```',
    '',
    END_MARK,
  ];
}

/** Whether AGENTS.md has the block already. */
export function hasAgentsBlock(plan: Plan): boolean {
  return splitLines(plan.read(FILE) ?? '').some((line) => line.startsWith(START_MARK));
}

/** Plans to write the rules between the marks in AGENTS.md, or else at its end. */
export async function planAgentsBlock(plan: Plan, linter: Linter): Promise<void> {
  const text = plan.read(FILE) ?? '';
  const lines = splitLines(text);
  const start = lines.findIndex((line) => line.startsWith(START_MARK));
  const end = lines.findIndex((line, at) => at > start && line.startsWith(END_MARK));
  if (start >= 0 && end < 0) {
    throw new Failure(
      `${FILE} starts cz-ink's block at line ${start + 1}, and never ends it.\nAdd this line after the block: ${END_MARK}`,
    );
  }
  const block = await formatBlock(linter);
  const gap = lines.at(-1)?.trim() ? [''] : [];
  const newText =
    start < 0
      ? insertLines(text, lines.length, [...gap, ...block])
      : [
          ...lines.slice(0, start),
          block.join(detectLineEnd(text)),
          lines[end]?.slice(END_MARK.length),
          ...lines.slice(end + 1),
        ].join('');
  plan.write(FILE, newText, 'the commit rules, for coding agents');
}
