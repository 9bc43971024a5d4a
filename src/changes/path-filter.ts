import ignore from 'ignore';

const SECRET_FILES = [
  ...['.env*', '*.env'],
  ...['*.pem', '*.key', '*.p8', '*.p12', '*.pfx', '*.ppk', '*.jks', '*.keystore'],
  ...['id_rsa*', 'id_dsa*', 'id_ecdsa*', 'id_ed25519*', '!id_*.pub'],
];
/** These are no secret, but they are long and say nothing about the change. */
const LOCK_FILES = [
  ...['*.lock', '*.lockb', '*.lockfile', '*-lock.json', '*-lock.yaml', '*.lock.json'],
  ...['npm-shrinkwrap.json', 'go.sum'],
];
const PRIVATE_KEY = /-----BEGIN [A-Z\d ]*PRIVATE KEY( BLOCK)?-----|PuTTY-User-Key-File-\d/;
/** A `!` pattern whose last part has no wildcard, such as `!.env.example`. */
const NAMED_EXCEPTION = /^!(.*\/)?[^/*?[]+$/;

/** Tells which files a model and the completion must not get. Paths start at the repository's root. */
export interface PathFilter {
  /** Whether the file usually holds secrets, or `aiDiffIgnore` matches it. */
  readonly isPrivate: (path: string) => boolean;
  readonly isLockFile: (path: string) => boolean;
}

/** Makes the filter for `aiDiffIgnore`, whose patterns are the lines of a `.gitignore` at the root. */
export function createPathFilter(patterns: readonly string[], ignoreCase: boolean): PathFilter {
  const createMatcher = (lines: readonly string[], ignorecase: boolean): ignore.Ignore =>
    // Without `allowRelativePaths`, the library throws on a file named `...`.
    ignore({ ignorecase, allowRelativePaths: true }).add(lines);
  // git matches nothing with `./dist`, but whoever writes that means `/dist`.
  const lines = patterns.map((pattern) => pattern.replace(/^(!?)\.\//, '$1/'));
  // A wide exception such as `!src/**` must not bring `src/.env` back.
  const exceptions = lines.filter((line) => NAMED_EXCEPTION.test(line));
  const configured = createMatcher(lines, ignoreCase);
  const secrets = createMatcher([...SECRET_FILES, ...exceptions], true);
  const locks = createMatcher([...LOCK_FILES, ...exceptions], true);
  return {
    isPrivate: (path) => configured.ignores(path) || secrets.ignores(path),
    isLockFile: (path) => locks.ignores(path),
  };
}

/** Whether a text holds the first line of a private key, whatever its file is called. */
export function containsPrivateKey(text: string): boolean {
  return PRIVATE_KEY.test(text);
}
