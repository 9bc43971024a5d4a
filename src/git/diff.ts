import { Failure } from '../text/failure.ts';
import { runGit } from './run.ts';

/** The change to read, and what to leave out. */
export interface DiffRequest {
  readonly cwd: string;
  /** The arguments of `git diff` that select the change, such as `['HEAD', '--', 'a.txt']`. */
  readonly selection: readonly string[];
  /** Patterns from the root. One without a slash applies in every folder. */
  readonly ignore?: readonly string[];
  readonly maxLength?: number;
}

const LOCK_FILES = [
  '*.lock',
  '*.lockb',
  '*.lockfile',
  '*-lock.json',
  '*-lock.yaml',
  '*.lock.json',
  'npm-shrinkwrap.json',
  'go.sum',
];
const MOST_READ = 4 * 1024 * 1024;
const LEAST_A_FILE = 400;
const CUT = '[cut short]\n';
/** Keeps the user's settings from changing the format or showing what an ignored file holds. */
const PLAIN = [
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--no-relative',
  '--submodule=short',
  '--unified=3',
];

function toExclusions(pattern: string): string[] {
  const fromRoot = `:(top,exclude)${pattern.replace(/^\.?\//, '')}`;
  if (/\/./.test(pattern)) return [fromRoot];
  const name = pattern.replace(/\/$/, '');
  return [fromRoot, `:(top,exclude)*/${name}`, `:(top,exclude)*/${name}/*`];
}

/** Shares the room out, so that one large file does not crowd out the rest. */
function shorten(files: readonly string[], maxLength: number): string {
  const shown = files.slice(0, Math.max(1, Math.floor(maxLength / LEAST_A_FILE)));
  if (files.join('').length <= maxLength) return files.join('');
  const rest = shown.length < files.length ? '[more files left out]\n' : '';
  let room = maxLength - rest.length;
  let share = room;
  for (const [at, length] of shown
    .map((file) => file.length)
    .sort((a, b) => a - b)
    .entries()) {
    share = Math.floor(room / (shown.length - at));
    if (length > share) break;
    room -= length;
  }
  const cut = (file: string): string =>
    `${file.slice(0, Math.max(0, share - CUT.length - 1))}\n${CUT}`;
  return shown.map((file) => (file.length > share ? cut(file) : file)).join('') + rest;
}

/** A bounded diff for a model, without lock files, binaries and ignored paths. It may be empty. */
export async function readDiff(request: DiffRequest): Promise<string> {
  const { cwd, selection, ignore = [], maxLength = 24_000 } = request;
  const split = selection.includes('--') ? selection.indexOf('--') : selection.length;
  const chosen = selection.slice(split + 1);
  const paths = [
    ...(chosen.length > 0 ? chosen : [':/']),
    ...[...LOCK_FILES, ...ignore].filter(Boolean).flatMap(toExclusions),
  ];
  const { status, stdout, stderr } = await runGit(
    // Literal pathspecs, which the environment can turn on, would void the exclusions.
    [
      '--no-literal-pathspecs',
      '-c',
      'core.quotePath=false',
      'diff',
      ...PLAIN,
      ...selection.slice(0, split),
      '--',
      ...paths,
    ],
    { cwd, maxBytes: MOST_READ },
  );
  if (status !== 0) throw new Failure(`git could not show the change: ${stderr.split('\n')[0]}`);
  const files = stdout
    .split(/(?<=\n)(?=diff --git )/)
    .filter((file) => !/\nBinary files .* differ\n$/.test(file));
  return shorten(files, maxLength);
}
