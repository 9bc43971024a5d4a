import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readDataIfValid } from '../../system/data-files.ts';
import { readText } from '../../system/files.ts';
import { findStateByMark } from '../hook-manager.ts';
import type { HookLocation, HookManager } from '../hook-manager.ts';
import { listPreCommitEntries, PRE_COMMIT_MARK, USUAL_CONFIG } from './entries.ts';

/** The pre-commit framework. It keeps the hook that it displaced as `.legacy`, and runs that too. */
export function detectPreCommit(location: HookLocation): HookManager | undefined {
  const { root: folder, hooksFolder, hasHooksPath, installed } = location;
  // Its installed hooks name the config.
  const configOption = /^ARGS=\(hook-impl (?:'--config=([^']+)'|--config=(\S+))/m.exec(
    ['commit-msg', 'pre-commit'].map((name) => installed.get(name)).join('\n'),
  );
  const file = resolve(folder, configOption?.[1] ?? configOption?.[2] ?? USUAL_CONFIG);
  if (!existsSync(file)) return undefined;
  const isCalledFor = (name: string): boolean =>
    installed.get(name)?.includes(PRE_COMMIT_MARK) === true;
  const isTaken = installed.has('commit-msg') && !isCalledFor('commit-msg');
  return {
    config: { name: 'pre-commit', file },
    state: hasHooksPath
      ? 'leftover'
      : isTaken
        ? 'idle'
        : findStateByMark(location, PRE_COMMIT_MARK),
    isCalledFor,
    listScripts(name) {
      const config = readDataIfValid(file, /commit-?msg|commitlint|cz-ink/);
      const legacy = join(hooksFolder, `${name}.legacy`);
      return [
        { file: legacy, text: readText(legacy) ?? '', folder },
        ...listPreCommitEntries(config, name).map(({ script }) => ({ file, text: script, folder })),
      ];
    },
  };
}
