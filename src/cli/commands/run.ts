import manifest from '../../../package.json' with { type: 'json' };
import type { Request } from '../options/request.ts';
import { print } from '../../system/output.ts';
import { EXIT } from '../../text/failure.ts';

/** Runs the command that a request names, and gives the exit status. Only that command is loaded. */
export async function runRequest(request: Request): Promise<number> {
  switch (request.command) {
    case 'commit':
      return (await import('./commit.ts')).runCommit(request);
    case 'pass-through':
      return (await import('../../git/interactive.ts')).runGitCommit(request.gitArguments);
    case 'adapter':
      return (await import('./adapter.ts')).runAdapter(request);
    case 'commit-msg':
      return (await import('./commit-msg.ts')).runCommitMsg(request);
    case 'prepare-commit-msg':
      return (await import('./prepare-commit-msg.ts')).runPrepareCommitMsg(request);
    case 'check':
      return (await import('./check.ts')).runCheck(request);
    case 'check-range':
      return (await import('./check-range.ts')).runCheckRange(request);
    case 'reword':
      return (await import('./reword.ts')).runReword(request);
    case 'summary':
      return (await import('./summary.ts')).runSummary(request);
    case 'config':
      return (await import('./config.ts')).runConfig(request);
    case 'suggest':
      return (await import('./suggest.ts')).runSuggest(request);
    case 'init':
      return (await import('./init.ts')).runInit(request);
    case 'help':
    case 'version':
      print(request.command === 'help' ? request.text : manifest.version);
      return EXIT.done;
  }
}
