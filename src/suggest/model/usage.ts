import type { ChangeTraits } from './features.ts';
import type { Signal } from './regression.ts';
import { Tally } from '../tally.ts';

const RECENT_COMMITS = 20;
const RECENT_COMMITS_OF_FILE = 4;
const RECENT_COMMITS_OF_KINDS = 10;

type RecordedCommit = Pick<ChangeTraits, 'kindList'> & { readonly value: string };

/** Remembers which values of one field, the type or the scope, the earlier commits had. */
export class FieldUsage {
  /** Each value's place in the list of scores, in the order of first use. */
  readonly places = new Map<string, number>();
  private readonly commits: RecordedCommit[] = [];
  /** The commits that touched each file and folder. */
  private readonly commitsByPath = new Map<string, RecordedCommit[]>();

  /** Gives a value a place if it has none yet, and returns that place. */
  addValue(value: string): number {
    if (!this.places.has(value)) this.places.set(value, this.places.size);
    return this.places.get(value) ?? 0;
  }

  /** Records a commit that is newer than all before it. */
  record({ files, kindList }: ChangeTraits, value: string): void {
    const commit = { value, kindList };
    this.commits.push(commit);
    for (const path of new Set(files.flatMap(({ prefixes }) => prefixes))) {
      const commits = this.commitsByPath.get(path) ?? [];
      commits.push(commit);
      this.commitsByPath.set(path, commits);
    }
  }

  /** How many commits touched a file or folder. The root is `''`. */
  countCommits(path: string): number {
    return (path === '' ? this.commits : (this.commitsByPath.get(path) ?? [])).length;
  }

  /** Signals for the values of the last commits, and of the last commits to the same files. */
  listSignals({ files, kindList }: ChangeTraits): Signal[] {
    const [recent, sameFile, sameFileAndKinds] = [new Tally(), new Tally(), new Tally()];
    for (const { value } of this.commits.slice(-RECENT_COMMITS)) recent.add(value);
    for (const { prefixes } of files) {
      const commits = this.commitsByPath.get(prefixes.at(-1) ?? '') ?? [];
      for (const { value } of commits.slice(-RECENT_COMMITS_OF_FILE)) sameFile.add(value);
      const alike = commits.filter((commit) => commit.kindList === kindList);
      for (const { value } of alike.slice(-RECENT_COMMITS_OF_KINDS)) sameFileAndKinds.add(value);
    }
    return Object.entries({ recent, sameFile, sameFileAndKinds }).flatMap(([name, tally]) =>
      [...tally].map(([value, count]) => ({
        candidate: this.places.get(value) ?? 0,
        name,
        amount: Math.sqrt(count / (tally.total + 1)),
      })),
    );
  }

  /** The commits to the same files or, for a new file, to its folder. Each file gives its last `limit`. */
  private findSimilar({ files }: ChangeTraits, limit = Infinity): Set<RecordedCommit> {
    const similar = new Set<RecordedCommit>();
    for (const { prefixes } of files) {
      const [file, folder] = [-1, -2].map((at) => this.commitsByPath.get(prefixes.at(at) ?? ''));
      for (const commit of (file ?? folder ?? []).slice(-limit)) similar.add(commit);
    }
    return similar;
  }

  /** A signal for a value that all of the last similar commits had. It grows with their number. */
  listUnanimous(change: ChangeTraits): Signal[] {
    const similar = [...this.findSimilar(change, RECENT_COMMITS_OF_KINDS)];
    const [value, ...others] = new Set(similar.map((commit) => commit.value));
    if (value === undefined || others.length > 0) return [];
    const amount = Math.log(Math.min(similar.length, RECENT_COMMITS_OF_KINDS));
    return [{ candidate: this.places.get(value) ?? 0, name: 'unanimous', amount }];
  }

  /** Gives "like 6 earlier commits" for each value that over a third of the similar commits had. */
  explainValues(change: ChangeTraits): Map<string, string> {
    const counts = new Tally();
    for (const commit of this.findSimilar(change)) counts.add(commit.value);
    return new Map(
      [...counts]
        .filter(([, count]) => count > 1 && count > counts.total / 3)
        .map(([value, count]) => [value, `like ${count} earlier commits`]),
    );
  }
}
