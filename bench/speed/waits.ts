// What a person waits for in a repository of the usual size, each beside the tool that it replaces.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { collect, compare, percentile, printFigure } from './figures.ts';
import { createProject, findBin, importCommits, PROGRAM, stageSource } from './project.ts';
import type { Project } from './project.ts';
import type { Session } from './session.ts';

const TYPE_LIST = /feat[^]*fix[^]*docs/;
const COMMITLINT = (): string => findBin('@commitlint/cli', 'commitlint');

async function timeToList(session: Session): Promise<number> {
  const time = await session.until(TYPE_LIST);
  await session.close();
  return time;
}

/** Types a letter as soon as the form shows, and gives the time from the launch to its echo. */
async function timeToAnswer(session: Session): Promise<number> {
  await session.until('Commit');
  session.send('q');
  const time = await session.until(/❯ \w+ +q/);
  await session.close();
  return time;
}

async function timeToExit(session: Session, expected = 0): Promise<number> {
  const { at, status } = await session.exited;
  if (status !== expected) throw new Error(`The status was ${status}, and not ${expected}.`);
  return at;
}

/** Waits until the linter has loaded and judged. The cursor is then in an empty subject. */
async function reachSubject(session: Session): Promise<void> {
  await session.until(TYPE_LIST);
  session.send('fix: Ab');
  await session.until('subject-case');
  session.send('\x7f\x7f');
  await setTimeout(300);
}

async function start(): Promise<void> {
  const [project, better] = [createProject(), createProject()];
  better.write('.better-commits.json', '{ "check_status": false }');
  await compare('Launch', 15, {
    'czg, until its list': () => timeToList(project.open(findBin('czg'))),
    'better-commits, until its list': () => timeToList(better.open(findBin('better-commits'))),
    'cz-ink, until a key is answered': () => timeToAnswer(project.form()),
  });
}

async function firstRun(): Promise<void> {
  const project = createProject();
  const openUncached = (): Session => {
    rmSync(join(project.home, '.cache'), { recursive: true, force: true });
    return project.form();
  };
  await compare('The very first run', 11, {
    'czg, until its list': () => timeToList(project.open(findBin('czg'))),
    'cz-ink, until a key is answered': () => timeToAnswer(openUncached()),
    'cz-ink, until the list of types': () => timeToList(openUncached()),
  });
}

async function hook(): Promise<void> {
  const [project, bundled] = [createProject(), createProject('', false)];
  for (const each of [project, bundled]) each.write('message', 'fix: close the socket\n');
  const runHook = (each: Project): Promise<number> =>
    timeToExit(each.open(PROGRAM, 'hook', 'commit-msg', 'message'));
  await compare('The commit-msg hook on a good message', 15, {
    'commitlint --edit': () => timeToExit(project.open(COMMITLINT(), '--edit', 'message')),
    'cz-ink': () => runHook(project),
    'cz-ink, with the bundled commitlint': () => runHook(bundled),
  });
}

async function commit(): Promise<void> {
  const [withCzInk, withCommitlint] = [createProject(), createProject()];
  const writeHook = (project: Project, command: string): void =>
    project.write('.git/hooks/commit-msg', `#!/bin/sh\nexec ${process.execPath} ${command} "$1"\n`);
  writeHook(withCzInk, `${PROGRAM} hook commit-msg`);
  writeHook(withCommitlint, `${COMMITLINT()} --edit`);
  await compare('Until the shell is back', 11, {
    "git commit -m, with commitlint's hook": () => {
      stageSource(withCommitlint, 10);
      const started = performance.now();
      withCommitlint.git(['commit', '--quiet', '-m', 'fix: close']);
      return Promise.resolve(performance.now() - started);
    },
    "Ctrl-S, with cz-ink's hook": async () => {
      stageSource(withCzInk, 10);
      const session = withCzInk.form();
      await reachSubject(session);
      await session.timeEchoes('Subject', 'close');
      const sent = session.send('\x13');
      return (await timeToExit(session)) - sent;
    },
  });
}

async function range(): Promise<void> {
  const project = createProject();
  importCommits(project, 5001, (at) => ({
    message: `fix(api): ${at % 20 === 1 ? 'Close' : 'close'} socket ${at}\n\nIt stayed open.`,
    file: `f${at % 100}.js`,
  }));
  await compare('5,000 commits, of which every twentieth is refused', 5, {
    'commitlint --from': () => timeToExit(project.open(COMMITLINT(), '--from', 'HEAD~5000'), 1),
    'cz-ink check --from': () =>
      timeToExit(project.open(PROGRAM, 'check', '--from', 'HEAD~5000'), 1),
  });
}

/** One run of the form: when it was ready for typing, the time of each echo, and its memory. */
export interface Typing {
  readonly ready: number;
  readonly echoes: readonly number[];
  readonly memory: number;
}

/** Types a subject while the diff of `stageSource` is on the screen. */
export async function typeBesideDiff(project: Project): Promise<Typing> {
  const session = project.form();
  const ready = await session.until('value1 =');
  await reachSubject(session);
  const echoes = await session.timeEchoes(
    'Subject',
    'round the total of a cart only once at checkout',
  );
  const memory = session.readMemory();
  await session.close();
  return { ready, echoes, memory };
}

/** Prints the 95th percentile of the echoes of several runs, and their highest memory. */
export function printTyping(runs: readonly Typing[]): void {
  const echoes = runs.flatMap((run) => run.echoes);
  const median = `ms  (median ${percentile(echoes, 0.5).toFixed(1)})`;
  printFigure('echo, 95th percentile', percentile(echoes, 0.95), median);
  printFigure('memory, both processes', Math.max(...runs.map((run) => run.memory)), 'MB');
}

async function echo(): Promise<void> {
  const project = createProject();
  project.git(['commit', '--quiet', '-m', 'feat: start']);
  stageSource(project, 200);
  for (const [title, runs] of await collect(
    { 'Typing beside the diff': () => typeBesideDiff(project) },
    8,
  )) {
    console.log(`\n${title}`);
    printTyping(runs);
  }
}

export const WAIT_SCENARIOS = { start, 'first-run': firstRun, hook, commit, range, echo };
