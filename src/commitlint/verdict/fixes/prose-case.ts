import { getValue } from '../../../message/answers.ts';
import { FIELD } from '../../../message/fields.ts';
import { COMMIT_VERBS, CONTINUING_WORDS, KNOWN_NAMES } from '../../../text/english.ts';
import { splitFirstLine } from '../../../text/lines.ts';
import { escapeRegExp } from '../../../text/regexp.ts';
import { proposeValues } from './fixer.ts';
import type { Fixer } from './fixer.ts';

/** Quoted text, which case rules pass over, or else one word without the punctuation or Chinese round it. */
const TOKEN =
  /`[^`]*`|"[^"]*"|[\p{L}\d_$@#][^\s`"]*?(?=(?:['’]s)?(?:[,:;.!?]|(?<!\(\S*)\))*(?:[\s\u0e00-\u0eff\u3000-\u9fff\uac00-\ud7af\uff00-\uffef]|$))(?:(['’]s)\b)?/gu;

/** A capital word that owns something may be a person, as in "Ada's patch", or not, as in "User's name". */
const POSSESSIVE = /^(?!(?:Let|It|That|There|Here|What)['’])\p{Lu}\p{Ll}+(?=['’]s\b)/u;

/** Words with capitals at the start of a line, which may be one name. */
const SEVERAL_CAPITALS = /^(\p{Lu}[\p{L}\d.]*)(?: \p{Lu}\p{Ll}[\p{L}\d]*)+(?![\w/(-])/u;

// JavaScript lowers the Turkish İ to an i with a second dot, which is a character of its own.
const lowerFirst = (word: string): string =>
  word.replace(/^./u, (first) => (first === 'İ' ? 'i' : first.toLowerCase()));
const upperFirst = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());
const isCapitalized = (word: string): boolean => word !== lowerFirst(word);

/** Whether a word is an acronym, an identifier or a name, whose spelling must stay as it is. */
function isName(word: string, body: string): boolean {
  if (/^.+\p{Lu}|[\d_$@#=<(/\\]|[.:]+\p{L}|^[B-Z](?:\W|$)/u.test(word)) return true;
  const [stem = word] = word.split('-');
  // A capital in the middle of a sentence of the body shows a name too.
  const inSentence = new RegExp(`\\p{Ll},? ${escapeRegExp(word)}(?!\\p{L})`, 'u');
  return (
    KNOWN_NAMES.has(stem) ||
    (isCapitalized(word) && !COMMIT_VERBS.has(word.toLowerCase()) && inSentence.test(body))
  );
}

/** Whether a text is written in capitals for emphasis, so that its names cannot be told from its words. */
function isShouted(text: string): boolean {
  const words = text.match(/\p{LC}+/gu) ?? [];
  const [first = ''] = words;
  const isUpper = (word: string): boolean =>
    word.length > 1 && word === word.toUpperCase() && word !== word.toLowerCase();
  return (isUpper(first) && isOrdinary(first)) || (words.length > 2 && !/\p{Ll}/u.test(text));
}

/** Whether a word is a form of a usual verb, or a small word such as `the`. */
function isOrdinary(word: string): boolean {
  const lower = word.toLowerCase();
  const stem = lower.replace(/(?:e?s|ed|ing)$/, '');
  const forms = [lower, stem, `${stem}e`, stem.slice(0, -1), stem.replace(/i$/, 'y')];
  return CONTINUING_WORDS.has(lower) || forms.some((form) => COMMIT_VERBS.has(form));
}

/** Changes the words of a line one by one. Quoted text stays as it is. */
function changeWords(line: string, change: (word: string, index: number) => string): string {
  let index = 0;
  return line.replace(TOKEN, (token, possessive: string | undefined = '') => {
    const at = index++;
    if (/^[`"]/.test(token)) return token;
    return change(token.slice(0, token.length - possessive.length), at) + possessive;
  });
}

/**
 * Answers a case rule for a subject, a header or a body. Only the first letter of an ordinary word
 * changes. A name goes in backticks, since commitlint leaves quoted text out of its case rules.
 */
export const fixProseCase: Fixer = (fault) => {
  const { value, answers, field } = fault;
  const [line] = splitFirstLine(value);
  if (isShouted(line) || /^I\b/.test(line) || (field === FIELD.body && !/^\p{L}/u.test(line)))
    return [];
  const body = getValue(answers, FIELD.body);
  const owner = POSSESSIVE.exec(line)?.[0];
  if (owner !== undefined && !isName(owner, body)) return [];
  const quote = (word: string): string => `\`${word}\``;
  const isLink = (word: string): boolean => word.includes('://');
  const changeFirst = (change: typeof lowerFirst): string =>
    changeWords(line, (word, index) =>
      index > 0 || isLink(word) ? word : isName(word, body) ? quote(word) : change(word),
    );
  // Unless every word has one, a capital after the first word marks a name.
  const isTitle =
    (line.match(/\p{L}\S{3,}/gu) ?? []).every(isCapitalized) && line.split(' ').length > 2;
  const allLower = changeWords(line, (word, index) => {
    if (word === word.toLowerCase() || isLink(word)) return word;
    return isName(word, body) || (index > 0 && !isTitle) ? quote(word) : lowerFirst(word);
  });
  const wantsLower =
    fault.setting?.always === true && /lower/i.test(JSON.stringify(fault.setting.value) ?? '');
  const [run, first = ''] = SEVERAL_CAPITALS.exec(line) ?? [];
  const mayBeOneName =
    run !== undefined && !isOrdinary(first) && !isOrdinary(run.split(' ')[1] ?? '');
  // `Google Maps` stays whole. `Visual Studio` cannot be told from `Broken Windows`, and gets no fix.
  const wholeName = isName(first, body) && !isTitle ? [line.replace(SEVERAL_CAPITALS, quote)] : [];
  const lines =
    mayBeOneName && !(isTitle && wantsLower)
      ? wholeName
      : [changeFirst(lowerFirst), changeFirst(upperFirst), ...(wantsLower ? [allLower] : [])];
  return proposeValues(
    fault,
    lines.map((changed) => changed + value.slice(line.length)),
  );
};
