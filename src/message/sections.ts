import { splitFirstLine, trimBlankLines } from '../text/lines.ts';
import { getOriginalValue, getValue, isChanged } from './answers.ts';
import type { Answers, OriginalMessage, Range } from './answers.ts';
import { FIELD } from './fields.ts';
import { isRefusal, updateHeader } from './header.ts';
import type { Style } from './style.ts';
import { wrap } from './wrap.ts';
import { divideIssues, moveTrailersLast, writeIssueLines } from './write-issues.ts';

/** The parts of a message, top to bottom, each as it is committed. Any of them may be empty. */
export interface Sections {
  readonly header: string;
  readonly body: string;
  /** Footer lines that stand above the breaking note. Only an original message can have these. */
  readonly issuesAbove: string;
  /** The breaking note, with its keyword. */
  readonly note: string;
  readonly issues: string;
}

type SectionName = Exclude<keyof Sections, 'header'>;

const SECTION_NAMES: readonly SectionName[] = ['body', 'issuesAbove', 'note', 'issues'];

/** A section as it stood in the original message. */
interface OldSection {
  readonly text: string;
  /** The line breaks and blank lines above it. */
  readonly gap: string;
}

/** The sections of an original message. One that it lacks has no text and no gap. */
function readOldSections(original: OriginalMessage | undefined): Record<SectionName, OldSection> {
  const text = original?.text ?? '';
  const { body = [], breaking = [], issues = [] } = original?.ranges ?? {};
  // The note starts with its keyword, which is no part of the field.
  const [note] = breaking.map(([from, to]): Range => [
    text.lastIndexOf('\n', text.lastIndexOf(':', from - 1)) + 1,
    to,
  ]);
  const isAbove = ([from]: Range): boolean => note !== undefined && from < note[0];
  let end = splitFirstLine(text)[0].length;
  const readNext = ([from, to]: Range = [end, end]): OldSection => {
    const gap = text.slice(end, from);
    end = to;
    return { text: text.slice(from, to), gap };
  };
  return {
    body: readNext(body[0]),
    issuesAbove: readNext(issues.find(isAbove)),
    note: readNext(note),
    issues: readNext(issues.find((range) => !isAbove(range))),
  };
}

/** A field's typed text, with the configured stand-in for a line break replaced in its new lines. */
function readTypedText(answers: Answers, name: string, { lineBreak }: Style): string {
  const typed = trimBlankLines(getValue(answers, name)).trimEnd();
  if (name !== FIELD.body && isRefusal(typed)) return '';
  if (!lineBreak || !typed.includes(lineBreak)) return typed;
  const old = new Set(getOriginalValue(answers.original, name).split('\n'));
  const lines = typed
    .split('\n')
    .map((line) => (old.has(line) ? line : line.replaceAll(lineBreak, '\n')));
  return trimBlankLines(lines.join('\n')).trimEnd();
}

/** Wraps the lines of a text that the user has written or changed, and no others. */
function wrapNewLines(text: string, old: string, width: number | undefined, style: Style): string {
  const oldLines = new Set(old.split('\n'));
  return wrap(text, width, { ...style, keeps: (line) => oldLines.has(line) });
}

function writeBody(answers: Answers, old: string, style: Style): string {
  const body = isChanged(answers, FIELD.body)
    ? wrapNewLines(readTypedText(answers, FIELD.body, style), old, style.bodyWidth, style)
    : old;
  const extras = style.extras.map(({ name, prefix }) => {
    const answer = getValue(answers, name);
    return answer && [prefix, answer].filter(Boolean).join(' ');
  });
  return [body, ...extras].filter(Boolean).join('\n');
}

function writeNote(answers: Answers, old: string, style: Style): string {
  if (!isChanged(answers, FIELD.breaking)) return old;
  const text = readTypedText(answers, FIELD.breaking, style);
  const oldText = getOriginalValue(answers.original, FIELD.breaking);
  const keyword = old.slice(0, old.length - oldText.length) || `${style.noteKeywords[0]}: `;
  return text && wrapNewLines(keyword + text, old, style.footerWidth, style);
}

const hasBlankLine = (gap: string): boolean => gap.indexOf('\n') !== gap.lastIndexOf('\n');

/** Writes each part of the message. A part whose field has not changed keeps its original bytes. */
export function writeSections(answers: Answers, style: Style): Sections {
  const old = readOldSections(answers.original);
  const header = updateHeader(answers, style);
  const body = writeBody(answers, old.body.text, style);
  const note = writeNote(answers, old.note.text, style);
  if (!isChanged(answers, FIELD.issues)) {
    return { header, body, issuesAbove: old.issuesAbove.text, note, issues: old.issues.text };
  }
  const typed = readTypedText(answers, FIELD.issues, style);
  const [above, below] = divideIssues(typed, old.issuesAbove.text, old.issues.text);
  const issuesAbove = writeIssueLines(above, old.issuesAbove.text, style);
  const followsNote = note !== '' && !hasBlankLine(old.issues.gap);
  const issues = writeIssueLines(below, old.issues.text, style);
  const orderedIssues = moveTrailersLast(issues, old.issues.text, followsNote);
  return { header, body, issuesAbove, note, issues: orderedIssues };
}

/** What stands above a section that is new, or whose upper neighbour has come or gone. */
function chooseGap(name: SectionName, previous: keyof Sections, style: Style): string {
  if (name === 'body') return style.blankBeforeBody ? '\n\n' : '\n';
  const startsFooter = previous === 'header' || previous === 'body';
  return startsFooter && style.blankBeforeFooter ? '\n\n' : '\n';
}

/** Joins sections into a message. The blank lines between an original's sections stay as they were. */
export function joinSections(sections: Sections, style: Style, original?: OriginalMessage): string {
  const old = readOldSections(original);
  let message = sections.header;
  let previous: keyof Sections = 'header';
  let oldPrevious: keyof Sections = 'header';
  for (const name of SECTION_NAMES) {
    const { gap } = old[name];
    if (sections[name] !== '') {
      const keepsGap = gap !== '' && (previous === oldPrevious || hasBlankLine(gap));
      message += (keepsGap ? gap : chooseGap(name, previous, style)) + sections[name];
      previous = name;
    }
    if (gap !== '') oldPrevious = name;
  }
  return message;
}
