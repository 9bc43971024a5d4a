/** What a file is for, as far as its path tells. */
export type Kind = 'ci' | 'lock' | 'changelog' | 'test' | 'manifest' | 'docs' | 'config' | 'source';

const PATTERNS: readonly (readonly [Kind, RegExp])[] = [
  [
    'ci',
    /^(\.github\/(workflows|actions)\/|\.(circleci|buildkite)\/|\.gitlab-ci|\.travis|azure-pipelines|jenkinsfile)/i,
  ],
  ['lock', /(\.lockb?|-lock\.(json|yaml)|shrinkwrap\.json|\bgo\.sum)$/],
  ['changelog', /(^|\/)(changelog(\.md)?$|\.changeset\/)/i],
  [
    'test',
    /(^|\/)(_*(tests?|specs?|e2e|fixtures?|mocks|snapshots|testdata)_*\/|test_)|[._-](test|spec)\.\w+$/i,
  ],
  [
    'manifest',
    /(^|\/)(package\.json|cargo\.toml|go\.mod|pyproject\.toml|requirements\.txt|pom\.xml|gemfile|composer\.json)$/i,
  ],
  ['docs', /^(docs?|documentation|website)\/|\.(mdx?|rst|adoc)$|(^|\/)(readme|licen[sc]e)$/i],
  [
    'config',
    /^\.|\/\.[^/]*$|\.config\.\w+$|tsconfig|^[^/]*\.(json5?|ya?ml|toml)$|(make|docker)file$/i,
  ],
];

/** The kind of the file at a path. */
export function classifyPath(path: string): Kind {
  return PATTERNS.find(([, pattern]) => pattern.test(path))?.[0] ?? 'source';
}

/** The types to expect from the kinds of file alone, each with its probability. */
export interface UsualTypes {
  readonly reason: string;
  readonly shares: ReadonlyMap<string, number>;
}

const makeUsualTypes = (reason: string, shares: Record<string, number>): UsualTypes => ({
  reason,
  shares: new Map(Object.entries(shares)),
});

/** The types that Conventional Commits projects usually give a change of these kinds of file. */
export function findUsualTypes(kinds: ReadonlySet<Kind>): UsualTypes {
  if (kinds.has('source') || kinds.size === 0) {
    const reason = kinds.size === 0 ? 'a usual type' : 'source files staged';
    return makeUsualTypes(reason, { fix: 0.4, feat: 0.35, refactor: 0.15, chore: 0.1 });
  }
  if (kinds.has('test')) return makeUsualTypes('tests staged', { test: 0.8, chore: 0.1, fix: 0.1 });
  if (kinds.has('ci')) return makeUsualTypes('CI files staged', { ci: 0.8, chore: 0.2 });
  if (kinds.has('manifest') || kinds.has('lock')) {
    return makeUsualTypes('package files staged', { chore: 0.5, build: 0.4, fix: 0.1 });
  }
  if (kinds.has('config')) return makeUsualTypes('settings staged', { chore: 0.7, build: 0.3 });
  return makeUsualTypes('documentation staged', { docs: 0.9, chore: 0.1 });
}
