import { setTimeout } from 'node:timers/promises';
import { measureMedians, report } from './figures.ts';
import { createProject, findBin, importCommits, PROGRAM } from './project.ts';
import type { Project } from './project.ts';
import type { Session } from './session.ts';

const ROUNDS = 3;

/** A history in which the linter refuses every twentieth commit. */
function createRangeProject(count: number): Project {
  const project = createProject();
  importCommits(project, count + 1, (at) => ({
    message: `fix(api): ${at % 20 === 1 ? 'Close' : 'close'} socket ${at}\n\nIt stayed open.`,
    file: `f${at % 100}.js`,
  }));
  return project;
}

/** Reads the memory of a program until it exits, and gives the most. */
async function watchMemory(session: Session): Promise<number> {
  let most = 0;
  try {
    for (; ; await setTimeout(20)) most = Math.max(most, session.memory());
  } catch {
    return most;
  }
}

/** Measures `check --from` beside `commitlint --from`, and at ten times the size. */
export async function measureRange(): Promise<void> {
  const [small, large] = [createRangeProject(5000), createRangeProject(50_000)];
  const checkLarge = (): Session => large.open(PROGRAM, 'check', '--from', 'HEAD~50000');
  const commitlint = findBin('@commitlint/cli', 'commitlint');
  const figures = await measureMedians(
    {
      'commitlint, 5,000': () => small.open(commitlint, '--from', 'HEAD~5000').exited,
      'cz-ink, 5,000': () => small.open(PROGRAM, 'check', '--from', 'HEAD~5000').exited,
      'cz-ink, 50,000': () => checkLarge().exited,
    },
    ROUNDS,
  );
  report('Checking commits, ms', figures, 'commitlint, 5,000');
  report('Checking 50,000 commits', { 'Peak memory, MB': await watchMemory(checkLarge()) });
}
