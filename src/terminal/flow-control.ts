import { spawnSync } from 'node:child_process';
import type { Device } from './device.ts';

let isOff = false;

/**
 * Keeps Ctrl-S from freezing the terminal until this process exits. People press it again while a
 * slow hook runs. Call it once the terminal has been released, since Node has no such setting.
 */
export function turnFlowControlOff({ descriptors: [keyboard] }: Device): void {
  if (isOff || process.platform === 'win32') return;
  const stty = (setting: string): string =>
    spawnSync('stty', [setting], { stdio: [keyboard, 'pipe', 'ignore'] }).stdout?.toString() ?? '';
  isOff = true;
  if (!/(?<!-)\bixon\b/.test(stty('-a'))) return;
  process.once('exit', () => stty('ixon'));
  stty('-ixon');
}
