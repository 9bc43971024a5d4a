/** A number of rows for each part of the form. */
export interface Heights {
  readonly status: number;
  readonly focusedField: number;
  readonly choices: number;
  /** The fields that do not have the focus, by name. Only a long subject takes more than one row. */
  readonly idleFields: ReadonlyMap<string, number>;
  /** The rows under each field, by the field's name. */
  readonly problems: ReadonlyMap<string, number>;
  readonly preview: number;
  /** Beside the fields, these are the rows that the diff has beyond theirs. */
  readonly diff: number;
  /** The diff again, where hunks are open below the fields. It then matters as a list does. */
  readonly hunks: number;
  /** Beside the diff: the rows below the preview that name the marked files. */
  readonly markedFiles: number;
  readonly madeCommits: number;
  readonly guidance: number;
  readonly notices: number;
  readonly keyHints: number;
  /** The blank rows between the parts. */
  readonly gapAfterStatus: number;
  readonly gapBeforePreview: number;
  readonly gapBeforeDiff: number;
  readonly gapBeforeFooter: number;
}

/** A diff in fewer rows would show a file's name and next to nothing of it. */
export const MIN_DIFF_ROWS = 4;

type SinglePart = Exclude<keyof Heights, 'idleFields' | 'problems'>;

/**
 * Shares the window's rows among the parts of the form, which each want some. The steps below run
 * in order of importance until the rows are used up, so the last ones give way first in a short
 * window. `wanted.idleFields` is in order of importance too.
 */
export function shareHeight(
  height: number,
  wanted: Heights,
  focus: string,
  headerHeight: number,
): Heights {
  const given = {
    status: 0,
    focusedField: 0,
    choices: 0,
    idleFields: new Map<string, number>(),
    problems: new Map<string, number>(),
    preview: 0,
    diff: 0,
    hunks: 0,
    markedFiles: 0,
    madeCommits: 0,
    guidance: 0,
    notices: 0,
    keyHints: 0,
    gapAfterStatus: 0,
    gapBeforePreview: 0,
    gapBeforeDiff: 0,
    gapBeforeFooter: 0,
  };
  let left = height;
  const takeRows = (had: number, goal: number): number => {
    const more = Math.max(0, Math.min(goal - had, left));
    left -= more;
    return had + more;
  };
  const grow = (part: SinglePart, most = Infinity): void => {
    given[part] = takeRows(given[part], Math.min(wanted[part], most));
  };
  const growField = (part: 'idleFields' | 'problems', name: string, most = Infinity): void => {
    const goal = Math.min(wanted[part].get(name) ?? 0, most);
    given[part].set(name, takeRows(given[part].get(name) ?? 0, goal));
  };

  // The least that a person needs in order to type.
  grow('focusedField', 1);
  grow('choices', 1);
  grow('hunks', 3);
  growField('problems', focus, 2);
  grow('keyHints');
  grow('notices');

  // Some room to work in the focused field.
  grow('focusedField', 4);
  grow('choices', 6);
  grow('hunks', 10);
  growField('problems', focus, 5);

  // The rest of the form, in short.
  for (const name of wanted.idleFields.keys()) {
    growField('idleFields', name, 1);
    growField('problems', name, 3);
  }
  grow('preview', Math.min(headerHeight, 4));
  grow('status');
  grow('gapBeforeFooter');
  grow('gapBeforePreview');
  grow('gapAfterStatus');

  // A changed line of the diff, below a blank row and the file's name.
  if (left >= MIN_DIFF_ROWS) grow('diff', MIN_DIFF_ROWS);

  // Every part at its full height.
  for (const name of [focus, ...wanted.idleFields.keys()]) growField('problems', name);
  grow('madeCommits', 1);
  grow('choices', 12);
  grow('focusedField', 8);
  for (const name of wanted.idleFields.keys()) growField('idleFields', name);
  grow('preview', 5);
  grow('diff', 2 * MIN_DIFF_ROWS);
  grow('preview', 8);
  grow('focusedField');
  grow('preview');
  grow('guidance');
  grow('madeCommits');

  // The diff takes what is left, and shares that only with a long list.
  grow('hunks');
  grow('diff', given.diff + Math.floor(left / 2));
  grow('choices');
  grow('diff');
  return given;
}
