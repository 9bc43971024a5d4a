import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connect } from '../../../src/linter/connection.ts';
import { LINT_SECONDS, PASSED_LIMIT } from '../../../src/text/limits.ts';

test('a call that hangs is told apart from one that was only asked right after it', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const thread = { threadId: 1, postMessage: vi.fn(), terminate: vi.fn() };
  const { call } = connect(Object.assign(new EventEmitter(), thread));
  const hanging = call('lint', ['boom']).catch((error) => error);
  vi.advanceTimersByTime(1);
  const innocent = call('lint', ['fine']).catch((error) => error);
  vi.advanceTimersByTime(LINT_SECONDS * 1000);

  expect([(await hanging).cause, (await innocent).cause]).toEqual([PASSED_LIMIT, undefined]);
  expect((await hanging).message).toBe(
    'the config has a rule that did not answer within the limit of 10 s.',
  );
  expect(thread.terminate).toHaveBeenCalledOnce();
});
