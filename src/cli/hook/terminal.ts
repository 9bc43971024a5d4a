import { writeSync } from 'node:fs';
import { isatty } from 'node:tty';
import { findTerminalBlocker } from '../../git-hooks/terminal-blocker.ts';
import type { HookCall } from '../options/hook.ts';
import { printError } from '../../system/output.ts';
import { openTerminal } from '../../terminal/device.ts';
import type { Device } from '../../terminal/device.ts';
import { isFailure } from '../../system/failure.ts';

/** The terminal, where a hook may prompt on it and a person would see that. */
export function openHookTerminal({ hook, tty }: HookCall): Device | undefined {
  const isPromptDisabled = process.env.CI || process.env.CZ_INK === '0';
  if (isPromptDisabled || !(tty || isatty(2))) return undefined;
  const underPreCommit = process.env.PRE_COMMIT === '1';
  // The pre-commit framework passes the message's source in the environment, not as an argument.
  const source = underPreCommit ? (process.env.PRE_COMMIT_COMMIT_MSG_SOURCE ?? '') : '';
  if (hook === 'prepare-commit-msg' && source !== '' && source !== 'template') return undefined;
  const blocker = findTerminalBlocker();
  if (blocker) {
    if (blocker === 'lefthook' && hook === 'commit-msg') {
      printError('cz-ink: lefthook shows the form only for a job with "interactive: true".');
    }
    return undefined;
  }
  // The framework's standard error is a terminal of its own, which it prints only afterwards.
  const device = openTerminal(underPreCommit ? ['own'] : tty ? [2, 'own'] : [2]);
  if (isFailure(device)) return undefined;
  // It has also left the cursor after the hook's name.
  if (underPreCommit) writeSync(device.descriptors[1], '\r\n');
  return device;
}
