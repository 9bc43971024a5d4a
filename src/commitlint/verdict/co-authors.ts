import { getOriginalValue, getValue } from '../../message/answers.ts';
import type { Answers } from '../../message/answers.ts';
import { FIELD } from '../../message/fields.ts';
import { LEVEL } from './verdict.ts';
import type { Problem } from './verdict.ts';

/** The name of the problem for an `@name` in Issues that was not completed. */
export const CO_AUTHOR_RULE = 'co-author';

/** Refuses each `@name` that was typed in Issues and not completed, since it would credit nobody. */
export function findUnfinishedCoAuthors(answers: Answers): Problem[] {
  const oldLines = getOriginalValue(answers.original, FIELD.issues).split('\n');
  const typed = getValue(answers, FIELD.issues)
    .split('\n')
    .filter((line) => !oldLines.includes(line));
  return typed.flatMap((line): Problem[] => {
    const name = /(?:^|\d[,;]) *(@[^#]*)$/.exec(line)?.[1]?.trim();
    const message = `"${name}" is not a co-author yet: complete it, or write "Co-authored-by: Name <address>"`;
    return name === undefined
      ? []
      : [
          {
            rule: CO_AUTHOR_RULE,
            level: LEVEL.error,
            field: FIELD.issues,
            message,
            isOwnCheck: true,
          },
        ];
  });
}
