const FENCE = /^\s*(?:```|~~~)/;
const BULLET = /^\s*(?:[-*+•]|\d+[.)]) +/;
const QUOTE = /^(?:> ?)+/;
const TABLE_OR_ADDRESS = /^\|.*\|\s*$|^[\w-]+: .*>\s*$/;
/** At the start of a line, these would read as a comment, a list item or a footer. */
const BAD_START = /^(?:#|[-*+>] |\d+[.)] |[\w-]+: |BREAKING )/;
const IDEOGRAPH = /[\u3041-\u30fa\u3400-\u9fff]/;

/** Whether a line may break before `at`: after a space, or between ideographs outside a URL. */
function canBreak(line: string, at: number, from: number): boolean {
  const next = line[at] ?? ' ';
  if (line[at - 1] === ' ') return next !== ' ';
  if (!IDEOGRAPH.test(next) || line.charCodeAt(at - 1) < 0x3000) return false;
  const word = line.slice(Math.max(from, at - 300), at);
  return !word.slice(word.lastIndexOf(' ') + 1).includes('://');
}

/** Where the next line starts, if this one starts at `from` and has `room` characters. */
function breakAfter(line: string, from: number, room: number): number {
  let end = from + Math.max(room, 1);
  while (line[end] === ' ') end++;
  if (end >= line.length) return line.length;
  let poor: number | undefined;
  for (let at = end; at > from; at--) {
    if (!canBreak(line, at, from)) continue;
    if (!BAD_START.test(line.slice(at, at + 40))) return at;
    poor ??= at;
  }
  if (poor !== undefined) return poor;
  while (end < line.length && !canBreak(line, end, from)) end++;
  return end;
}

function wrapLine(line: string, width: number, lead: string, hanging: string): string {
  const lines: string[] = [];
  for (let from = lead.length, indent = lead; from < line.length; indent = hanging) {
    const next = breakAfter(line, from, width - indent.length);
    lines.push(indent + line.slice(from, next).trimEnd());
    from = next;
  }
  return lines.join('\n');
}

/**
 * Breaks the lines of prose that are longer than `width`, counted as commitlint counts. List items
 * hang; code, tables and single words such as URLs stay whole. Lines are never joined.
 */
export function wrap(text: string, width: number | undefined): string {
  if (!width || text.length <= width) return text;
  const lines = text.split('\n');
  if (lines.every((line) => line.length <= width)) return text;
  let fenced = false;
  let itemIndent = 0;
  const wrapped = lines.map((line) => {
    if (FENCE.test(line)) fenced = !fenced;
    if (fenced || line === '') return line;
    const indent = line.length - line.trimStart().length;
    const code = line.startsWith('\t') || indent >= itemIndent + 4;
    const bullet = code ? undefined : BULLET.exec(line)?.[0];
    if (bullet) itemIndent = bullet.length;
    else if (indent === 0) itemIndent = 0;
    if (line.length <= width || code || TABLE_OR_ADDRESS.test(line)) return line;
    if (bullet) return wrapLine(line, width, bullet, ' '.repeat(bullet.length)) || line;
    if (indent > 1 && itemIndent === 0) return line;
    const lead = QUOTE.exec(line)?.[0] ?? line.slice(0, indent);
    return wrapLine(line, width, lead, lead) || line;
  });
  return wrapped.join('\n');
}
