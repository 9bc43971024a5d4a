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
export interface ReleaseAnalysis {
  readonly tool: ReleaseToolName;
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
  analyze(commits: readonly ReleaseCommit[]): Promise<ReleaseAnalysis | undefined>;
  close(): void;
}

/** A release tool, with the project's config loaded. */
export interface ReleaseTool {
  readonly assumedVersion?: string;
  /** The release that some commits cause together. They are given oldest first. */
  readonly findLevel: (commits: readonly ReleaseCommit[]) => Promise<ReleaseLevel>;
  /** The result of each check that applies to this tool alone. */
  findOwnWarnings(message: string): Promise<(ReleaseWarning | undefined)[]>;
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
