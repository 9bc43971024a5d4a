import { trimBlankLines } from '../text/lines.ts';
import { getValue } from './answers.ts';
import type { Answers } from './answers.ts';
import { tidy } from './cleanup.ts';
import { FIELD } from './fields.ts';
import { writeHeader } from './header.ts';
import { writeIssues } from './issues.ts';
import type { CommitPipeline } from './pipeline.ts';
import type { Style } from './style.ts';
import { addTrailers } from './trailers.ts';
import { wrap } from './wrap.ts';

/** The parts of a message, each as it is committed. */
export interface Sections {
  readonly header: string;
  readonly body: string;
  readonly note: string;
  readonly issues: string;
}

const joined = (parts: readonly string[], glue: string): string => parts.filter(Boolean).join(glue);

/** Writes each part of the message. */
export function writeSections(answers: Answers, style: Style): Sections {
  const lines = (name: string): string => {
    const typed = getValue(answers, name);
    return trimBlankLines(
      style.lineBreak ? typed.replaceAll(style.lineBreak, '\n') : typed,
    ).trimEnd();
  };
  const extras = style.extras.map(({ name, prefix }) => {
    const answer = getValue(answers, name);
    return answer && joined([prefix, answer], ' ');
  });
  const breaking = lines(FIELD.breaking);
  return {
    header: writeHeader(answers, style),
    body: joined([wrap(lines(FIELD.body), style.bodyWidth), ...extras], '\n'),
    note: breaking && wrap(`${style.noteKeywords[0]}: ${breaking}`, style.footerWidth),
    issues: writeIssues(lines(FIELD.issues), style),
  };
}

/** The message that some sections make. */
export function joinSections({ header, body, note, issues }: Sections, style: Style): string {
  const footer = joined([note, issues], '\n');
  return (
    header +
    (body && (style.blankBeforeBody ? '\n\n' : '\n') + body) +
    (footer && (style.blankBeforeFooter ? '\n\n' : '\n') + footer)
  );
}

/** A message as it will be at the end of its route. */
export function finish(message: string, pipeline: CommitPipeline): string {
  return addTrailers(pipeline.tidied ? tidy(message) : message, pipeline.trailers ?? []);
}

/** The message for some answers, with no final line break. */
export function compose(answers: Answers, style: Style, pipeline: CommitPipeline = {}): string {
  return finish(answers.verbatim ?? joinSections(writeSections(answers, style), style), pipeline);
}
