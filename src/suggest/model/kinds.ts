/** What a file is for, as far as its path tells. */
export type FileKind =
  'ci' | 'lock' | 'changelog' | 'test' | 'manifest' | 'docs' | 'config' | 'auxiliary' | 'source';

const PATTERNS: readonly (readonly [FileKind, RegExp])[] = [
  [
    'ci',
    /^(\.github\/(workflows|actions)\/|\.(circleci|buildkite)\/|\.gitlab-ci|\.travis|azure-pipelines|jenkinsfile)/i,
  ],
  ['lock', /(\.lockb?|-lock\.(json|yaml)|shrinkwrap\.json|\bgo\.sum)$/],
  [
    'changelog',
    /(^|\/)((change_?log|changes|history|news|release[-_]?notes)\.(md|rst|txt|adoc)$|(changelog|changes|news)$|(\.changeset|changelog\.d|newsfragments)\/)/i,
  ],
  [
    'test',
    /(^|\/)(_*(tests?|specs?|e2e|fixtures?|mocks|snapshots|testdata)_*\/|test_)|[._-](test|spec)\.\w+$/i,
  ],
  [
    'manifest',
    /(^|\/)(package\.json|cargo\.toml|go\.mod|pyproject\.toml|requirements\.txt|pom\.xml|gemfile|composer\.json)$/i,
  ],
  // These hold a package's version too.
  [
    'manifest',
    /(^|\/)(_*version_*(\.\w+)?|__about__\.py|setup\.(py|cfg)|(chart|pubspec)\.yaml|mix\.exs|gradle\.properties|build\.gradle(\.kts)?|[^/]*\.(gemspec|podspec|csproj))$/i,
  ],
  ['docs', /^(docs?|documentation|website)\/|\.(mdx?|rst|adoc)$|(^|\/)(readme|licen[sc]e)$/i],
  [
    'config',
    /^\.|\/\.[^/]*$|\.config\.\w+$|tsconfig|^[^/]*\.(json5?|ya?ml|toml)$|(make|docker)file$/i,
  ],
  ['auxiliary', /^(scripts|playgrounds?|examples?|samples?|demos?|bench(marks?)?)\//i],
];

/** The kind of the file at a path. */
export function classifyPath(path: string): FileKind {
  return PATTERNS.find(([, pattern]) => pattern.test(path))?.[0] ?? 'source';
}

/** The types to expect from the kinds of file alone. */
export interface UsualTypes {
  /** The probability of each type, by its name in Conventional Commits. */
  readonly shares: Readonly<Record<string, number>>;
  /** Why the first of them leads, where the kinds of file decide. */
  readonly reason?: string;
}

/** The first kind in this table that a change has decides. */
const USUAL_TYPES_BY_KIND: Readonly<Record<FileKind, UsualTypes>> = {
  source: { shares: { fix: 0.42, feat: 0.28, chore: 0.14, refactor: 0.13, perf: 0.03 } },
  test: { shares: { test: 0.85, chore: 0.1, fix: 0.05 }, reason: 'only tests' },
  auxiliary: { shares: { chore: 0.55, docs: 0.15, test: 0.15, build: 0.15 } },
  ci: { shares: { ci: 0.8, chore: 0.2 }, reason: 'only CI files' },
  manifest: { shares: { chore: 0.6, build: 0.3, fix: 0.1 } },
  lock: { shares: { chore: 0.6, build: 0.3, fix: 0.1 } },
  config: { shares: { chore: 0.7, build: 0.3 } },
  docs: { shares: { docs: 0.96, chore: 0.04 }, reason: 'only documentation' },
  changelog: { shares: { docs: 0.55, chore: 0.45 } },
};
const KINDS = Object.keys(USUAL_TYPES_BY_KIND) as FileKind[];

/** The types that Conventional Commits projects usually give a change of these kinds of file. */
export function findUsualTypes(kinds: ReadonlySet<FileKind>): UsualTypes {
  const usual = USUAL_TYPES_BY_KIND[KINDS.find((kind) => kinds.has(kind)) ?? 'source'];
  return kinds.size === 1 ? usual : { shares: usual.shares };
}
