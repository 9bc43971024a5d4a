// Package managers do not all hand a script's arguments on as they were meant.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../system/files.ts';
import { Failure } from '../../system/failure.ts';

/** The options that change a commit without a trace in the form, or whose loss would puzzle. */
const FLAGS = (
  'amend all signoff allow-empty reset-author dry-run verify edit retry repeat print ai autofix ' +
  'from-history'
).split(' ');
const VALUE_OPTIONS =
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

/** Whether one of npm's own files has a setting. npm puts those in the environment too. */
function isInNpmrc(name: string): boolean {
  const { env } = process;
  const files = [
    join(env.npm_config_local_prefix ?? '', '.npmrc'),
    env.npm_config_userconfig,
    env.npm_config_globalconfig,
  ];
  return files.some((file) =>
    new RegExp(`^\\s*${name}\\s*=`, 'm').test(readText(file ?? '') ?? ''),
  );
}

/** The npm command that has started this run, where its script runs one of these programs. */
function findNpmCommand(programs: readonly string[]): string | undefined {
  const { env } = process;
  const script = env.npm_lifecycle_script ?? 'cz-ink';
  const program = new RegExp(`(?:^|&& *)"?(${programs.join('|')})\\b`).exec(script)?.[1];
  if (!env.npm_config_user_agent?.startsWith('npm/') || !program) return undefined;
  return env.npm_command === 'exec'
    ? `npm exec ${program}`
    : `npm run ${env.npm_lifecycle_event ?? 'commit'}`;
}

/**
 * A notice for `npm run commit -s`, where npm reads `-s` as `--silent`. It is no error, since the
 * user may have meant just that.
 */
export function describeKeptSignoff(): string | undefined {
  if (process.env.npm_config_loglevel !== 'silent' || isInNpmrc('loglevel')) return undefined;
  const command = findNpmCommand(['cz-ink', 'cz', 'git-cz', 'git cz']);
  return command && `npm kept -s for itself, as --silent. To sign off, run: ${command} "--" -s`;
}

/**
 * Fails where npm has taken our options for its own, which it does without a `--` before them.
 * PowerShell removes that `--`. npm leaves such options in the environment.
 */
function refuseSwallowedOptions(args: readonly string[]): void {
  const { env } = process;
  const start = findNpmCommand(['cz-ink']);
  if (!start) return;
  const readValue = (name: string): string | undefined =>
    env[`npm_config_${name.replaceAll('-', '_')}`];
  const found = [...FLAGS, ...VALUE_OPTIONS].filter((name) => readValue(name) !== undefined);
  const names = found.filter((name) => !isInNpmrc(name));
  // npm stores `--no-verify` as an empty value.
  const options = names
    .map((name) => (readValue(name) === '' ? `--no-${name}` : `--${name}`))
    .filter((option) => !args.includes(option));
  if (options.length === 0) return;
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
