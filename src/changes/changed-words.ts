import { diffArrays } from 'diff';
import type { DiffLine, FileDiff } from './file-diff.ts';

/** A part of a line's text: its first index, and the one after its last. */
export type ChangedSpan = readonly [start: number, end: number];

/** A word, a run of spaces, or any other character with its accents. */
const TOKEN = /[\p{L}\p{M}\p{N}_]+| +|.(?:\p{M}|\p{Emoji_Modifier}|\u200d.)*/gsu;
/** Two lines with more changed words than this are not versions of each other. */
const MAX_CHANGED_TOKENS = 24;
const MIN_SHARE_KEPT = 0.4;

const spansByLine = new WeakMap<DiffLine, readonly ChangedSpan[]>();

function compareLines(
  removed: string,
  added: string,
): [removed: ChangedSpan[], added: ChangedSpan[]] {
  const [oldTokens, newTokens] = [removed.match(TOKEN) ?? [], added.match(TOKEN) ?? []];
  const parts = diffArrays(oldTokens, newTokens, { maxEditLength: MAX_CHANGED_TOKENS }) ?? [];
  const kept = parts.flatMap((part) => (part.added || part.removed ? [] : part.value));
  const measure = (text: string): number => text.replaceAll(' ', '').length;
  if (measure(kept.join('')) < MIN_SHARE_KEPT * Math.min(measure(removed), measure(added)))
    return [[], []];
  const listSpans = (side: 'removed' | 'added', text: string): ChangedSpan[] => {
    const spans: ChangedSpan[] = [];
    let at = 0;
    for (const part of parts) {
      if ((part.added || part.removed) && !part[side]) continue;
      const start = at;
      at += part.value.join('').length;
      if (!part[side]) continue;
      // Changed words with only spaces between them are one span.
      const last = spans.at(-1);
      if (last && text.slice(last[1], start).trim() === '') spans.splice(-1, 1, [last[0], at]);
      else spans.push([start, at]);
    }
    return spans;
  };
  return [listSpans('removed', removed), listSpans('added', added)];
}

/** The parts of a changed line that differ from its counterpart. Lines that have little in common have none. */
export function findChangedWords({ lines }: FileDiff, lineIndex: number): readonly ChangedSpan[] {
  const line = lines[lineIndex];
  const other = lines[line?.counterpart ?? -1];
  if (!line || !other) return [];
  if (!spansByLine.has(line)) {
    const [removed, added] = line.kind === 'removed' ? [line, other] : [other, line];
    const spans = compareLines(removed.text, added.text);
    spansByLine.set(removed, spans[0]).set(added, spans[1]);
  }
  return spansByLine.get(line) ?? [];
}
