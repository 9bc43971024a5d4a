import { spawnSync } from 'node:child_process';

/** A first frame that takes longer than this to allow is no gain. */
const LIMIT_MS = 200;

/** Whether anything is staged. It blocks, so that the launcher knows before it paints. */
export function hasStagedChanges(): boolean {
  const args = [
    '--no-optional-locks',
    'diff',
    '--cached',
    '--quiet',
    '--no-relative',
    '--no-ext-diff',
    '--no-renames',
  ];
  return (
    spawnSync('git', args, { stdio: 'ignore', timeout: LIMIT_MS, windowsHide: true }).status === 1
  );
}
