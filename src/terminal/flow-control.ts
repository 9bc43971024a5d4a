import { spawnSync } from 'node:child_process';
import type { Device } from './device.ts';

/**
 * Keeps Ctrl-S from freezing the terminal until this process exits, when Node puts back the settings
 * that it started with. People press it again while a slow hook runs. Call this once the terminal has
 * been released, since Node has no such setting.
 */
export function turnFlowControlOff({ descriptors: [keyboard] }: Device): void {
  if (process.platform === 'win32') return;
  spawnSync('stty', ['-ixon'], { stdio: [keyboard, 'ignore', 'ignore'] });
}
