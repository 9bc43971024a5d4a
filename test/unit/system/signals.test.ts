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
    const ended = yieldSignalsTo(child);
    process.emit('SIGHUP', 'SIGHUP');
    events.push(`child ended by ${(await once(child, 'exit'))[1]}`);
    await ended;
    await new Promise(setImmediate);
    events.push(`cleaned up: ${wasInterrupted()}`);
  });
  await heard;
  expect(events).toEqual(['child ended by SIGHUP', 'cleaned up: true', 'SIGHUP']);
});

test('a Ctrl-C that is heard of just after the end of the child was for the child', async () => {
  let wasHeard = false;
  const hear = () => (wasHeard = true);
  process.on('SIGINT', hear);
  const child = spawn('true');
  const ended = yieldSignalsTo(child);
  await once(child, 'exit');
  process.emit('SIGINT', 'SIGINT');
  await ended;
  process.off('SIGINT', hear);
  expect(wasHeard).toBe(false);
});
