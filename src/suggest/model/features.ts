import type { ChangedPaths } from '../../changes/changed-file.ts';
import { memoizeLast } from '../../system/memoize.ts';
import { addWordSpaces } from '../segments.ts';
import { classifyPath } from './kinds.ts';
import type { FileKind } from './kinds.ts';
import { samplePaths } from './paths.ts';
import type { PathTraits } from './paths.ts';

/** What is read from the files of a change. */
export interface ChangeTraits {
  /** All of the files, or an even sample of many. */
  readonly files: readonly PathTraits[];
  readonly kinds: ReadonlySet<FileKind>;
  /** The kinds as one text, such as `source,test`. */
  readonly kindList: string;
  /** Whether it has source files, or no files at all. */
  readonly isCode: boolean;
  /** Whether the change creates source files, and does not merely move them. */
  readonly addsSource: boolean;
  readonly features: readonly string[];
}

const MAX_SUBJECT_WORDS = 20;

/** Reads a change's paths, or a sample of many. */
export function describeChange(
  { paths, added = [], deleted = [] }: ChangedPaths,
  readPath: (path: string) => PathTraits,
): ChangeTraits {
  const files = samplePaths(paths).map(readPath);
  const kinds = new Set(files.map(({ kind }) => kind));
  const kindList = [...kinds].sort().join();
  const size = Math.ceil(Math.log2(paths.length + 1));
  const features = new Set(['always', `kinds:${kindList}`, `size:${size}`, `${kindList}:${size}`]);
  for (const { kind, prefixes } of files) {
    features.add(`kind:${kind}`);
    for (const prefix of prefixes) features.add(`path:${prefix}`);
  }
  const addedKinds = samplePaths(added).map(classifyPath);
  const shape = added.length > deleted.length ? 'grows' : 'moves';
  for (const kind of addedKinds) features.add(`${shape}:${kind}`);
  if (deleted.length > added.length) features.add('shrinks');
  const addsSource = shape === 'grows' && addedKinds.includes('source');
  const isCode = kinds.has('source') || kinds.size === 0;
  return { files, kinds, kindList, isCode, addsSource, features: [...features] };
}

/** The words of a subject in lower case and without endings, so that `fixes` is `fix`. */
export const listStems = memoizeLast((subject: string): readonly string[] => {
  const words = addWordSpaces(subject.toLowerCase()).match(/\p{L}[\p{L}\p{M}\p{N}']*/gu) ?? [];
  return words
    .slice(0, MAX_SUBJECT_WORDS)
    .map((word) =>
      word.replace(/(?<=...)(ing|ed|es|e|(?<!s)s)$/, '').replace(/(?<=..)(.)\1$/, '$1'),
    );
});

/** The features of a subject: its words, and which of them comes first. */
export function listSubjectFeatures(subject: string): string[] {
  const stems = listStems(subject);
  return stems.length === 0 ? [] : [`first:${stems[0]}`, ...new Set(stems)];
}
