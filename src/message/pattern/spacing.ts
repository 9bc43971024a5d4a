import { endsWithOpeningBracket } from '../brackets.ts';
import { optional, text } from '../header-shape.ts';
import type { HeaderShape, Part } from '../header-shape.ts';

/** Stands for a space that the pattern allows and does not require, until `placeSpaces` decides. */
export const OPTIONAL_SPACE: Part = text(' ');

/** The text that a run of parts gives when all of its fields are filled, with `x` for each field. */
function formatSample(parts: HeaderShape): string {
  return parts
    .map((part) => {
      if (part === OPTIONAL_SPACE) return '';
      if (part.kind === 'optional') return formatSample(part.parts);
      return part.kind === 'text' ? part.text : part.kind === 'exclamation' ? '!' : 'x';
    })
    .join('');
}

const dropOptional = (parts: HeaderShape): Part[] =>
  parts.filter(({ kind }) => kind !== 'optional');

/** Whether a person would write a space between two stretches of a header. */
function wantsSpace(before: string, after: string): boolean {
  if (before === '' || before.endsWith(' ') || endsWithOpeningBracket(before)) return false;
  // A scope's bracket follows the type directly, while a bracket after the subject stands apart.
  if (after.startsWith('(')) return !/^\(x\)(?:[!:]| ?x)/.test(after) || /[:\]]$/.test(before);
  return /^[^\s:!)\]}>,.]/.test(after);
}

/**
 * Decides on each optional space. One that is next to an optional part comes and goes with that
 * part, so that no header has a space at either end or two in a row.
 */
export function placeSpaces(headerShape: HeaderShape, outerBefore = '', outerAfter = ''): Part[] {
  const done: Part[] = [];
  const left = headerShape.filter((part) => part.kind !== 'text' || part.text !== '');
  for (let part = left.shift(); part; part = left.shift()) {
    const [before, after] = [outerBefore + formatSample(done), formatSample(left) + outerAfter];
    const [last, next] = [done.at(-1), left[0]];
    if (part.kind === 'optional') done.push(optional(...placeSpaces(part.parts, before, after)));
    else if (part !== OPTIONAL_SPACE) done.push(part);
    else if (!wantsSpace(before, after)) continue;
    else if (
      last?.kind === 'optional' &&
      /(?:^| )$/.test(outerBefore + formatSample(dropOptional(done)))
    )
      done.splice(-1, 1, optional(...last.parts, text(' ')));
    else if (next?.kind === 'optional' && isSetApart(left))
      left.splice(0, 1, optional(text(' '), ...next.parts));
    else done.push(text(' '));
  }
  return done;
}

/** Whether the first required one of some parts needs no space before it, or brings its own. */
function isSetApart(parts: HeaderShape): boolean {
  const required = dropOptional(parts);
  return required[0] === OPTIONAL_SPACE || !wantsSpace('x', formatSample(required));
}

/** Joins neighbouring texts, and drops optional parts that hold nothing to fill in. */
export function simplify(headerShape: HeaderShape): Part[] {
  const parts: Part[] = [];
  for (const part of headerShape) {
    const last = parts.at(-1);
    if (part.kind === 'optional') {
      const inner = simplify(part.parts);
      const [only] = inner;
      if (inner.length === 1 && only?.kind === 'optional') parts.push(only);
      else if (inner.some((each) => each.kind !== 'text')) parts.push(optional(...inner));
    } else if (part.kind !== 'text') parts.push(part);
    else if (last?.kind === 'text') parts.splice(-1, 1, text(last.text + part.text));
    else if (part.text !== '') parts.push(part);
  }
  return parts;
}

/**
 * Drops the optional parts that are fixed text alone, such as `(?:Revert )?`. One that is all that
 * stands between two fields is always written, or they would run together.
 */
export function dropOptionalText(headerShape: HeaderShape): Part[] {
  return headerShape.flatMap((part, at) => {
    if (part.kind !== 'optional') return [part];
    const inner = dropOptionalText(part.parts);
    if (inner.some(({ kind }) => kind !== 'text')) return [optional(...inner)];
    const before = formatSample(dropOptional(headerShape.slice(0, at)));
    const after = formatSample(headerShape.slice(at + 1));
    const isSeparator = /^[\s\p{P}|]+$/u.test(formatSample(inner));
    return isSeparator && before.endsWith('x') && after.startsWith('x') ? inner : [];
  });
}
