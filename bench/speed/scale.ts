// Each scenario runs at the usual size and at ten times that, to show how time and memory grow.
import { collect, percentile, printFigure } from './figures.ts';
import { createProject, importCommits, stageSource } from './project.ts';
import type { Project } from './project.ts';
import type { Session } from './session.ts';
import { printTyping, typeBesideDiff } from './waits.ts';
import type { Typing } from './waits.ts';

const PACKAGES = 100;

async function measureAtTwoSizes(
  large: number,
  [unit, readyFor]: readonly [string, string],
  prepare: (size: number) => () => Promise<Typing>,
): Promise<void> {
  const measures = [large / 10, large].map((size) => [`${size} ${unit}`, prepare(size)] as const);
  for (const [title, runs] of await collect(Object.fromEntries(measures), 3)) {
    console.log(`\n${title}`);
    printFigure(
      readyFor,
      percentile(
        runs.map((run) => run.ready),
        0.5,
      ),
      'ms',
    );
    printTyping(runs);
  }
}

async function typeAndClose(
  session: Session,
  ready: number,
  field: string,
  text: string,
): Promise<Typing> {
  const echoes = await session.timeEchoes(field, text);
  const memory = session.readMemory();
  await session.close();
  return { ready, echoes, memory };
}

function createChangedFiles(count: number): Project {
  const project = createProject();
  const writeAll = (text: string): void => {
    for (let at = 0; at < count; at++) project.write(`packages/p${at % PACKAGES}/f${at}.js`, text);
  };
  writeAll('old\n');
  project.git(['add', '.']);
  project.git(['commit', '--quiet', '-m', 'feat: start']);
  writeAll('newer\n');
  return project;
}

const files = (): Promise<void> =>
  measureAtTwoSizes(10_000, ['changed files', 'launch to the list'], (count) => {
    const project = createChangedFiles(count);
    return async () => {
      const session = project.form();
      return typeAndClose(session, await session.until('f0.js'), 'Files', 'packages/p42/f142.js');
    };
  });

/** A plugin's rule gives half of the scopes to `fix`, so each one has to be tried on the linter. */
function createScopes(count: number): Project {
  const list = (from: number): string =>
    `Array.from({ length: ${count / 2} }, (_, at) => 'scope-' + (2 * at + ${from}))`;
  return createProject(`
    rules: { paired: [2, 'always', { fix: ${list(0)}, feat: ${list(1)} }] },
    plugins: [{ rules: { paired: ({ type, scope }, _, lists) =>
      [!scope || (lists[type] ?? []).includes(scope), 'this scope is not for this type'] } }]`);
}

const scopes = (): Promise<void> =>
  measureAtTwoSizes(5000, ['scopes', 'choosing a type to its scopes'], (count) => {
    const project = createScopes(count);
    return async () => {
      const session = project.form();
      await session.until('docs');
      await session.timeEchoes('Type', 'fix');
      const sent = session.send('\r');
      return typeAndClose(session, (await session.until('scope-2')) - sent, 'Scope', 'scope-248');
    };
  });

const history = (): Promise<void> =>
  measureAtTwoSizes(100_000, ['commits', 'launch to the guessed type'], (count) => {
    const project = createProject();
    const nameFile = (at: number): string => `packages/p${at % PACKAGES}/f${at % 300}.js`;
    importCommits(project, count, (at) => ({
      message: `perf(p${at % PACKAGES}): change it`,
      file: nameFile(at),
    }));
    project.write(nameFile(1), 'changed');
    project.git(['add', nameFile(1)]);
    return async () => {
      const session = project.form();
      const ready = await session.until('› perf');
      session.send('perf: ');
      await session.until('❯ Subject');
      return typeAndClose(session, ready, 'Subject', 'round the total only once');
    };
  });

const diff = (): Promise<void> =>
  measureAtTwoSizes(50_000, ['lines of diff', 'launch to the diff'], (lines) => {
    const project = createProject();
    project.git(['commit', '--quiet', '-m', 'feat: start']);
    stageSource(project, lines);
    return () => typeBesideDiff(project);
  });

export const SCALE_SCENARIOS = { files, scopes, history, diff };
