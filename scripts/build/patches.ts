import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { compileConfigValidator } from './config-validator.ts';

type Edit = readonly [old: string | RegExp, replacement: string];

const YOGA_LOADER = 'yoga-layout/dist/binaries/yoga-wasm-base64-esm.js';
const SIMPLE_TEXT = resolve('src/text/simple-text.ts');

/** Has a file split text through `simple-text.ts`, which makes a real segmenter only where it needs one. */
const SHARE_SEGMENTER: readonly Edit[] = [
  [/new Intl\.Segmenter\(.*\);/, 'graphemeSegmenter;'],
  [/^/, `import { graphemeSegmenter } from ${JSON.stringify(SIMPLE_TEXT)};\n`],
];

/**
 * Edits to bundled packages, by file. None changes how Ink lays out or draws the form. The build fails
 * where an edit no longer applies.
 */
const EDITS: Readonly<Record<string, readonly Edit[]>> = {
  // A chunk is a plain script: it can neither await at its top nor require a file beside it.
  'ink/build/reconciler.js': [[/^if \(process\.env\['DEV'\] === 'true'\) \{[^]*?^\}/gm, '']],
  'yoga-layout/dist/src/index.js': [
    ['wrapAssembly(await loadYoga())', 'wrapAssembly(loadYogaNow())'],
    [
      'const Yoga =',
      `import binary from 'yoga-binary';
      function loadYogaNow() {
        const yoga = {
          instantiateWasm(imports, receive) {
            const instance = new WebAssembly.Instance(new WebAssembly.Module(binary), imports);
            receive(instance);
            return instance.exports;
          },
        };
        loadYoga(yoga);
        return yoga;
      }
      const Yoga =`,
    ],
  ],
  [YOGA_LOADER]: [
    [/(?<=base64,)AGFzbQ[\w+/=]+/, ''],
    ['import.meta.url', '""'],
  ],
  '@commitlint/config-validator/lib/validate.js': [
    ['import _Ajv from "ajv";', 'import validate from "compiled-config-validator";'],
    [/^const require = [^]*^const Ajv = _Ajv;/m, ''],
    [/const ajv = new Ajv[^]*ajv\.compile\(schema\);/, ''],
  ],
  // Only its TypeScript loader needs this module, which would slow the hook on Node 24 by about 7%.
  'cosmiconfig/dist/loaders.js': [
    ['require("crypto")', '{ randomUUID: () => crypto.randomUUID() }'],
  ],
  'jiti/lib/jiti.mjs': [
    ['createRequire(import.meta.url)("../dist/babel.cjs")', 'require("../dist/babel.cjs")'],
  ],
  '@alcalzone/ansi-tokenize/build/tokenize.js': SHARE_SEGMENTER,
  'slice-ansi/tokenize-ansi.js': SHARE_SEGMENTER,
  'wrap-ansi/index.js': SHARE_SEGMENTER,
  'ink/build/line-update.js': SHARE_SEGMENTER,
  'ink/build/ink.js': [
    // Node 20 has no Promise.withResolvers.
    [
      'Promise.withResolvers()',
      '((parts) => ({ promise: new Promise((resolve) => (parts.resolve = resolve)), ...parts }))({})',
    ],
  ],
};

const resolvePackageFile = (file: string): string => resolve('node_modules', file);

function extractYogaBinary(): string {
  const loader = readFileSync(resolvePackageFile(YOGA_LOADER), 'utf8');
  return `export default Buffer.from("${/AGFzbQ[\w+/=]+/.exec(loader)?.[0]}", "base64");`;
}

/** Modules that the bundled packages get in place of the ones that they import, or through an edit. */
const STAND_INS: Readonly<Record<string, () => string>> = {
  // cz-ink handles signals itself. signal-exit would also exit on the signal of a failed write.
  'signal-exit': () => 'export default () => () => {};',
  'yoga-binary': extractYogaBinary,
  'compiled-config-validator': compileConfigValidator,
};

/** Files of cz-ink that the bundled packages get in place of these packages. */
const REPLACEMENTS: Readonly<Record<string, string>> = {
  '@commitlint/resolve-extends': resolve('src/commitlint/load/bundled/resolve-extends.ts'),
  'string-width': SIMPLE_TEXT,
};

function applyEdits(file: string, edits: readonly Edit[]): string {
  return edits.reduce(
    (code, [old, replacement]) => {
      const next = code.replace(old, () => replacement);
      if (next === code) throw new Error(`${file} no longer holds ${String(old)}`);
      return next;
    },
    readFileSync(resolvePackageFile(file), 'utf8'),
  );
}

/** Makes the bundled packages work without their folders, and start with less work. */
export const patches: Plugin = {
  name: 'patches',
  setup(plugin) {
    const files = new Map(Object.keys(EDITS).map((file) => [resolvePackageFile(file), file]));
    plugin.onLoad({ filter: /node_modules/ }, ({ path }) => {
      const file = files.get(path);
      return file ? { contents: applyEdits(file, EDITS[file] ?? []) } : undefined;
    });
    plugin.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
      if (Object.hasOwn(STAND_INS, path) && kind === 'import-statement')
        return { path, namespace: 'stand-in' };
      const replacement = importer.includes('node_modules') ? REPLACEMENTS[path] : undefined;
      return replacement ? { path: replacement } : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({
      contents: STAND_INS[path]?.(),
      resolveDir: resolve(),
    }));
  },
};
