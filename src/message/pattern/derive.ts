import type { AST } from '@eslint-community/regexpp';
import { matchesWhole } from '../../text/regexp.ts';
import type { Pattern } from '../../text/regexp.ts';
import { CONVENTIONAL_FIELDS, FIELD, RESERVED_FIELDS } from '../fields.ts';
import { field, listFields, MARK, optional, text } from '../layout.ts';
import type { Layout, Part } from '../layout.ts';
import { listMatches, makeExample } from './examples.ts';
import { capturesIn, parsePattern, readLiteral } from './syntax.ts';

/** A header pattern, read as a layout. */
export interface Derived {
  readonly layout: Layout;
  /** By field: the part of the pattern that its value must match. */
  readonly patterns: Readonly<Record<string, Pattern>>;
}

interface Reader {
  readonly flags: string;
  readonly names: ReadonlyMap<AST.CapturingGroup, string>;
  readonly patterns: Record<string, Pattern>;
}

/** The form has fields of these names already. */
const RESERVED = [FIELD.header, ...RESERVED_FIELDS, '__proto__'];
const BRACKETS = new Map([...'([{<【（'].map((open, index) => [open, ')]}>】）'[index]]));

const joinSource = (elements: readonly AST.Element[]): string =>
  elements.map((element) => element.raw).join('');

function namedIn(element: AST.Element, reader: Reader): AST.CapturingGroup[] {
  return capturesIn(element).filter((group) => reader.names.has(group));
}

/** The text of an element that is always written the same way. Optional spacing counts. */
function fixedText(element: AST.Element | undefined): string | undefined {
  if (element?.type !== 'Quantifier') return element && readLiteral(element);
  const literal = readLiteral(element.element);
  if (literal === ' ') return literal;
  return element.min === element.max ? literal?.repeat(Math.min(element.min, 20)) : undefined;
}

function addField(name: string, source: string, reader: Reader): Part {
  let free = RESERVED.includes(name) ? `header-${name}` : name;
  for (let count = 2; Object.hasOwn(reader.patterns, free); count++) free = `${name}${count}`;
  reader.patterns[free] = { source, flags: reader.flags };
  return field(free);
}

/** A part that varies and that no named group captures: it is named for what it looks like. */
function unnamedField(source: string, reader: Reader): Part[] {
  const pattern = { source, flags: reader.flags };
  const example = makeExample(pattern) ?? '';
  const choices = listMatches(pattern);
  if (choices.length === 1 && choices[0] === example) return [text(example)];
  if (choices.length > 0 && choices.every((each) => /^[ -/:-@[-`{-~]+$/.test(each))) {
    return [text(choices[0] ?? '')];
  }
  const wordy = matchesWhole(pattern, 'word');
  const emoji = !wordy && ['✨', '🐛', ':bug:'].some((each) => matchesWhole(pattern, each));
  const taken = [...reader.names.values(), ...Object.keys(reader.patterns)];
  const likely = [
    emoji && 'emoji',
    /\d/.test(example) && 'ticket',
    matchesWhole(pattern, 'a few more words') && FIELD.subject,
    choices.includes('feat') && FIELD.type,
  ].find((name) => name && !taken.includes(name));
  return [addField(likely || 'part', source, reader)];
}

/** A named group. Brackets and separators that it captures are written round the field. */
function namedField(group: AST.CapturingGroup, name: string, reader: Reader): Part[] {
  const whole = group.alternatives.map((alternative) => alternative.raw).join('|');
  if (listMatches({ source: whole, flags: reader.flags }).join() === '!') return [MARK];
  if (group.alternatives.length > 1) return [addField(name, whole, reader)];
  const elements = [...(group.alternatives[0]?.elements ?? [])];
  const [only] = elements;
  if (elements.length === 1 && only?.type === 'Quantifier' && only.min === 0 && only.max === 1) {
    const inner = only.element;
    if (inner.type === 'Group' || inner.type === 'CapturingGroup') {
      return [
        optional(...namedField({ ...group, alternatives: inner.alternatives }, name, reader)),
      ];
    }
  }
  let [before, after] = ['', ''];
  while (elements.length > 1 && fixedText(elements[0]) === ' ')
    before += fixedText(elements.shift());
  while (elements.length > 1 && /^[ :]$/.test(fixedText(elements.at(-1)) ?? '')) {
    after = fixedText(elements.pop()) + after;
  }
  const closing = BRACKETS.get(fixedText(elements[0]) ?? '');
  if (closing && elements.length > 2 && fixedText(elements.at(-1)) === closing) {
    before += fixedText(elements.shift());
    after = fixedText(elements.pop()) + after;
  }
  // A colon that closes an emoji code belongs to the value.
  if (fixedText(elements[0]) === ':' && after.startsWith(':')) {
    return [text(before), addField(name, `${joinSource(elements)}:`, reader), text(after.slice(1))];
  }
  return [text(before), addField(name, joinSource(elements), reader), text(after)];
}

/** Of several ways to write a header, the one with the most fields. */
function richest(alternatives: readonly AST.Alternative[], reader: Reader): Part[] {
  const count = ({ elements }: AST.Alternative): number =>
    elements.flatMap((element) => namedIn(element, reader)).length;
  const best = alternatives.reduce((a, b) => (count(b) > count(a) ? b : a));
  const parts = sequence(best.elements, reader);
  return alternatives.some(({ elements }) => elements.length === 0) ? [optional(...parts)] : parts;
}

/** The parts for an element that has a shape of its own; undefined for a piece of a value. */
function partsFor(element: AST.Element, reader: Reader): Part[] | undefined {
  if (element.type === 'Assertion') return [];
  if (element.type === 'Quantifier') {
    const inner = element.element;
    if (element.min === 0 && readLiteral(inner) === '!') return [MARK];
    if (!('alternatives' in inner)) return undefined;
    const spaced = /[ :]|\\[s([]/.test(inner.raw.replaceAll('?:', ''));
    if (namedIn(inner, reader).length === 0 && !spaced && !/^\((\?:)?\\?!\)$/.test(inner.raw)) {
      return undefined;
    }
    const parts = partsFor(inner, reader) ?? unnamedField(inner.raw, reader);
    if (element.min > 0) return parts;
    const marks = parts.every((part) => part.kind === 'text' && part.text === '!');
    return marks && parts.length > 0 ? [MARK] : [optional(...parts)];
  }
  if (!('alternatives' in element)) return undefined;
  const name = element.type === 'CapturingGroup' ? reader.names.get(element) : undefined;
  const named = namedIn(element, reader);
  if (element.type === 'CapturingGroup' && name) {
    const core = CONVENTIONAL_FIELDS.includes(name);
    const wraps = named.slice(1).length > 0 && (!core || named.length > 2);
    if (!wraps) return namedField(element, name, reader);
  }
  if (named.length === 0 && element.alternatives.length > 1) return undefined;
  return richest(element.alternatives, reader);
}

function sequence(elements: readonly AST.Element[], reader: Reader): Part[] {
  const parts: Part[] = [];
  let run: AST.Element[] = [];
  const endRun = (): void => {
    const needed = run.filter((element) => element.type !== 'Quantifier' || element.min > 0);
    const texts = needed.map(fixedText);
    if (texts.every((each) => each !== undefined)) parts.push(text(texts.join('')));
    else parts.push(...unnamedField(joinSource(run), reader));
    run = [];
  };
  elements.forEach((element, index) => {
    const fixed = fixedText(element);
    const separates = fixed !== undefined && !/^[\w#-]+$/.test(fixed);
    if (separates) {
      endRun();
      const mayBeLeftOut = element.type === 'Quantifier' && element.min === 0;
      const next = elements[index + 1];
      const wanted = index > 0 && next && !/^(\(\?:|\()*(\\[()\]]|[:!$])/.test(next.raw);
      const last = parts.findLast((part) => part.kind !== 'text' || part.text !== '');
      if (!mayBeLeftOut) parts.push(text(fixed));
      else if (wanted && last?.kind === 'optional') {
        // An optional space after an optional part comes and goes with it.
        parts[parts.lastIndexOf(last)] = optional(...last.parts, text(fixed));
      } else if (wanted) parts.push(text(fixed));
      return;
    }
    // What stands before is read first, so that fields are named in order.
    if (namedIn(element, reader).length > 0) endRun();
    const shaped = partsFor(element, reader);
    if (!shaped) return void run.push(element);
    endRun();
    parts.push(...shaped);
  });
  endRun();
  return parts;
}

/** Joins neighbouring texts, and drops optional parts that hold nothing to fill in. */
function simplify(layout: Layout): Part[] {
  const parts: Part[] = [];
  for (const part of layout) {
    const last = parts.at(-1);
    if (part.kind === 'optional') {
      const inner = simplify(part.parts);
      if (inner.some((each) => each.kind !== 'text')) parts.push(optional(...inner));
    } else if (part.kind !== 'text') parts.push(part);
    else if (last?.kind === 'text') parts.splice(-1, 1, text(last.text + part.text));
    else if (part.text !== '') parts.push(part);
  }
  return parts;
}

/** Reads a header pattern as fields and separators. Undefined where it has no field. */
export function deriveLayout(pattern: Pattern, names: readonly string[]): Derived | undefined {
  const tree = parsePattern(pattern);
  if (!tree) return undefined;
  const groups = capturesIn(tree);
  // The parser goes by the groups' own names as soon as one has a name.
  const byName = groups.some((group) => group.name !== null);
  const named = groups.flatMap((group, index) => {
    const name = byName ? group.name : names[index];
    return name && names.includes(name) ? [[group, name] as const] : [];
  });
  const reader: Reader = { flags: pattern.flags, names: new Map(named), patterns: {} };
  const layout = simplify(richest(tree.alternatives, reader));
  return listFields(layout).length > 0 ? { layout, patterns: reader.patterns } : undefined;
}
