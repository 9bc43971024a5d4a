// Both versions of @semantic-release/commit-analyzer are installed under an alias, and have no types.
declare module 'commit-analyzer-*' {
  export function analyzeCommits(options: object, context: object): Promise<unknown>;
}
