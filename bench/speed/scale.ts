import { setTimeout } from 'node:timers/promises';
import { measureMedians, report } from './figures.ts';
import { measureOverRuns, timeEchoes } from './keys.ts';
import { createProject, importCommits } from './project.ts';
import type { Project } from './project.ts';
import type { Session } from './session.ts';

const ROUNDS = 5;
const PACKAGES = 100;
/** The cached first frame does not count the files. */
const REAL_FORM = /Files +\d/;

/** Half of the scopes are for `fix`, by a plugin's rule. */
function createScopesProject(count: number): Project {
  const scopes = (from: number): string =>
    `Array.from({ length: ${count / 2} }, (_, at) => 'scope-' + (2 * at + ${from}))`;
  return createProject(`
    rules: { paired: [2, 'always', { fix: ${scopes(0)}, feat: ${scopes(1)} }] },
    plugins: [{ rules: { paired: ({ type, scope }, _, lists) =>
      [!scope || (lists[type] ?? []).includes(scope), 'this scope is not for this type'] } }]`);
}

async function timeToScopes(project: Project, wanted: string): Promise<number> {
  const session = project.form();
  await session.until('docs');
  await setTimeout(1500);
  const time = await session.send('fix\r').until(wanted);
  await session.close();
  return time;
}

/** A history in which each commit changes one file of one package, and names it as its scope. */
function createHistoryProject(commits: number, staged: number): Project {
  const project = createProject();
  const nameFile = (at: number): string =>
    `packages/p${at % PACKAGES}/src/f${Math.floor(at / PACKAGES)}.js`;
  importCommits(project, commits, (at) => ({
    message: `perf(p${at % PACKAGES}): change it`,
    file: nameFile(at % 2000),
  }));
  for (let at = 0; at < staged; at++) project.write(nameFile(at), 'changed');
  project.git(['add', '--ignore-removal', 'packages']);
  return project;
}

async function timeToSuggestion(project: Project): Promise<number> {
  const session = project.form();
  const frame = await session.until(REAL_FORM);
  const suggestion = await session.until('› perf');
  await session.close();
  return suggestion - frame;
}

async function timeToFrame(project: Project): Promise<number> {
  const session = project.form();
  const frame = await session.until(REAL_FORM);
  await session.close();
  return frame;
}

/** Measures the Files list, with 10,000 modified files of which none is staged. */
export async function measureFiles(): Promise<void> {
  const project = createProject();
  const writeAll = (text: string): void => {
    for (let at = 0; at < 10_000; at++) project.write(`packages/p${at % PACKAGES}/f${at}.js`, text);
  };
  writeAll('old\n');
  project.git(['add', '.']);
  project.git(['commit', '--quiet', '-m', 'feat: start']);
  writeAll('newer\n');
  const timeToList = async (): Promise<number> => {
    const session = project.form();
    const time = await session.until('0 of 10000 marked');
    await session.close();
    return time;
  };
  const filter = (session: Session): Promise<number[]> =>
    timeEchoes(session, 'p42/f1042.js', 'Files     ');
  report('10,000 changed files, ms', {
    ...(await measureMedians({ 'start to the list': timeToList }, ROUNDS)),
    'echo while filtering at once, 95th percentile': await measureOverRuns(project, filter),
    'the same after two seconds': await measureOverRuns(project, (session) =>
      setTimeout(2000).then(() => filter(session)),
    ),
  });
}

/** The same measures at the usual size and at ten times that. */
export async function measureScale(): Promise<void> {
  for (const count of [500, 5000]) {
    const project = createScopesProject(count);
    const lists = await measureMedians(
      {
        'Enter to the scope list': () => timeToScopes(project, 'scope-2'),
        'Enter to the last scope': () => timeToScopes(project, `of ${count / 2 + 1}`),
      },
      ROUNDS,
    );
    const echo = await measureOverRuns(project, async (session) => {
      await session.send('fix\r').until('scope-2');
      return timeEchoes(session, 'scope-248', 'Scope     ');
    });
    report(`${count} scopes, ms`, { ...lists, 'echo while filtering, 95th percentile': echo });
  }
  for (const [commits, staged] of [
    [10_000, 3],
    [100_000, 3],
    [10_000, 1000],
    [100_000, 10_000],
  ] as const) {
    const project = createHistoryProject(commits, staged);
    const figures = await measureMedians(
      {
        'start to the real form': () => timeToFrame(project),
        'from there to the suggestions': () => timeToSuggestion(project),
      },
      ROUNDS,
    );
    report(`${commits} commits and ${staged} staged files, ms`, figures);
  }
}
