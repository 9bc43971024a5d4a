import { resolve } from 'node:path';
import { readText } from '../../system/files.ts';
import { listAt, recordAt, stringAt, valueAt } from '../../system/value-at.ts';
import type { KeyPath } from '../../system/value-at.ts';
import type { HookScript } from '../follow-script.ts';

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
