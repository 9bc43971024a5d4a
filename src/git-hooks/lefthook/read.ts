import { join, resolve } from 'node:path';
import { isRecord, listAt, stringAt, valueAt } from '../../text/json.ts';
import type { KeyPath } from '../../text/json.ts';
import type { HookScript } from '../follow-script.ts';
import { parseData, readText } from '../project-files.ts';
import type { HookReader } from '../reader.ts';

/** A word that every git hook written by lefthook holds. */
export const LEFTHOOK_MARK = 'call_lefthook';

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

/** The first config of a name, `lefthook` or `lefthook-local`, in any format. */
export function findLefthookConfig(root: string, name = 'lefthook'): string | undefined {
  return ['yml', 'yaml', 'json', 'jsonc', 'toml']
    .flatMap((ending) =>
      ['', '.', '.config/'].map((start) => join(root, `${start}${name}.${ending}`)),
    )
    .find((file) => readText(file) !== undefined);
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
  const named = ['scripts', 'commands'].flatMap((list) => {
    const entries = valueAt(config, ...path, list);
    return Object.keys(isRecord(entries) ? entries : {}).map((name) => [...path, list, name]);
  });
  const listed = listAt(config, ...path, 'jobs').map((_, index) => [...path, 'jobs', index]);
  return [...named, ...listed].flatMap((each) => {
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

function fillTemplates(run: string, config: unknown): string {
  const filled = run.replace(
    /\{(\w+)\}/g,
    (all, name: string) => stringAt(config, 'templates', name) ?? all,
  );
  return filled.replace(/(?<!\$)\{[01]\}/g, '.git/COMMIT_EDITMSG');
}

/** A config and the files that it extends, the weakest first. */
async function readConfigs(
  file: string,
  root: string,
  seen: Set<string>,
): Promise<[string, unknown][]> {
  const text = seen.has(file) ? '' : (readText(file) ?? '');
  seen.add(file);
  if (!/commit-msg|extends/.test(text)) return [];
  const config = await parseData(text, file);
  const configs: [string, unknown][] = [[file, config]];
  for (const name of listAt(config, 'extends')) {
    configs.push(...(await readConfigs(resolve(root, String(name)), root, seen)));
  }
  return configs;
}

/** lefthook, whose git hooks read its config each time that they run. */
export const lefthookReader: HookReader = {
  isCalledBy: (installed) => installed.includes(LEFTHOOK_MARK),
  async listScripts({ root }, hookName) {
    const jobs = new Map<unknown, { job: LefthookJob; file: string; config: unknown }>();
    const seen = new Set<string>();
    for (const name of ['lefthook', 'lefthook-local']) {
      const top = findLefthookConfig(root, name);
      for (const [file, config] of top ? await readConfigs(top, root, seen) : []) {
        for (const job of listLefthookJobs(config, [hookName])) {
          const earlier = jobs.get(job.name);
          const base = earlier && job.run === undefined ? earlier : { job, file, config };
          const merged = {
            ...base.job,
            root: job.root ?? earlier?.job.root,
            isSkipped: job.isSkipped,
          };
          jobs.set(job.name ?? job, { ...base, job: merged });
        }
      }
    }
    return [...jobs.values()]
      .filter(({ job }) => !job.isSkipped)
      .map(({ job, file, config }) => {
        const run = job.run && fillTemplates(job.run, config);
        return readJobScript({ ...job, run }, hookName, { file, config, root });
      });
  },
};
