import { resolve } from 'node:path';
import { isOff } from './config.ts';
import type { ConfigEntry } from './config.ts';
import { runGit } from './run.ts';

/** A hook that git's config defines, with `hook.NAME.command` and `hook.NAME.event`. git 2.54 added these. */
export interface ConfiguredHook {
  /** The config file that holds the command. */
  readonly file: string;
  /** A shell command, to which git adds the hook's arguments. */
  readonly command: string;
}

/** Matches the keys of git's config that define hooks. */
export const HOOK_KEYS = 'hook\\..+\\.(command|event|enabled)';

/** The enabled hooks that git's config defines for an event, such as `commit-msg`. */
export function listConfiguredHooks(
  entries: readonly ConfigEntry[],
  event: string,
  root: string,
): ConfiguredHook[] {
  const listEntries = (name: string, setting: string): ConfigEntry[] =>
    entries.filter(({ key }) => key === `hook.${name}.${setting}`);
  const isEnabled = (name: string): boolean =>
    !isOff(listEntries(name, 'enabled').at(-1)?.value ?? '');
  const runsOnEvent = (name: string): boolean => {
    const events = listEntries(name, 'event').map(({ value }) => value);
    // An empty value clears the events before it.
    return events.lastIndexOf(event) > events.lastIndexOf('');
  };
  const names = entries.flatMap(({ key }) => /^hook\.(.+)\.command$/.exec(key)?.[1] ?? []);
  return [...new Set(isEnabled(event) ? names : [])]
    .filter((name) => isEnabled(name) && runsOnEvent(name))
    .flatMap((name) => listEntries(name, 'command').slice(-1))
    .flatMap(({ file, value }) => (file ? [{ file: resolve(root, file), command: value }] : []));
}

/** An event's configured hooks, or none with a git that is too old to list and to run them. */
export async function keepIfGitRuns(
  hooks: readonly ConfiguredHook[],
  event: string,
): Promise<readonly ConfiguredHook[]> {
  return hooks.length > 0 && (await runGit(['hook', 'list', event])).status === 0 ? hooks : [];
}
