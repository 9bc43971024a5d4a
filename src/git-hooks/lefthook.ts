import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readDataIfValid } from '../system/data-files.ts';
import { listAt, recordAt, stringAt, valueAt } from '../system/value-at.ts';
import type { KeyPath } from '../system/value-at.ts';
import { readText } from '../system/files.ts';
import type { HookScript } from './follow-script.ts';
import { findStateByMark } from './hook-manager.ts';
import type { HookLocation, HookManager } from './hook-manager.ts';

/** A word that every git hook written by lefthook holds. */
const LEFTHOOK_MARK = 'call_lefthook';

/** A command, job or script in a lefthook config. */
export interface LefthookJob {
  /** The keys that lead to it. */
  readonly path: KeyPath;
  /** By this name, a later config overrides it. */
  readonly name: string | undefined;
  readonly run: string | undefined;
  readonly script: string | undefined;
  /** The folder that it runs in, from the repository's root. */
  readonly root: string | undefined;
  readonly isSkipped: boolean;
}

function readJob(config: unknown, path: KeyPath, root: string | undefined): LefthookJob {
  const read = (key: string): string | undefined => stringAt(config, ...path, key);
  const [list, key] = path.slice(-2);
  const run = read('run');
  return {
    path,
    name: typeof key === 'string' ? key : read('name'),
    run: run !== undefined && read('args') ? `${run} ${read('args')}` : run,
    script: list === 'scripts' ? String(key) : read('script'),
    root: read('root') ?? root,
    isSkipped: valueAt(config, ...path, 'skip') === true,
  };
}

/** The jobs below a path such as `['commit-msg']`, with those of nested groups. */
export function listLefthookJobs(config: unknown, path: KeyPath, root?: string): LefthookJob[] {
  const namedPaths = ['scripts', 'commands'].flatMap((list) =>
    Object.keys(recordAt(config, ...path, list)).map((name) => [...path, list, name]),
  );
  const listedPaths = listAt(config, ...path, 'jobs').map((_, index) => [...path, 'jobs', index]);
  return [...namedPaths, ...listedPaths].flatMap((each) => {
    const job = readJob(config, each, root);
    const group = [...each, 'group'];
    if (job.isSkipped || !valueAt(config, ...group)) return [job];
    return listLefthookJobs(config, group, stringAt(config, ...group, 'root') ?? job.root);
  });
}

/** The shell text that a job runs. */
export function readJobScript(
  job: LefthookJob,
  hookName: string,
  { file, config, root }: { file: string; config: unknown; root: string },
): HookScript {
  const folder = resolve(root, job.root ?? '.');
  if (job.script === undefined) return { file, text: job.run ?? '', folder };
  const script = resolve(root, stringAt(config, 'source_dir') ?? '.lefthook', hookName, job.script);
  return { file: script, text: readText(script) ?? '', folder };
}

/** The first config of a name, `lefthook` or `lefthook-local`, in any format. */
function findConfig(root: string, name: string): string | undefined {
  return ['yml', 'yaml', 'json', 'jsonc', 'toml']
    .flatMap((ending) => ['', '.', '.config/'].map((start) => `${start}${name}.${ending}`))
    .map((file) => join(root, file))
    .find(existsSync);
}

function fillTemplates(run: string, config: unknown): string {
  return run
    .replace(/\{(\w+)\}/g, (all, name: string) => stringAt(config, 'templates', name) ?? all)
    .replace(/(?<!\$)\{[01]\}/g, '.git/COMMIT_EDITMSG');
}

/** A hook's jobs in some configs and in those that they extend. A later job overrides its namesake. */
function listScripts(files: string[], root: string, hookName: string): HookScript[] {
  const jobs = new Map<unknown, { job: LefthookJob; file: string; config: unknown }>();
  const seen = new Set<string>();
  const read = (file: string): void => {
    if (seen.has(file)) return;
    seen.add(file);
    const config = readDataIfValid(file, /commit-msg|extends/);
    for (const job of listLefthookJobs(config, [hookName])) {
      const earlier = jobs.get(job.name);
      const base = earlier && job.run === undefined ? earlier : { job, file, config };
      const overrides = { root: job.root ?? earlier?.job.root, isSkipped: job.isSkipped };
      jobs.set(job.name ?? job, { ...base, job: { ...base.job, ...overrides } });
    }
    for (const name of listAt(config, 'extends')) read(resolve(root, String(name)));
  };
  for (const file of files) read(file);
  return [...jobs.values()]
    .filter(({ job }) => !job.isSkipped)
    .map(({ job, file, config }) => {
      const run = job.run && fillTemplates(job.run, config);
      return readJobScript({ ...job, run }, hookName, { file, config, root });
    });
}

/** lefthook, whose git hooks read its config each time that they run. */
export function detectLefthook(location: HookLocation): HookManager | undefined {
  const { root, installed } = location;
  const [main, local] = ['lefthook', 'lefthook-local'].map((name) => findConfig(root, name));
  const files = [main, local].filter((each) => each !== undefined);
  const [file] = files;
  if (!file) return undefined;
  return {
    name: 'lefthook',
    path: file,
    state: main ? findStateByMark(location, LEFTHOOK_MARK) : 'leftover',
    isCalledFor: (name) => installed.get(name)?.includes(LEFTHOOK_MARK) === true,
    listScripts: (name) => listScripts(files, root, name),
  };
}
