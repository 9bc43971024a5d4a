const SECRET_NAME =
  /pass(?:word|wd|phrase|code|\b)|pwd|secret|token|credential|authorization|cookie|salt|(?:api|access|private|signing|encryption|license)[_-]?key|_key\b|\b(?:auth|key|pw)\b/i;
/** What follows a name that is given a value, as in `name = `, `"name": ` or `<name>`. */
const ASSIGNMENT = /^[\w-]*["'`\]]*\s*(?:[:=]+>?|>)\s*/;
/** The end of a name that takes its value after a space, as in `--password x` or `ENV TOKEN x`. */
const OPTION = /(?:--[\w-]*|^\s*(?:ENV|ARG|#define|set|setenv)\s+\w*|^\s*|\blogin \S+ )$/;
const CALL = /^(?:await |new )?[\w$.]+\(/;
/** A string may lack its closing quote, where it goes on in the next line. */
const QUOTED_STRING = /(["'`])(?:\\.|(?!\1)[^\\])*\1?/g;
/** An address, a `user:password@host`, or the value of an authorization header. */
const CREDENTIALS =
  /\S*:\/\/\S*|[^\s:]*:\S+@\S*|\b(?:Bearer|Basic) \S+|(?:^|\s)(?:-u|--user) \S+:\S+/g;
const KEY_PREFIX =
  /(?:^|[^a-z\d])(?:[spr]k[-_]|gh[pousr]_|github_pat_|glpat-|xox[a-z]-|whsec_|hf_|npm_[a-zA-Z\d]{20}|A[KS]IA|AIza|eyJ|SG\.)/;
const SYLLABLES = /\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\d+/gu;
const MAX_WORD_LENGTH = 40;

/** Whether a run of letters and digits looks generated, as a hash or a key does. */
function isRandom(run: string): boolean {
  if (run.length < 7) return false;
  if (run.length > MAX_WORD_LENGTH || /^[\da-f]+$/i.test(run)) return true;
  if (/\d{4}|\d\D+\d+\D+\d/.test(run)) return true;
  const parts = run.match(SYLLABLES) ?? [];
  if (parts.some((part) => part.length > 20 || /[b-df-hj-np-tv-xz]{6}/i.test(part))) return true;
  // A name is made of words. A key changes between capitals, small letters and digits more often.
  const oddParts = parts.filter((part) => part.length < 3 || !/[aeiouy]/i.test(part));
  return oddParts.length >= 3 && oddParts.length > parts.length / 2;
}

/** Whether a text without spaces is a key. Signs such as `/` and `-` may split one into short runs. */
function isKey(text: string): boolean {
  if (KEY_PREFIX.test(text) || text.split(/[\W_]/).some(isRandom)) return true;
  const parts = text.match(SYLLABLES) ?? [];
  const singles = parts.filter(({ length }) => length === 1).length;
  return singles >= 4 || (parts.length >= 6 && parts.join('').length < 2.8 * parts.length);
}

/** Removes addresses, keys, tokens and hashes. A key goes whole, with its harmless-looking parts. */
export function removeKeys(text: string): string {
  return text.replace(CREDENTIALS, ' ').replace(/[\w+/.-]{7,}/g, (run) => (isKey(run) ? ' ' : run));
}

/** Where the value starts that a line gives to a name such as `password`; undefined without one. */
function findSecretValue(line: string): number | undefined {
  for (const { 0: name, index } of line.matchAll(new RegExp(SECRET_NAME, 'gi'))) {
    const end = index + name.length;
    const rest = line.slice(end);
    const operator =
      ASSIGNMENT.exec(rest) ?? (OPTION.test(line.slice(0, index)) ? /^[\w-]* +/.exec(rest) : null);
    const start = end + (operator?.[0].length ?? 0);
    // In `token = refreshToken(user)`, the value is code and gives nothing away.
    if (operator && !CALL.test(line.slice(start))) return start;
  }
  return undefined;
}

/** Whether a line names a secret whose value follows in the next lines, as `password: |` does. */
export function opensSecret(line: string): boolean {
  const start = findSecretValue(line);
  if (start !== undefined && /^(?:[|>][+-]?|["'`[(\\]*)\s*$/.test(line.slice(start))) return true;
  // Kubernetes and others write the name in one line and `value:` in the next.
  return /^[\s-]*name:/.test(line) && SECRET_NAME.test(line);
}

/** Removes from a line of a file whatever could be a secret. In doubt, it removes too much. */
export function removeSecrets(line: string): string {
  if (!SECRET_NAME.test(line)) return removeKeys(line);
  return removeKeys(line.slice(0, findSecretValue(line)).replace(QUOTED_STRING, ' '));
}
