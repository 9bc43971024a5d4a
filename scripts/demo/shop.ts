import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

export const PROGRAM = resolve('dist/cz-ink.cjs');

const CONFIG = `export default {
  extends: ['@commitlint/config-conventional'],
  rules: {
    'header-max-length': [2, 'always', 72],
    'scope-enum': [2, 'always', ['api', 'cart', 'search', 'web']],
  },
};
`;
const SESSION = `const LIFETIME = 60;

export function login(user, password) {
  if (!checkPassword(user, password)) return undefined;
  return openSession(user, LIFETIME);
}

export function logout(user) {
  closeSession(user);
}
`;
const NEW_SESSION = SESSION.replace('user, password) {', 'user, passkey) {')
  .replace('checkPassword(user, password)', 'verifyPasskey(user, passkey)')
  .replace('  closeSession(user);', '  closeSession(user);\n  console.log(user);');
const PASSKEY = `export function verifyPasskey(user, passkey) {
  return user.keys.some((key) => key.verify(passkey));
}
`;
const HISTORY = [
  ['chore: start the shop', 'commitlint.config.mjs', CONFIG],
  ['ci: release from the commit messages', '.releaserc.json', '{}\n'],
  ['feat(cart): keep items for a week', 'cart/items.js', 'export const days = 7;\n'],
  ['feat(api): add sessions', 'api/session.js', SESSION],
  ['fix(web): focus the search box', 'web/page.js', 'search.focus();\n'],
] as const;

/** A small repository with a convention, a history and some unstaged changes. It is removed on exit. */
export function createShop(): string {
  const cwd = mkdtempSync(join(tmpdir(), 'cz-ink-demo-'));
  process.on('exit', () => rmSync(cwd, { recursive: true, force: true }));
  const git = (...args: string[]): void => void execFileSync('git', args, { cwd });
  const change = (file: string, text: string): void => {
    mkdirSync(dirname(join(cwd, file)), { recursive: true });
    writeFileSync(join(cwd, file), text);
  };
  git('init', '--quiet', '--initial-branch=SHOP-42-login');
  // The user's own hooks and keys have no business in a demo.
  const settings = {
    'user.name': 'Demo',
    'user.email': 'demo@example.com',
    'commit.gpgSign': 'false',
    'core.hooksPath': '.git/hooks',
  };
  for (const [key, value] of Object.entries(settings)) git('config', key, value);
  for (const [message, file, text] of HISTORY) {
    change(file, text);
    git('add', file);
    git('commit', '--quiet', '-m', message);
  }
  change('api/session.js', NEW_SESSION);
  change('api/passkey.js', PASSKEY);
  change('web/page.js', 'search.focus();\n// TODO: add a button for passkeys.\n');
  return cwd;
}
