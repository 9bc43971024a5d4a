import { listStems } from './features.ts';

function indexByStem(wordsByType: Readonly<Record<string, string>>): Map<string, string> {
  return new Map(
    Object.entries(wordsByType).flatMap(([type, words]) =>
      listStems(words).map((stem) => [stem, type] as const),
    ),
  );
}

/** Verbs that point to a type when they start a subject. */
const VERBS = indexByStem({
  feat: 'add allow create enable expose implement introduce let offer provide show support',
  fix: "avoid catch correct don't ensure fix guard handle prevent repair resolve respect restore stop",
  refactor:
    'extract inline merge move refactor rename reorganize replace restructure simplify split',
  perf: 'cache optimize optimise speed',
  docs: 'clarify describe document explain mention reword',
  test: 'cover test',
  chore: 'bump clean pin release tidy upgrade',
  style: 'format indent reformat',
  revert: 'revert undo',
});

/** Words that point to a type anywhere in a subject. */
const CLUES = indexByStem({
  fix: 'broken bug correctly crash incorrect leak properly race regression wrong',
  perf: 'faster performance',
  docs: 'documentation jsdoc readme',
  chore: 'dependencies deps',
});

/** The Conventional Commits type that an English subject points to by its first verb, or by a clue. */
export function findTypeInSubject(subject: string): string | undefined {
  const stems = listStems(subject);
  return VERBS.get(stems[0] ?? '') ?? stems.map((stem) => CLUES.get(stem)).find(Boolean);
}
