import type { AST } from '@eslint-community/regexpp';
import { matchesWhole } from '../../text/regexp.ts';
import type { Pattern } from '../../text/regexp.ts';
import { findClosingBracket } from '../brackets.ts';
import { CONVENTIONAL_FIELDS, FIELD, RESERVED_FIELDS } from '../fields.ts';
import { field, listFields, EXCLAMATION, optional, text } from '../header-shape.ts';
import type { HeaderShape, Part } from '../header-shape.ts';
import { listMatches, makeExample } from './examples.ts';
import { nameFields, takesWords, UNNAMED_PREFIX } from './name-fields.ts';
import type { DerivedShape } from './name-fields.ts';
import { dropOptionalText, OPTIONAL_SPACE, placeSpaces, simplify } from './spacing.ts';
import { listCapturingGroups, parsePattern, readLiteral } from './syntax.ts';

/** The state of reading one pattern. `patterns` gains an entry for each field that is found. */
interface Reader {
  readonly flags: string;
  readonly names: ReadonlyMap<AST.Element, string>;
  readonly patterns: Record<string, Pattern>;
}

type Group = Pick<AST.Group, 'alternatives'>;

/** The form has fields of these names already. */
const RESERVED_NAMES = [FIELD.header, ...RESERVED_FIELDS, '__proto__'];

const joinSource = (elements: readonly AST.Element[]): string =>
  elements.map((element) => element.raw).join('');

function listNamedGroups(element: AST.Element, reader: Reader): AST.CapturingGroup[] {
  return listCapturingGroups(element).filter((group) => reader.names.has(group));
}

/** The text of an element that is always written the same way. Optional spacing counts. */
function readFixedText(element: AST.Element | undefined): string | undefined {
  if (element?.type !== 'Quantifier') return element && readLiteral(element);
  const literal = readLiteral(element.element);
  if (literal === ' ') return literal;
  return element.min === element.max ? literal?.repeat(Math.min(element.min, 20)) : undefined;
}

function addField(name: string, source: string, reader: Reader): Part {
  let free = RESERVED_NAMES.includes(name) ? `header-${name}` : name;
  for (let count = 2; Object.hasOwn(reader.patterns, free); count++) free = `${name}${count}`;
  reader.patterns[free] = { source, flags: reader.flags };
  return field(free);
}

/** A part that varies and that no named group captures: `nameFields` names it later. */
function readUnnamedField(source: string, reader: Reader): Part[] {
  const pattern = { source, flags: reader.flags };
  const choices = listMatches(pattern);
  const isOneText = choices.length === 1 && choices[0] === makeExample(pattern);
  const isPunctuation = choices.every((each) => /^[ -/:-@[-`{-~]+$/.test(each));
  if (choices[0] && (isOneText || isPunctuation)) return [text(choices[0])];
  return [addField(UNNAMED_PREFIX, source, reader)];
}

/** A named group. Brackets and separators that it captures are written round the field. */
function readNamedField(group: Group, name: string, reader: Reader): Part[] {
  const whole = group.alternatives.map((alternative) => alternative.raw).join('|');
  if (listMatches({ source: whole, flags: reader.flags }).join() === '!') return [EXCLAMATION];
  if (group.alternatives.length > 1) return [addField(name, whole, reader)];
  const elements = [...(group.alternatives[0]?.elements ?? [])];
  const [only] = elements.length === 1 ? elements : [];
  const inner = only?.type === 'Quantifier' && only.min === 0 && only.max === 1 && only.element;
  if (inner && (inner.type === 'Group' || inner.type === 'CapturingGroup'))
    return [optional(...readNamedField(inner, name, reader))];
  let [before, after] = ['', ''];
  while (elements.length > 1 && readFixedText(elements[0]) === ' ')
    before += readFixedText(elements.shift());
  while (elements.length > 1 && /^[ :]$/.test(readFixedText(elements.at(-1)) ?? '')) {
    after = readFixedText(elements.pop()) + after;
  }
  const closing = findClosingBracket(readFixedText(elements[0]));
  if (closing && elements.length > 2 && readFixedText(elements.at(-1)) === closing) {
    before += readFixedText(elements.shift());
    after = readFixedText(elements.pop()) + after;
  }
  // A colon that closes an emoji code belongs to the value.
  if (readFixedText(elements[0]) === ':' && after.startsWith(':')) {
    return [text(before), addField(name, `${joinSource(elements)}:`, reader), text(after.slice(1))];
  }
  return [text(before), addField(name, joinSource(elements), reader), text(after)];
}

/** Of several ways to write a header, the one with the most fields. */
function readFullestAlternative(alternatives: readonly AST.Alternative[], reader: Reader): Part[] {
  const count = ({ elements }: AST.Alternative): number =>
    elements.flatMap((element) => listNamedGroups(element, reader)).length;
  const best = alternatives.reduce((a, b) => (count(b) > count(a) ? b : a));
  const parts = readSequence(best.elements, reader);
  return alternatives.some(({ elements }) => elements.length === 0) ? [optional(...parts)] : parts;
}

/** Whether a group holds a space, a colon, a bracket or `!`, and so is more than a piece of a value. */
function hasSeparator(group: AST.Element): boolean {
  return /[ :]|\\[s([]|^\(\\?!\)$/.test(group.raw.replaceAll('?:', ''));
}

/** The parts for an element that has a shape of its own; undefined for a piece of a value. */
function readShapedElement(element: AST.Element, reader: Reader): Part[] | undefined {
  if (element.type === 'Quantifier') {
    const inner = element.element;
    if (element.min === 0 && readLiteral(inner) === '!') return [EXCLAMATION];
    if (!('alternatives' in inner)) return undefined;
    if (listNamedGroups(inner, reader).length === 0 && !hasSeparator(inner)) return undefined;
    const parts = readShapedElement(inner, reader) ?? readUnnamedField(inner.raw, reader);
    if (element.min > 0) return parts;
    const isExclamation = parts.every((part) => part.kind === 'text' && part.text === '!');
    return isExclamation && parts.length > 0 ? [EXCLAMATION] : [optional(...parts)];
  }
  if (!('alternatives' in element)) return undefined;
  const name = reader.names.get(element);
  const named = listNamedGroups(element, reader);
  // A named group round other named groups is no field itself. A usual field may hold one.
  if (name && named.length <= (CONVENTIONAL_FIELDS.includes(name) ? 2 : 1))
    return readNamedField(element, name, reader);
  if (named.length === 0 && (element.alternatives.length > 1 || !hasSeparator(element)))
    return undefined;
  return readFullestAlternative(element.alternatives, reader);
}

/** The character of an element such as `\(?`, which may be left out. */
function readOptionalCharacter(element: AST.Element | undefined): string | undefined {
  return element?.type === 'Quantifier' && element.min === 0
    ? readLiteral(element.element)
    : undefined;
}

/** Takes `\(?…\)?` off the start of some elements. Its optional brackets are written as a pair. */
function takeLooseBrackets(elements: AST.Element[], reader: Reader): Part[] | undefined {
  const open = readOptionalCharacter(elements[0]) ?? '';
  const close = findClosingBracket(open);
  const end = elements.findIndex((element) => close && readOptionalCharacter(element) === close);
  if (!close || end < 2) return undefined;
  const inner = elements.splice(0, end + 1).slice(1, -1);
  const inside = readSequence(inner, reader, true);
  const parts = [text(open), ...inside, text(close)];
  const mayBeEmpty =
    matchesWhole({ source: joinSource(inner), flags: reader.flags }, '') ||
    listFields(inside).join() === FIELD.scope;
  return mayBeEmpty ? [optional(...parts)] : parts;
}

/**
 * The parts for a run of elements that no named group captures. A run that may be empty, such as
 * `.*`, is a field only where it is `enclosed` by fixed text, as in `\[.*\]`.
 */
function readRun(run: readonly AST.Element[], reader: Reader, enclosed: boolean): Part[] {
  const needed = run.filter((element) => element.type !== 'Quantifier' || element.min > 0);
  const texts = needed.map(readFixedText);
  const repeats = run.some(
    (each) => each.type === 'Quantifier' && each.max > 1 && !readLiteral(each.element),
  );
  const varies = texts.includes(undefined) || (enclosed && repeats);
  return varies ? readUnnamedField(joinSource(run), reader) : [text(texts.join(''))];
}

/** Whether a run at the end of a pattern is the subject, which no group captures. */
function isUncapturedSubject(run: readonly AST.Element[], reader: Reader): boolean {
  return (
    ![...reader.names.values()].includes(FIELD.subject) &&
    takesWords({ source: joinSource(run), flags: reader.flags })
  );
}

/** Reads elements from left to right. `bracketed` says that brackets stand around all of them. */
function readSequence(elements: readonly AST.Element[], reader: Reader, bracketed = false): Part[] {
  const parts: Part[] = [];
  let run: AST.Element[] = [];
  const endRun = (beforeFixedText: boolean): void => {
    const last = parts.findLast((part) => part.kind !== 'text' || part.text !== '');
    const afterFixedText = last === undefined || (last.kind === 'text' && last !== OPTIONAL_SPACE);
    const enclosed = (afterFixedText && beforeFixedText) || isUncapturedSubject(run, reader);
    parts.push(...readRun(run, reader, enclosed));
    run = [];
  };
  const remaining = [...elements];
  for (let element; (element = remaining[0]);) {
    const inBrackets = takeLooseBrackets(remaining, reader);
    if (!inBrackets) remaining.shift();
    if (element.type === 'Assertion') continue;
    const fixed = readFixedText(element);
    // Letters, digits, `#` and `-` are pieces of a value, such as `SHOP-\d+`. Other text separates.
    const separates = fixed !== undefined && !/^[\w#-]+$/.test(fixed);
    const mayBeLeftOut = readOptionalCharacter(element) !== undefined;
    const separator = separates ? [mayBeLeftOut ? OPTIONAL_SPACE : text(fixed)] : undefined;
    const ownParts = inBrackets ?? separator ?? readShapedElement(element, reader);
    if (ownParts) {
      endRun(separates && !mayBeLeftOut);
      parts.push(...ownParts);
    } else run.push(element);
  }
  endRun(bracketed);
  return parts;
}

/**
 * Deals with what touches the subject. A class such as `[^\s-]` only guards its first or last letter,
 * and joins it. A field that would run into it, as in `#7404 on logout`, gets a space.
 */
function setSubjectApart(headerShape: HeaderShape, { patterns, flags }: Reader): Part[] {
  const parts = [...headerShape];
  const findNeighbour = (side: number): [at: number, name: string] => {
    const at = parts.findIndex((part) => part.kind === 'field' && part.name === FIELD.subject);
    const part = at < 0 ? undefined : parts[at + side];
    return [at + side, part?.kind === 'field' ? part.name : ''];
  };
  for (const side of [-1, 1]) {
    const [at, name] = findNeighbour(side);
    const [guard, subject] = [patterns[name], patterns[FIELD.subject]];
    if (!guard || !subject || !name.startsWith(UNNAMED_PREFIX)) continue;
    if (!['a', 'A'].some((letter) => matchesWhole(guard, letter))) continue;
    const sources = [guard.source, `(?:${subject.source})`];
    patterns[FIELD.subject] = { source: (side < 0 ? sources : sources.reverse()).join(''), flags };
    parts.splice(at, 1);
  }
  const [at, name] = findNeighbour(-1);
  const [before, subject] = [patterns[name], patterns[FIELD.subject]];
  const runsOn = before && /\w$/.test(makeExample(before) ?? '');
  return runsOn && subject && matchesWhole(subject, ' a word')
    ? parts.toSpliced(at + 1, 0, text(' '))
    : parts;
}

/** Reads a header pattern as fields and separators. Undefined where it has no field. */
export function deriveShape(pattern: Pattern, names: readonly string[]): DerivedShape | undefined {
  const tree = parsePattern(pattern);
  if (!tree) return undefined;
  const groups = listCapturingGroups(tree);
  // The parser goes by the groups' own names as soon as one has a name.
  const byName = groups.some((group) => group.name !== null);
  const named = groups.flatMap((group, index) => {
    const name = byName ? group.name : names[index];
    return name && names.includes(name) ? [[group, name] as const] : [];
  });
  const reader: Reader = { flags: pattern.flags, names: new Map(named), patterns: {} };
  const spacedShape = placeSpaces(
    dropOptionalText(readFullestAlternative(tree.alternatives, reader)),
  );
  const headerShape = setSubjectApart(simplify(spacedShape), reader);
  return listFields(headerShape).length > 0
    ? nameFields({ headerShape, patterns: reader.patterns })
    : undefined;
}
