import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { measureMedians, report } from './figures.ts';
import { createProject, findBin, PROGRAM } from './project.ts';
import type { Project } from './project.ts';
import type { Session } from './session.ts';

const TYPE_LIST = /feat[^]*fix[^]*docs/;
const FRAME_ENTRIES = /\.frame$/;
const PROJECT_ENTRIES = /\.(frame|json)$/;
const ALL_ENTRIES = /./;

async function timeTo(session: Session, text: string | RegExp): Promise<number> {
  const time = await session.until(text);
  await session.close();
  return time;
}

/** Types a letter as soon as the type list shows, and gives the time from the start to its echo. */
async function timeToFirstEcho(session: Session): Promise<number> {
  await session.until(TYPE_LIST);
  const echo = await session.send('f').until(/Type +f/);
  const sent = session.lastSent();
  await session.close();
  return sent + echo;
}

function createAdapterProject(path: string): Project {
  const project = createProject();
  project.write('.czrc', JSON.stringify({ path }));
  return project;
}

/** Removes those of cz-ink's cache entries whose names match. */
function clearCache(project: Project, entries: RegExp): Project {
  const folder = join(project.home, '.cache/cz-ink');
  const names = existsSync(folder) ? readdirSync(folder) : [];
  for (const name of names) if (entries.test(name)) rmSync(join(folder, name), { recursive: true });
  return project;
}

/** Measures the time from the start of each prompt to its list of types. */
export async function measureStart(): Promise<void> {
  const [project, fresh, cold, bundled] = [
    createProject(),
    createProject(),
    createProject(),
    createProject('', false),
  ];
  const [czGit, czCommitlint] = [
    createAdapterProject('cz-git'),
    createAdapterProject('@commitlint/cz-commitlint'),
  ];
  const better = createProject();
  better.write('.better-commits.json', '{ "check_status": false }');
  const cz = findBin('commitizen', 'cz');
  const figures = await measureMedians({
    'bare Node': () => project.open('-e', 'console.log("up")').until('up'),
    'cz-ink': () => timeTo(project.form(), TYPE_LIST),
    'cz-ink, until a key sent then is echoed': () => timeToFirstEcho(project.form()),
    'cz-ink, until the real form is drawn': () => timeTo(project.form(), '1 file'),
    'cz-ink, no cached frame': () => timeTo(clearCache(project, FRAME_ENTRIES).form(), TYPE_LIST),
    czg: () => timeTo(project.open(findBin('czg')), TYPE_LIST),
    'better-commits': () => timeTo(better.open(findBin('better-commits')), TYPE_LIST),
    'commitizen, cz-git': () => timeTo(czGit.open(cz), TYPE_LIST),
    'commitizen, cz-commitlint': () => timeTo(czCommitlint.open(cz), TYPE_LIST),
    'cz-ink, new repository: a frame': () =>
      timeTo(clearCache(fresh, PROJECT_ENTRIES).form(), 'Subject'),
    'cz-ink, new repository': () => timeTo(clearCache(fresh, PROJECT_ENTRIES).form(), TYPE_LIST),
    'cz-ink, new repository, bundled commitlint': () =>
      timeTo(clearCache(bundled, PROJECT_ENTRIES).form(), TYPE_LIST),
    'cz-ink, no cache at all': () => timeTo(clearCache(cold, ALL_ENTRIES).form(), TYPE_LIST),
  });
  report('Start to the type list, ms', figures, 'czg');
}

/** Measures the time that the commit-msg hook takes over a good message. */
export async function measureHook(): Promise<void> {
  const [project, bundled] = [createProject(), createProject('', false)];
  for (const each of [project, bundled]) each.write('message', 'fix: close the socket\n');
  const figures = await measureMedians({
    'commitlint --edit': () =>
      project.open(findBin('@commitlint/cli', 'commitlint'), '--edit', 'message').exited,
    'cz-ink': () => project.open(PROGRAM, 'hook', 'commit-msg', 'message').exited,
    'cz-ink, bundled commitlint': () =>
      bundled.open(PROGRAM, 'hook', 'commit-msg', 'message').exited,
  });
  report('The commit-msg hook on a good message, ms', figures, 'commitlint --edit');
}
