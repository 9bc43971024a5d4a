import manifest from '../../../package.json' with { type: 'json' };
import type { Request } from '../options/request.ts';
import { print } from '../../system/output.ts';
import { EXIT } from '../../text/failure.ts';

/** Runs the command that a request names, and gives the exit status. Only that command is loaded. */
export async function runRequest(request: Request): Promise<number> {
  // The environment also carries this to the hook of a commit that this run makes.
  if (request.fromHistory) process.env.CZ_FROM_HISTORY = '1';
  switch (request.command) {
    case 'commit':
      return request.unattended
        ? (await import('./commit-unattended.ts')).commitUnattended(request)
        : (await import('./commit.ts')).commitInForm(request);
    case 'pass-through':
      return (await import('./pass-through.ts')).passThrough(request);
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
    case 'lsp':
      return (await import('./lsp.ts')).runLsp();
    case 'init':
      return (await import('./init.ts')).runInit(request);
    case 'help':
    case 'version':
      print(request.command === 'help' ? request.text : manifest.version);
      return EXIT.done;
  }
}
