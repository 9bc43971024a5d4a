/** The levels of a release, from the lowest to the highest. */
const LEVELS = ['none', 'patch', 'minor', 'major'] as const;

export type ReleaseLevel = (typeof LEVELS)[number];

export type ReleaseToolName = 'semantic-release' | 'release-please';

/** A commit that exists, or a message that is still being written. */
export interface ReleaseCommit {
  readonly message: string;
  /** The full id of a commit that exists. A revert cancels the commit whose id it names. */
  readonly id?: string;
  /** Its files, from the root. In a monorepo, release-please needs these or the id. */
  readonly paths?: readonly string[];
}

/** A place where the release tool reads something else than the author probably means. */
export interface ReleaseWarning {
  readonly rule: string;
  readonly field: string;
  readonly message: string;
  /** The text at fault, as it stands in the message. */
  readonly excerpt?: string;
  /** What the repair does, and the whole message after it. */
  readonly repair?: { readonly label: string; readonly text: string };
}

/** What one message causes by itself. */
export interface MessageRelease {
  readonly level: ReleaseLevel;
  readonly warnings: readonly ReleaseWarning[];
}

/** What a release tool makes of some commits, as plain JSON. */
export interface ReleaseReport {
  /** Without a tool, there are only the warnings that apply in every project, and no level to show. */
  readonly tool?: ReleaseToolName;
  /** Why the project's release tool could not be asked, as a sentence to show. */
  readonly problem?: string;
  /** The tool's major version, where the project has not installed it and cz-ink assumes one. */
  readonly assumedVersion?: string;
  /** The level of all the commits together. */
  readonly level: ReleaseLevel;
  /** One for each commit, in the order given. */
  readonly messages: readonly MessageRelease[];
}

/** The way to a project's release tool. */
export interface ReleaseService {
  /** Analyzes commits, which are given oldest first. Undefined where there is no release tool. */
  analyze(commits: readonly ReleaseCommit[]): Promise<ReleaseReport | undefined>;
  close(): void;
}

/** Looks for one fault in a message. `findLevel` asks the tool about another text in its place. */
export type ReleaseCheck = (question: {
  readonly tool: ReleaseToolName;
  readonly message: string;
  readonly level: ReleaseLevel;
  readonly findLevel: (message: string) => Promise<ReleaseLevel>;
}) => Promise<ReleaseWarning | undefined> | ReleaseWarning | undefined;

/** A release tool, with the project's config loaded. */
export interface ReleaseTool {
  readonly assumedVersion?: string;
  /** The release that some commits cause together. They are given oldest first. */
  readonly findLevel: (commits: readonly ReleaseCommit[]) => Promise<ReleaseLevel>;
  /** The checks that apply to this tool alone. */
  readonly checks: readonly ReleaseCheck[];
}

/** Whether `a` is a smaller release than `b`. */
export function isLower(a: ReleaseLevel, b: ReleaseLevel): boolean {
  return LEVELS.indexOf(a) < LEVELS.indexOf(b);
}

/** The highest of some levels. A value that is no level counts as "none". */
export function findHighest(levels: readonly unknown[]): ReleaseLevel {
  return LEVELS.findLast((level) => levels.includes(level)) ?? 'none';
}

/** A level as part of a sentence: "a minor release", or "no release". */
export function describeLevel(level: ReleaseLevel): string {
  return level === 'none' ? 'no release' : `a ${level} release`;
}
