import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './paths.ts';

/** Runs npm in the checkout, and gives what it prints. */
export const npm = (...args) =>
  execFileSync('npm', args, { cwd: ROOT, encoding: 'utf8', stdio: 'pipe' }).trim();

/** Packs the package into a folder, and gives npm's report on the archive. */
export function packInto(folder) {
  // A copy is packed: packing builds, and other tests are running the checkout's build.
  const { scripts, ...manifest } = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const name of [...manifest.files, 'README.md', 'LICENSE'])
    fs.cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  fs.writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ ...manifest, scripts: { ...scripts, prepare: undefined } }),
  );
  return JSON.parse(npm('pack', folder, '--json', '--pack-destination', folder))[0];
}
