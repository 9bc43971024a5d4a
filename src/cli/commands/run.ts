import { existsSync } from 'node:fs';
import { exitOnSignals } from '../../system/signals.ts';
import { scanCommitArguments, toCommitOrPassThrough } from '../options/commit.ts';
import { toHookCall } from '../options/hook.ts';
import { repairScriptArguments } from '../options/package-script.ts';
import { parseCommandLine } from '../options/parse.ts';
import type { CommandLine } from '../options/parse.ts';
import { isCommandName } from '../options/table.ts';
import type { CommandName } from '../options/table.ts';
import { runHelp, runVersion } from './help.ts';

/** What runs each command of the table, and gives its exit status. Only that command is loaded. */
const RUNNERS: { [Name in CommandName]: (line: CommandLine<Name>) => Promise<number> | number } = {
  check: async (line) => (await import('./check.ts')).runCheck(line),
  reword: async (line) => (await import('./reword.ts')).runReword(line),
  summary: async (line) => (await import('./summary.ts')).runSummary(line),
  config: async (line) => (await import('./config.ts')).runConfig(line),
  suggest: async (line) => (await import('./suggest.ts')).runSuggest(line),
  init: async (line) => (await import('./init.ts')).runInit(line),
  hook: async (line) => {
    const call = toHookCall(line);
    return call.hook === 'commit-msg'
      ? (await import('./commit-msg.ts')).runCommitMsg(call)
      : (await import('./prepare-commit-msg.ts')).runPrepareCommitMsg(call);
  },
  lsp: async () => (await import('./lsp.ts')).runLsp(),
  help: ({ words }) => runHelp(words[0]),
  version: runVersion,
};

/** `init` undoes its edits on a signal. The other two may run a config that loops, in which no handler would get its turn. */
const HANDLES_OWN_SIGNALS: readonly CommandName[] = ['init', 'check', 'hook'];

/** The environment also carries `--from-history` to the hook of a commit that this run makes. */
function followHistory(): void {
  process.env.CZ_FROM_HISTORY = '1';
}

function runNamed<Name extends CommandName>(
  name: Name,
  line: CommandLine<Name>,
): Promise<number> | number {
  // For init, the option means another thing: which config to write.
  if (name !== 'init' && line.given.some((each) => each.name === 'from-history')) followHistory();
  if (!HANDLES_OWN_SIGNALS.includes(name)) exitOnSignals();
  return RUNNERS[name](line);
}

async function runCommit(args: readonly string[]): Promise<number> {
  const scanned = scanCommitArguments(args);
  if (scanned.has('help')) return runHelp();
  if (scanned.has('version')) return runVersion();
  const request = toCommitOrPassThrough(scanned);
  if (scanned.has('from-history')) followHistory();
  exitOnSignals();
  if ('gitArguments' in request) return (await import('./pass-through.ts')).passThrough(request);
  return request.unattended
    ? (await import('./commit-unattended.ts')).commitUnattended(request)
    : (await import('./commit.ts')).commitInForm(request);
}

/** Runs the command that the arguments of `cz-ink` name, and gives the exit status. */
export async function runCommand(given: readonly string[]): Promise<number> {
  const args = repairScriptArguments(given);
  // With the script `cz-ink --from-history`, `npm run commit -- check` has the command second.
  const at = args[0] === '--from-history' ? 1 : 0;
  const [name = '', rest] = [args[at], args.toSpliced(at, 1)];
  // People type `cz-ink commit` as they type `git commit`.
  if (!isCommandName(name)) return runCommit(name === 'commit' && !existsSync(name) ? rest : args);
  if (rest.includes('--help') || rest.includes('-h')) return runHelp(name);
  return runNamed(name, parseCommandLine(name, rest));
}
