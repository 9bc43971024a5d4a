import { execFileSync } from 'node:child_process';
import { existsSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { hasPreCommit, ROOT, SHARED_CACHE, TOOLS } from './paths.ts';

/** Builds the program, and installs the real tools where they are missing or out of date. */
export default function prepare() {
  const installed = join(TOOLS, 'node_modules/.package-lock.json');
  const wanted = join(TOOLS, 'package-lock.json');
  if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(wanted).mtimeMs) {
    execFileSync('npm', ['ci', '--ignore-scripts', '--loglevel=error'], {
      cwd: TOOLS,
      stdio: 'inherit',
    });
  }
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: ROOT, stdio: 'inherit' });
  rmSync(SHARED_CACHE, { recursive: true, force: true });
  if (hasPreCommit()) return undefined;
  // vitest calls this at the end, where the summary does not push it off the screen.
  return () =>
    console.warn(
      'The tests of the pre-commit framework were skipped, since pre-commit is not installed.\n' +
        'On Debian or Ubuntu, run: sudo apt-get install pre-commit',
    );
}
