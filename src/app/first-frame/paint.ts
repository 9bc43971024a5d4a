import { hasStagedChanges } from '../../git/has-staged.ts';
import { printError } from '../../system/output.ts';
import { exitBy, exitOnSignals } from '../../system/signals.ts';
import { openTerminal } from '../../terminal/device.ts';
import type { Device } from '../../terminal/device.ts';
import { isFailure } from '../../text/failure.ts';
import { readValidFrame } from './frame-cache.ts';
import { usesFirstFrame } from './validity.ts';

const CTRL_C = '\x03';

/** Ctrl-C as the first key need not wait for the form, since there is no text to keep as a draft. */
function cancelOnFirstKey(device: Device): void {
  device.onEarlyInput((typed) => {
    if (!typed.startsWith(CTRL_C)) return;
    device.release();
    printError('Cancelled.');
    exitBy('SIGINT');
  });
}

/**
 * Takes the terminal and paints the frame that the form last opened with, where that is still
 * right. The terminal that this gives collects the keys until the form listens.
 */
export function paintFirstFrame(): Device | undefined {
  if (!usesFirstFrame()) return undefined;
  // The terminal is restored on exit, which a signal would otherwise skip.
  exitOnSignals();
  const device = openTerminal([2, 1]);
  if (isFailure(device)) return undefined;
  const cached = readValidFrame(device);
  // With nothing staged, the form will open on Files, and the saved frame shows Type.
  if (cached && hasStagedChanges()) device.painter.paint(cached.frame);
  cancelOnFirstKey(device);
  return device;
}
