import { existsSync } from 'node:fs';
import { failWithHelp } from '../../text/failure.ts';
import type { AdapterRequest } from './adapter.ts';
import { parseCheckRequest } from './check.ts';
import type { CheckRangeRequest, CheckRequest } from './check.ts';
import { parseCommitRequest } from './commit.ts';
import type { PassThroughRequest } from './commit.ts';
import type { CommitRequest } from '../../commit/request.ts';
import { parseHookRequest } from './hook.ts';
import type { HookRequest } from './hook.ts';
import { parseInitRequest } from './init.ts';
import type { InitRequest } from './init.ts';
import { repairScriptArguments } from './package-script.ts';
import { parseReportRequest } from './report.ts';
import type { ReportRequest } from './report.ts';
import { parseRewordRequest } from './reword.ts';
import type { RewordRequest } from './reword.ts';
import { parseSummaryRequest } from './summary.ts';
import type { SummaryRequest } from './summary.ts';
import { USAGE } from './usage.ts';
import type { InfoRequest } from './usage.ts';

/** All that a command line asks for. No code outside this folder looks at the arguments. */
export type Request = CommandRequest & {
  /** `--from-history`, which every command that lints takes. */
  readonly fromHistory?: boolean;
};

type CommandRequest =
  | CommitRequest
  | PassThroughRequest
  | CheckRequest
  | CheckRangeRequest
  | RewordRequest
  | SummaryRequest
  | ReportRequest
  | HookRequest
  | InitRequest
  | AdapterRequest
  | InfoRequest
  | { readonly command: 'lsp' };

/** Editors add `--stdio`, which is the only way that the server speaks. */
function parseLspRequest(args: readonly string[]): Request {
  const stray = args.find((word) => word !== '--stdio');
  if (stray !== undefined) throw failWithHelp(`lsp does not take "${stray}".`);
  return { command: 'lsp' };
}

const PARSERS = new Map<string, (args: readonly string[]) => Request>([
  ['check', parseCheckRequest],
  ['reword', parseRewordRequest],
  ['summary', parseSummaryRequest],
  ['config', (args) => parseReportRequest('config', args)],
  ['suggest', (args) => parseReportRequest('suggest', args)],
  ['hook', parseHookRequest],
  ['lsp', parseLspRequest],
]);

const TAKES_TEXT = /^(?:-[a-zA-Z]*m|--(?:message|subject|body|breaking))$/;

function parseCommand(args: readonly string[]): Request {
  const [name = '', ...rest] = args;
  if (name === 'init') return parseInitRequest(rest);
  // People type `cz-ink commit` as they type `git commit`.
  if (name === 'commit' && !existsSync(name)) return parseCommitRequest(rest);
  const parse = PARSERS.get(name);
  if (!parse) return parseCommitRequest(args);
  const wantsHelp = rest.includes('--help') || rest.includes('-h');
  return wantsHelp ? { command: 'help', text: USAGE } : parse(rest);
}

/** Reads the command line of `cz-ink`. It throws a Failure where that makes no sense. */
export function parseRequest(args: readonly string[]): Request {
  const words = repairScriptArguments(args);
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  // init has an option of this name for itself.
  const isOption = (word: string, at: number): boolean =>
    word === '--from-history' &&
    at < end &&
    words[0] !== 'init' &&
    !TAKES_TEXT.test(words[at - 1] ?? '');
  const rest = words.filter((word, at) => !isOption(word, at));
  return { ...parseCommand(rest), fromHistory: rest.length < words.length };
}
