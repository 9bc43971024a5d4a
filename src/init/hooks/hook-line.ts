import { formatRelativePath } from '../../system/paths.ts';
import { quoteWord } from '../../system/shell.ts';
import { UNKNOWN } from '../../git-hooks/expand.ts';
import type { Hook } from './installation.ts';
import type { LintCall } from '../../git-hooks/lint-call.ts';

/** Where a hook's line goes. */
export interface LinePlace {
  /** The shell text for git's arguments, if the manager has its own. */
  readonly gitArguments?: string;
  /** The shell's working folder there, if that is not the root. */
  readonly from?: string;
  /** The call whose place the line takes. */
  readonly call?: LintCall;
}

/** The value for `--config`. In the call's own place, a variable in it still means the same. */
function formatConfig(call: LintCall, isInPlace = false): string | undefined {
  const { config, configText, folder } = call;
  const keepsText = config === undefined || (isInPlace && /[$`~]/.test(configText ?? ''));
  if (keepsText) return configText?.replaceAll(UNKNOWN, '...');
  return quoteWord(formatRelativePath(folder, config));
}

/** The options that make cz-ink lint as the project does. prepare-commit-msg reads them from there. */
function formatLintOptions(hook: Hook, { from = hook.root, call }: LinePlace): string[] {
  const model = call ?? hook.lintCall;
  const folder = formatRelativePath(from, model?.folder ?? hook.lintFolder);
  const config = model && formatConfig(model, call?.isReplaceable);
  return [
    folder === '.' ? '' : `--cwd ${quoteWord(folder)}`,
    config === undefined ? '' : `--config ${config}`,
    model?.defaultConfig ? '--default-config' : '',
    model?.strict ? '--strict' : '',
    hook.autofix ? '--autofix' : '',
  ];
}

/** The shell command that calls cz-ink for a hook. */
export function formatHookLine(hook: Hook, place: LinePlace = {}): string {
  const lints = hook.name === 'commit-msg';
  const { from = hook.root, gitArguments = lints ? '"$1"' : '"$@"' } = place;
  const options = lints ? formatLintOptions(hook, place) : [];
  const launcher = hook.planLauncher(from, hook.isShared);
  return [launcher, 'hook', hook.name, gitArguments, ...options].filter(Boolean).join(' ');
}
