// How release-please reads a message. The tests hold this to the real tool.
import { parser } from '@conventional-commits/parser';

/** One change that release-please finds in a message. A message may hold several. */
export interface ChangelogEntry {
  readonly type: string;
  readonly scope: string | undefined;
  readonly isBreaking: boolean;
  /** The version that a `Release-As` footer asks for. */
  readonly releaseAs: string | undefined;
}

interface Node {
  readonly type: string;
  readonly value?: string;
  readonly children?: readonly Node[];
}

const NESTED_COMMIT = /BEGIN_NESTED_COMMIT([^]*?)(?:END_NESTED_COMMIT|(?=BEGIN_NESTED_COMMIT)|$)/g;
/** The blank line before a paragraph that release-please takes for a commit of its own. */
const BEFORE_NEXT_COMMIT =
  /\r?\n\r?\n(?=(?:feat|fix|docs|style|refactor|perf|test|build|ci|chore|revert)(?:\(.*?\))?: )/;

const listLeaves = (node: Node): Node[] => node.children?.flatMap(listLeaves) ?? [node];

const findValue = (leaves: readonly Node[], type: string): string | undefined =>
  leaves.find((leaf) => leaf.type === type)?.value;

const joinText = (leaves: readonly Node[]): string =>
  leaves
    .filter(({ type }) => type === 'text' || type === 'newline')
    .map(({ value }) => value)
    .join('');

function parseTree(text: string): readonly Node[] | undefined {
  try {
    return (parser(text) as Node).children;
  } catch {
    return undefined;
  }
}

/** A footer such as `fix(ui): x` is read again, as a message of its own. */
function readFooter(leaves: readonly Node[]): ChangelogEntry[] {
  if (leaves[0]?.type !== 'type') return [];
  const parts = leaves.map(({ type, value = '' }) => {
    if (type === 'scope') return `(${value})`;
    if (type === 'separator') return value === ':' ? ': ' : '';
    return type === 'whitespace' ? '' : value;
  });
  return readCommit(parts.join(''));
}

function readCommit(text: string): ChangelogEntry[] {
  const tree = parseTree(text);
  if (!tree) return [];
  const listParts = (type: string): Node[][] =>
    tree.filter((node) => node.type === type).map(listLeaves);
  const [summary, body] = [listParts('summary')[0] ?? [], listParts('body')[0] ?? []];
  const footers = listParts('footer');
  // Each mark of a breaking change replaces the note of the one before, even with an empty note.
  const notes = [summary, body].flatMap((leaves) => {
    const at = leaves.findIndex(({ type }) => type === 'breaking-change');
    return at < 0 ? [] : joinText(leaves.slice(at));
  });
  for (const leaves of footers) {
    if (findValue(leaves, 'breaking-change')?.includes('BREAKING'))
      notes.push(leaves.at(-1)?.value ?? '');
  }
  const releaseAs = footers.find(
    (leaves) => findValue(leaves, 'type')?.toLowerCase() === 'release-as',
  );
  const entry = {
    type: findValue(summary, 'type') ?? '',
    scope: findValue(summary, 'scope'),
    isBreaking: Boolean(notes.at(-1)) || /BREAKING-CHANGE:\s*\S/.test(joinText(body)),
    releaseAs: releaseAs?.at(-1)?.value,
  };
  return [entry, ...footers.flatMap(readFooter)];
}

/** The changes that release-please finds in a message. It skips a part that it cannot parse. */
export function readChangelogEntries(message: string): ChangelogEntry[] {
  const nested = [...message.matchAll(NESTED_COMMIT)].map(([, text = '']) => text);
  const paragraphs = message.replace(NESTED_COMMIT, '').split(BEFORE_NEXT_COMMIT);
  return [...paragraphs, ...nested].flatMap(readCommit);
}
