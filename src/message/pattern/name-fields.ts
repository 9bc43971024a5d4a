import { matchesWhole } from '../../text/regexp.ts';
import type { Pattern } from '../../text/regexp.ts';
import { endsWithOpeningBracket } from '../brackets.ts';
import { FIELD } from '../fields.ts';
import { field, formatHeader, listFields, optional } from '../header-shape.ts';
import type { HeaderShape, Part } from '../header-shape.ts';
import { listMatches, makeExample } from './examples.ts';

/** A header pattern, read as a shape. */
export interface DerivedShape {
  readonly headerShape: HeaderShape;
  /** For each field, the part of the pattern that its value must match. */
  readonly patterns: Readonly<Record<string, Pattern>>;
}

/** The provisional name of a field that no named group captures starts with this. */
export const UNNAMED_PREFIX = '?';

/** An unnamed field, with the fixed text on either side of it. */
interface UnnamedField {
  readonly id: string;
  readonly pattern: Pattern;
  readonly before: string;
  readonly after: string;
}

/** Whether a pattern takes a sentence. */
export function takesWords(pattern: Pattern): boolean {
  const sentences = ['a few more words', 'A few more words', 'A few more words than that.'];
  return sentences.some((each) => matchesWhole(pattern, each));
}

const takesWord = (pattern: Pattern): boolean =>
  ['word', 'WORD', 'Word'].some((each) => matchesWhole(pattern, each));

const isEmoji = ({ pattern }: UnnamedField): boolean =>
  !takesWord(pattern) &&
  (['✨', '🐛', ':bug:'].some((each) => matchesWhole(pattern, each)) ||
    /^(?:\p{Extended_Pictographic}|:\w+:$)/u.test(makeExample(pattern) ?? ''));

const isTicket = ({ pattern }: UnnamedField): boolean =>
  !takesWord(pattern) &&
  (/\d/.test(makeExample(pattern) ?? '') || matchesWhole(pattern, 'ABC-123'));

const isSubject = ({ pattern, before }: UnnamedField): boolean =>
  takesWords(pattern) && !endsWithOpeningBracket(before);

const listsUsualTypes = ({ pattern }: UnnamedField): boolean =>
  listMatches(pattern).some((word) => /^(?:feat|feature|fix|bugfix|chore)$/i.test(word));

const standsLikeType = ({ pattern, before, after }: UnnamedField): boolean =>
  !before.endsWith('(') &&
  (/^[(:]/.test(after) || listMatches(pattern).length > 1) &&
  (takesWord(pattern) || listMatches(pattern).length > 1);

function listUnnamedFields({ headerShape, patterns }: DerivedShape): UnnamedField[] {
  const texts = formatHeader(headerShape, { getValue: () => '\0' }).split('\0');
  return listFields(headerShape).flatMap((id, index) => {
    const pattern = patterns[id];
    const [before = '', after = ''] = texts.slice(index);
    return pattern && id.startsWith(UNNAMED_PREFIX) ? [{ id, pattern, before, after }] : [];
  });
}

/** Names each field that no group names, by its pattern and its place: `type`, `ticket`, `part`… */
export function nameFields(derived: DerivedShape): DerivedShape {
  const names = new Map<string, string>();
  const isTaken = (name: string): boolean =>
    [...listFields(derived.headerShape), ...names.values()].includes(name);
  const unnamed = listUnnamedFields(derived);
  const give = (name: string, suits: (each: UnnamedField) => boolean, among = unnamed): void => {
    const found = among.find((each) => !names.has(each.id) && suits(each));
    if (found && !isTaken(name)) names.set(found.id, name);
  };
  give(FIELD.subject, isSubject, unnamed.toReversed());
  give('emoji', isEmoji);
  give(FIELD.type, listsUsualTypes);
  give(FIELD.scope, ({ before, after }) => before === '(' && after.startsWith(')'));
  give('ticket', isTicket);
  give(FIELD.type, standsLikeType);
  for (let count = 1; names.size < unnamed.length; count++)
    give(count === 1 ? 'part' : `part${count}`, () => true);

  const rename = (name: string): string => names.get(name) ?? name;
  const renamePart = (part: Part): Part => {
    if (part.kind === 'optional') return optional(...part.parts.map(renamePart));
    return part.kind === 'field' ? field(rename(part.name)) : part;
  };
  return {
    headerShape: derived.headerShape.map(renamePart),
    patterns: Object.fromEntries(
      Object.entries(derived.patterns).map(([name, pattern]) => [rename(name), pattern]),
    ),
  };
}
