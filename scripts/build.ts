import { build } from 'esbuild';
import { readFileSync, writeFileSync } from 'node:fs';
import { createHash } from 'node:crypto';
await build({
  entryPoints: ['src/cli.ts'],
  bundle: true,
  platform: 'node',
  outfile: 'dist/chunks/cli.cjs',
  mainFields: ['module', 'main'],
});
const code =
  `(function(module,require,__filename,__dirname){var exports=module.exports;${readFileSync('dist/chunks/cli.cjs', 'utf8')}\n})`.replace(
    /[^\0-\x7f]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
writeFileSync('dist/chunks/cli.cjs', code);
await build({
  entryPoints: ['src/bin/cz-ink.ts'],
  bundle: true,
  platform: 'node',
  outfile: 'dist/cz-ink.cjs',
  banner: { js: '#!/usr/bin/env node' },
  define: { CHUNK_HASHES: JSON.stringify({ cli: createHash('sha1').update(code).digest('hex') }) },
});
