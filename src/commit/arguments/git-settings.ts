import { FLAGS, JOINED_OPTIONS, VALUE_OPTIONS } from './git-options.ts';
import { scan } from './scan.ts';
import type { ScannedArguments, ScannedOption } from './scan.ts';

/** git's options that give the message, or say how it is edited. cz-ink carries these out itself. */
const FOR_THE_MESSAGE = ['message', 'file', 'reuse-message', 'reedit-message', 'template', 'edit'];
/** cz-ink reads the file itself, and gives git the paths. */
const PATHSPEC_FILE = ['pathspec-from-file', 'pathspec-file-nul'];
const STATUS_FORMATS = ['short', 'porcelain', 'long'];
/** These belong to one run, and are not saved with its draft. */
const NOT_REPEATED = [
  ...FOR_THE_MESSAGE,
  ...PATHSPEC_FILE,
  ...STATUS_FORMATS,
  'dry-run',
  'null',
  'cleanup',
  'fixup',
  'squash',
];
/** Together with the paths, these choose what is committed. */
const FILE_OPTIONS = ['all', 'include', 'only', 'patch', 'interactive'];
const FOR_ONE_COMMIT = [...FILE_OPTIONS, 'amend', 'reset-author', 'allow-empty'];
const OF_LATER_GIT = ['unified', 'inter-hunk-context'];

/** What the options of `git commit` say about a commit, apart from its message. */
export interface GitSettings {
  readonly signoff: boolean;
  /** The values of `--trailer`. */
  readonly trailers: readonly string[];
  readonly amend: boolean;
  /** `-a` */
  readonly all: boolean;
  /** `-i` */
  readonly include: boolean;
  /** `-o` */
  readonly only: boolean;
  /** `-p` or `--interactive`: git will ask what to commit. */
  readonly interactive: boolean;
  readonly paths: readonly string[];
  readonly allowEmpty: boolean;
  /** False with `--no-verify`, which skips the commit-msg hook. */
  readonly verify: boolean;
  /** `-v` or `--no-verbose`. Without either, `commit.verbose` decides. */
  readonly verbose?: boolean;
  /** True where git only reports what it would commit. */
  readonly dryRun: boolean;
  /** The options that are passed on to `git commit`, as they were typed. */
  readonly forGit: readonly string[];
  /** The options that a draft keeps for `--retry`, one word each. */
  readonly repeatable: readonly string[];
}

/** The options that are in effect. A `--no-author` must not undo the author that `-C` brings. */
function dropUndone(options: readonly ScannedOption[]): ScannedOption[] {
  const isUndone = (name: string, at: number): boolean =>
    ['author', 'date'].includes(name) &&
    options.slice(at).some((later) => later.name === name && later.negated);
  return options.filter(({ name }, at) => !isUndone(name, at));
}

const toOneWord = ({ name, value, words }: ScannedOption): string =>
  words.length > 1 ? `--${name}=${value}` : (words[0] ?? '');

/** Reads git's options. `options` holds those of a scanned command line that are not cz-ink's own. */
export function readGitSettings(
  { has, last, values }: ScannedArguments,
  options: readonly ScannedOption[],
  paths: readonly string[],
): GitSettings {
  const effective = dropUndone(options);
  // An old git refuses --no-trailer, so it gets to see that one.
  const isCarriedOut = ({ name, negated }: ScannedOption): boolean =>
    [...FOR_THE_MESSAGE, ...PATHSPEC_FILE, 'signoff'].includes(name) ||
    (name === 'trailer' && !negated);
  return {
    signoff: has('signoff'),
    trailers: values('trailer').filter(Boolean),
    amend: has('amend'),
    all: has('all'),
    include: has('include'),
    only: has('only'),
    interactive: has('patch', 'interactive'),
    paths,
    allowEmpty: has('allow-empty'),
    verify: last('verify')?.negated !== true,
    verbose: last('verbose') && !last('verbose')?.negated,
    dryRun: has('dry-run', 'null') || last(...STATUS_FORMATS)?.negated === false,
    forGit: effective.filter((option) => !isCarriedOut(option)).flatMap(({ words }) => words),
    repeatable: effective.filter(({ name }) => !NOT_REPEATED.includes(name)).map(toOneWord),
  };
}

function parseGitSettings(words: readonly string[], paths: readonly string[] = []): GitSettings {
  const scanned = scan(words);
  return readGitSettings(scanned, scanned.options, paths);
}

/** Settings with some options put before their own, so that their own win. */
export function prependOptions(
  words: readonly string[],
  settings: GitSettings,
  paths = settings.paths,
): GitSettings {
  return {
    ...parseGitSettings([...words, ...settings.repeatable], paths),
    dryRun: settings.dryRun,
    forGit: [...parseGitSettings(words).forGit, ...settings.forGit],
  };
}

function dropOptions(
  words: readonly string[],
  drops: (option: ScannedOption) => boolean,
): string[] {
  return scan(words).options.flatMap((option) => (drops(option) ? [] : toOneWord(option)));
}

/** The options without those that choose what is committed, such as `-a`. */
export function dropSelection(words: readonly string[]): string[] {
  return dropOptions(words, ({ name }) => FILE_OPTIONS.includes(name));
}

/** The options without those that git may not know: a misspelt one, or one of a later git. */
export function dropUnknown(words: readonly string[]): string[] {
  const known = [...VALUE_OPTIONS, ...FLAGS, ...JOINED_OPTIONS].filter(
    (name) => !OF_LATER_GIT.includes(name),
  );
  return dropOptions(
    words,
    ({ name, negated }) => !known.includes(name) || (negated && name === 'trailer'),
  );
}

/** The settings for a further commit in the same run: without what belongs to one commit alone. */
export function toNextCommit({ repeatable }: GitSettings): GitSettings {
  return parseGitSettings(dropOptions(repeatable, ({ name }) => FOR_ONE_COMMIT.includes(name)));
}

/** Whether some settings choose what is committed, and do not just take what is staged. */
export function hasSelection({ repeatable, paths }: GitSettings): boolean {
  return paths.length > 0 || dropSelection(repeatable).length < repeatable.length;
}
