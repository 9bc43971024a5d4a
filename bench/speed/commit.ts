import { measureMedians, report } from './figures.ts';
import { timeEchoes, waitForLinter } from './keys.ts';
import { createProject, findBin, PROGRAM } from './project.ts';
import type { Project } from './project.ts';

const COMMITLINT = 'git commit -m, with commitlint as the hook';

function createHookedProject(command: string): Project {
  const project = createProject();
  project.write('.git/hooks/commit-msg', `#!/bin/sh\nexec ${process.execPath} ${command} "$1"\n`);
  return project;
}

function stageChange(project: Project): Project {
  project.write('change.txt', String(performance.now()));
  project.git(['add', 'change.txt']);
  return project;
}

/** Measures the wait between the last key of a commit and the shell's next prompt. */
export async function measureCommit(): Promise<void> {
  const ours = createHookedProject(`${PROGRAM} hook commit-msg`);
  const theirs = createHookedProject(`${findBin('@commitlint/cli', 'commitlint')} --edit`);
  const figures = await measureMedians({
    [COMMITLINT]: () => {
      stageChange(theirs);
      const start = performance.now();
      theirs.git(['commit', '--quiet', '-m', 'fix: close']);
      return Promise.resolve(performance.now() - start);
    },
    "Ctrl-S, with cz-ink's hook": async () => {
      const session = stageChange(ours).form();
      await session.until('docs');
      await waitForLinter(session);
      await timeEchoes(session, 'close');
      return session.send('\x13').exited;
    },
  });
  report('Until the shell is back, ms', figures, COMMITLINT);
}
