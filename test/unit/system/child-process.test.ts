import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '../../../src/system/child-process.ts';
import { PASSED_LIMIT } from '../../../src/system/limits.ts';

test('a call that hangs is told apart from one that was only asked right after it', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const kill = vi.fn();
  const { call } = connect(Object.assign(new EventEmitter(), { send: vi.fn() }), kill);
  const limit = { seconds: 10, fault: 'has a rule that did not answer' };
  const hanging = call('lint', ['boom'], limit).catch((error) => error);
  vi.advanceTimersByTime(1);
  const innocent = call('lint', ['fine'], limit).catch((error) => error);
  vi.advanceTimersByTime(10_000);

  expect([(await hanging).cause, (await innocent).cause]).toEqual([PASSED_LIMIT, undefined]);
  expect((await hanging).message).toBe(
    'the config has a rule that did not answer within the limit of 10 s.',
  );
  expect(kill).toHaveBeenCalledOnce();
});
