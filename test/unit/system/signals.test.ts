import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { deferSignals, yieldSignalsTo } from '../../../src/system/signals.ts';

test('a signal stops the child at once, and reaches the program only after the work', async () => {
  const events = [];
  const heard = new Promise((resolve) => process.once('SIGHUP', resolve));
  void heard.then((signal) => events.push(signal));
  await deferSignals(async (wasInterrupted) => {
    const child = spawn('sleep', ['60']);
    yieldSignalsTo(child);
    process.emit('SIGHUP', 'SIGHUP');
    events.push(`child ended by ${(await once(child, 'exit'))[1]}`);
    await new Promise(setImmediate);
    events.push(`cleaned up: ${wasInterrupted()}`);
  });
  await heard;
  expect(events).toEqual(['child ended by SIGHUP', 'cleaned up: true', 'SIGHUP']);
});
