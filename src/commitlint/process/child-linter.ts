import { startChild } from '../../system/child-process.ts';
import type { ChildService, TimeLimit } from '../../system/child-process.ts';
import { Failure } from '../../system/failure.ts';
import { LINT_SECONDS, LOAD_SECONDS } from '../../system/limits.ts';
import { trace } from '../../system/output.ts';
import type { ProjectLocation } from '../load/project-location.ts';
import { forwardCalls } from './linter.ts';
import type { Linter, LinterQuestion } from './linter.ts';

const LOAD_LIMIT: TimeLimit = { seconds: LOAD_SECONDS, fault: 'did not load' };
const LINT_LIMIT: TimeLimit = { seconds: LINT_SECONDS, fault: 'has a rule that did not answer' };

/**
 * A linter in a child process, which starts with the first question. After a rule has exited or
 * hung, the next question starts another. With `startsNow`, the first child boots while git is
 * asked where the project is.
 */
export function createChildLinter({ startsNow = false } = {}): Linter {
  let child = startsNow ? startChild('linter') : undefined;
  let place: ProjectLocation | undefined;
  let loading: Promise<unknown> | undefined;

  // Both calls are sent at once: this process may be busy drawing by the first answer.
  const load = ({ call }: ChildService): Promise<unknown> =>
    Promise.all([call('open', [place], LOAD_LIMIT), call('load', [], LOAD_LIMIT)]).then(
      ([, convention]) => convention,
    );

  const ask = async (method: LinterQuestion, args: readonly unknown[]): Promise<unknown> => {
    if (!place) throw new Failure('the linter was closed.');
    if (!child?.isOpen()) {
      trace('starting a new process for the config');
      [child, loading] = [startChild('linter'), undefined];
    }
    const { call } = child;
    // Every question waits for the convention, so that its own time limit need not cover loading.
    const convention = await (loading ??= load(child));
    return method === 'load' ? convention : call(method, args, LINT_LIMIT);
  };

  const open: Linter['open'] = (where) => {
    [place, loading] = [where, undefined];
  };
  const close = (): void => {
    place = undefined;
    child?.close();
  };
  return forwardCalls({ open, close }, ask);
}
