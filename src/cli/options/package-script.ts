// Package managers do not all hand a script's arguments on as they were meant.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../system/files.ts';
import { Failure } from '../../text/failure.ts';

/** The options that change a commit without a trace in the form, or whose loss would puzzle. */
const FLAGS = (
  'amend all signoff allow-empty reset-author dry-run verify edit retry repeat print ai autofix ' +
  'from-history'
).split(' ');
const VALUED =
  'message type scope subject body breaking issue field alias author trailer fixup squash'.split(
    ' ',
  );

/** The user's command was `npm run commit -- …`, and pnpm or Yarn has handed npm's `--` on. */
function dropSeparator(args: readonly string[]): readonly string[] {
  const { npm_config_user_agent: agent = '', npm_lifecycle_event: script } = process.env;
  const at = args.indexOf('--');
  if (at < 0 || !script || !/^(pnpm|yarn)\//.test(agent)) return args;
  const next = args[at + 1] ?? '';
  const isNpms = next.startsWith('-') || at === 0;
  return isNpms && !existsSync(next) ? args.toSpliced(at, 1) : args;
}

/** The settings of npm's own files. npm puts those in the environment too. */
function readNpmrcs(): string {
  const { env } = process;
  const files = [
    join(env.npm_config_local_prefix ?? '', '.npmrc'),
    env.npm_config_userconfig,
    env.npm_config_globalconfig,
  ];
  return files.map((file) => file && readText(file)).join('\n');
}

/**
 * Fails where npm has taken our options for its own, which it does without a `--` before them.
 * PowerShell removes that `--`. npm leaves such options in the environment.
 */
function refuseSwallowedOptions(args: readonly string[]): void {
  const { env } = process;
  const isOwnScript = /(?:^|&& *)"?cz-ink\b/.test(env.npm_lifecycle_script ?? 'cz-ink');
  if (!env.npm_config_user_agent?.startsWith('npm/') || !isOwnScript) return;
  const readValue = (name: string): string | undefined =>
    env[`npm_config_${name.replaceAll('-', '_')}`];
  const found = [...FLAGS, ...VALUED].filter((name) => readValue(name) !== undefined);
  const settings = found.length > 0 ? readNpmrcs() : '';
  const names = found.filter((name) => !new RegExp(`^\\s*${name}\\s*=`, 'm').test(settings));
  // npm stores `--no-verify` as an empty value.
  const options = names
    .map((name) => (readValue(name) === '' ? `--no-${name}` : `--${name}`))
    .filter((option) => !args.includes(option));
  if (options.length === 0) return;
  const start =
    env.npm_command === 'exec'
      ? 'npm exec cz-ink'
      : `npm run ${env.npm_lifecycle_event ?? 'commit'}`;
  const isWhole = args.length === 0 && names.every((name) => FLAGS.includes(name));
  throw new Failure(
    `npm kept ${options.join(' ')} for itself, since no -- reached it. PowerShell drops a -- that has no quotes.\n` +
      (isWhole
        ? `Run: ${start} "--" ${options.join(' ')}`
        : `Put the options after: ${start} "--"`),
  );
}

/** The arguments as the user meant them. It throws a Failure where a package manager has lost some. */
export function repairScriptArguments(args: readonly string[]): readonly string[] {
  // A hook inherits the environment of the script that started git.
  if (args[0] === 'hook' || process.env.GIT_INDEX_FILE !== undefined) return args;
  refuseSwallowedOptions(args);
  return dropSeparator(args);
}
