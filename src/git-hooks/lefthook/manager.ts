import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readDataIfValid } from '../../system/data-files.ts';
import { listAt, stringAt } from '../../system/value-at.ts';
import type { HookScript } from '../follow-script.ts';
import { findStateByMark } from '../hook-manager.ts';
import type { HookLocation, HookManager } from '../hook-manager.ts';
import { LEFTHOOK_MARK, listLefthookJobs, readJobScript } from './jobs.ts';
import type { LefthookJob } from './jobs.ts';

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
      const mergedJob = {
        ...base.job,
        root: job.root ?? earlier?.job.root,
        isSkipped: job.isSkipped,
      };
      jobs.set(job.name ?? job, { ...base, job: mergedJob });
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
    config: { name: 'lefthook', file },
    state: main ? findStateByMark(location, LEFTHOOK_MARK) : 'leftover',
    isCalledFor: (name) => installed.get(name)?.includes(LEFTHOOK_MARK) === true,
    listScripts: (name) => listScripts(files, root, name),
  };
}
