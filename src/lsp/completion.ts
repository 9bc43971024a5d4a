import { CompletionItemKind } from 'vscode-languageserver';
import type { CompletionItem, Position } from 'vscode-languageserver';
import { ANY_TEXT } from '../commitlint/convention/convention.ts';
import type { FieldOptions } from '../commitlint/convention/convention.ts';
import type { Suggestion } from '../suggest/ranking.ts';
import { getValue } from '../message/answers.ts';
import { FIELD } from '../message/fields.ts';
import { listParts } from '../message/header-shape.ts';
import type { HeaderShape } from '../message/header-shape.ts';
import { readMessage } from '../message/read.ts';
import { compileShape } from '../message/shape-pattern.ts';
import type { Style } from '../message/style.ts';
import { getOwn } from '../system/get-own.ts';
import { escapeRegExp } from '../text/regexp.ts';
import type { MessageContext } from './session.ts';

const CO_AUTHOR = 'Co-authored-by: ';

/** A value to offer. It replaces the `typed` characters before the cursor. */
interface CompletionOffer {
  readonly value: string;
  readonly typed: string;
  readonly detail?: string;
  readonly filterText?: string;
}

/** A header field that the cursor may be in. */
interface OpenField {
  readonly name: string;
  readonly typed: string;
  readonly type: string;
}

/** The fields that the start of a header may end in. After optional parts, there can be several. */
function findOpenFields({ headerShape: shape, types }: Style, start: string): OpenField[] {
  const texts = listParts(shape).map((part) => (part.kind === 'text' ? part.text : ''));
  const punctuation = texts.join('').replace(/[\p{L}\p{N}\s-]/gu, '');
  const word = `[^\\s,!${escapeRegExp(punctuation)}]*`;
  // A type may be more than a word, as `🐛 fix` is.
  const anyType = [...types.map(escapeRegExp), word].join('|');
  const field = (name: string): string =>
    name === FIELD.type ? `(?<type>${anyType})` : `(?:${word}, ?)*${word}`;
  const search = (parts: HeaderShape, outer: string): OpenField[] =>
    parts.flatMap((part, index) => {
      const before = outer + compileShape(parts.slice(0, index), { field, emoji: '\\S*' });
      if (part.kind === 'optional') return search(part.parts, before);
      if (part.kind !== 'field' || part.name === FIELD.subject) return [];
      const others = part.name === FIELD.scope ? `(?:${word}, ?)*` : '';
      const groups = new RegExp(`^${before}${others}(?<typed>${word})$`).exec(start)?.groups;
      return groups ? { name: part.name, typed: groups.typed ?? '', type: groups.type ?? '' } : [];
    });
  return search(shape, '');
}

async function rankField(
  { linter, convention, suggester, file, readStaged }: MessageContext,
  { name, type }: OpenField,
): Promise<[FieldOptions, Suggestion[] | undefined]> {
  const options =
    name === FIELD.scope
      ? await linter.scopes(type)
      : (getOwn(convention.fieldOptions, name) ?? ANY_TEXT);
  const subject = getValue(readMessage(file.text, convention.style), FIELD.subject);
  if (name === FIELD.type)
    return [options, await suggester?.rankTypes(await readStaged(), subject)];
  if (name !== FIELD.scope) return [options, await suggester?.listTickets(name)];
  return [options, await suggester?.rankScopes(await readStaged(), subject, type, options)];
}

/** The values that the linter takes in a field, in the order that the form would list them. */
async function listValues(context: MessageContext, field: OpenField): Promise<CompletionOffer[]> {
  const [{ choices }, ranked = []] = await rankField(context, field);
  const descriptions = new Map(choices.map(({ value, description }) => [value, description]));
  const reasons = new Map(
    ranked
      .filter(({ value, isAccepted }) => value !== '' && (isAccepted || descriptions.has(value)))
      .map(({ value, reason }) => [value, reason]),
  );
  return [...new Set([...reasons.keys(), ...descriptions.keys()])].map((value) => ({
    value,
    typed: field.typed,
    detail: reasons.get(value) || descriptions.get(value),
  }));
}

/** Offers people after the trailer's name, and whole trailers for `@` or the start of that name. */
async function listCoAuthors(
  { suggester }: MessageContext,
  start: string,
): Promise<CompletionOffer[]> {
  const name = /^co-authored-by: +(.*)$/i.exec(start)?.[1];
  const startsTrailer = start.length > 1 && CO_AUTHOR.toLowerCase().startsWith(start.toLowerCase());
  if (name === undefined && !startsTrailer && !/^@\S*$/.test(start)) return [];
  return ((await suggester?.listAuthors()) ?? []).map((person) =>
    name === undefined
      ? {
          value: CO_AUTHOR + person,
          typed: start,
          filterText: startsTrailer ? undefined : `@${person}`,
        }
      : { value: person, typed: name },
  );
}

async function listOffers(
  context: MessageContext,
  { line, character }: Position,
): Promise<CompletionOffer[]> {
  const { file, convention } = context;
  const start = file.writableLines.find(({ number }) => number === line)?.text.slice(0, character);
  if (start === undefined) return [];
  if (line > (file.lines[0]?.number ?? Infinity)) return listCoAuthors(context, start);
  const fields = findOpenFields(convention.style, start);
  return (await Promise.all(fields.map((field) => listValues(context, field)))).flat();
}

/** The types, scopes or co-authors that can stand at the cursor, best first. */
export async function listCompletions(
  context: MessageContext,
  at: Position,
): Promise<CompletionItem[]> {
  const offers = await listOffers(context, at);
  return offers.map(({ value, typed, detail, filterText }, rank) => ({
    label: value,
    kind: CompletionItemKind.EnumMember,
    detail,
    filterText,
    sortText: String(rank).padStart(String(offers.length).length, '0'),
    textEdit: {
      range: { start: { ...at, character: at.character - typed.length }, end: at },
      newText: value,
    },
  }));
}
