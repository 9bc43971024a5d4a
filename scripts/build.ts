// Builds dist/: a few small launchers, and the chunks that they load from V8's code cache.
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundleChunk, bundleLauncher, CHUNKS } from './build/bundle.ts';
import { generateDeclarations } from './build/declarations.ts';
import { collectLicences } from './build/licences.ts';

const LAUNCHERS = {
  'cz-ink': 'src/cli/bin/cz-ink.ts',
  adapter: 'src/cli/bin/adapter.ts',
  child: 'src/cli/bin/child.ts',
  index: 'src/index.ts',
};

const bundles = await Promise.all([
  ...Object.entries(CHUNKS).map(async ([name, entry]) => ({
    file: `chunks/${name}.cjs`,
    ...(await bundleChunk(name, entry)),
  })),
  ...Object.entries(LAUNCHERS).map(async ([name, entry]) => ({
    file: `${name}.cjs`,
    ...(await bundleLauncher(entry)),
  })),
]);
const hash = createHash('sha256');
for (const { code } of bundles) hash.update(code);
const build = hash.digest('hex').slice(0, 16);

function write(file: string, text: string, mode?: number): void {
  mkdirSync(dirname(join('dist', file)), { recursive: true });
  writeFileSync(join('dist', file), text, { mode });
}

rmSync('dist', { recursive: true, force: true });
for (const { file, code } of bundles) {
  const stamped = code.replaceAll('__BUILD__', build);
  if (file === 'cz-ink.cjs') write(file, `#!/usr/bin/env node\n${stamped}`, 0o755);
  else write(file, stamped);
}
write('index.d.cts', generateDeclarations());
write('THIRD-PARTY-LICENSES.txt', collectLicences(bundles.flatMap(({ inputs }) => inputs)));
