import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Delivery } from './commands/adapter.ts';
import { removePath } from '../system/files.ts';

/** The major version of the commitizen that is running; empty where that cannot be told. */
function commitizenMajor(): string {
  try {
    const manifest = createRequire(require.main?.filename ?? '')('../package.json') as {
      version: string;
    };
    return String(parseInt(manifest.version));
  } catch {
    return '';
  }
}

/** The adapter for commitizen 4 and 5, which call it. It runs the form as a program of its own. */
export function prompter(
  _inquirer: unknown,
  commit: (message: string, overrides?: { readonly args: readonly string[] }) => void,
): void {
  const folder = mkdtempSync(join(tmpdir(), 'cz-ink-'));
  const file = join(folder, 'delivery.json');
  const args = [join(__dirname, 'adapter.cjs'), file, commitizenMajor(), ...process.argv.slice(2)];
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  const delivery = status === 0 ? (JSON.parse(readFileSync(file, 'utf8')) as Delivery) : undefined;
  removePath(folder);
  // Given an error, commitizen would print its stack.
  if (!delivery) process.exit(status ?? 1);
  commit(delivery.template, delivery.overrides);
}
