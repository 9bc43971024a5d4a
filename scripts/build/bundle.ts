import { extname, resolve } from 'node:path';
import { build } from 'esbuild';
import type { BuildOptions, Plugin } from 'esbuild';
import { rewriteDynamicImports } from './native-imports.ts';
import { patches } from './patches.ts';

/** Each chunk's entry. An import of one of these from another chunk loads it on demand. */
export const CHUNKS: Readonly<Record<string, string>> = {
  cli: 'src/cli/main.ts',
  form: 'components/render-form.tsx',
  // The others share this one copy, and with it the order in which git is started.
  git: 'src/git/run.ts',
  suggester: 'src/suggest/suggester.ts',
  init: 'src/cli/commands/init.ts',
  lsp: 'src/cli/commands/lsp.ts',
  release: 'src/release/analyze.ts',
  model: 'src/ai/ask-model.ts',
  linter: 'src/commitlint/process/local-linter.ts',
  commitlint: 'src/commitlint/load/bundled/commitlint.ts',
  cosmiconfig: 'cosmiconfig',
  'js-yaml': 'js-yaml',
  yaml: 'yaml',
  toml: 'smol-toml',
  jiti: 'jiti',
  babel: './node_modules/jiti/dist/babel.cjs',
  iconv: 'iconv-lite',
  'string-width': 'string-width',
  regexpp: '@eslint-community/regexpp',
  jsonc: 'jsonc-parser',
  ignore: 'ignore',
  unbash: 'unbash',
};

/** These chunks hold most of cz-ink's own code. Their names stay, so that a stack can be read. */
const KEEPS_NAMES = ['cli', 'form', 'git', 'suggester', 'linter'];

/** Code, and the files that went into it. */
export interface Bundle {
  readonly code: string;
  readonly inputs: readonly string[];
}

const SHARED: BuildOptions = {
  bundle: true,
  write: false,
  metafile: true,
  platform: 'node',
  target: 'node20.19',
  format: 'cjs',
  mainFields: ['module', 'main'],
  legalComments: 'none',
  logLevel: 'error',
  // Only cosmiconfig's own TypeScript loader needs it, and jiti is used in its place.
  external: ['typescript'],
  define: {
    BUILD: '"__BUILD__"',
    // Fixed here, so that the user's hooks see the user's own NODE_ENV.
    'process.env.NODE_ENV': '"production"',
    // Ink's developer tools are not bundled.
    'process.env.DEV': '"false"',
    'import.meta.url': '__moduleUrl',
  },
};

/** These chunks are loaded on the first call of one of these functions, and not on import. */
const LAZY_FUNCTIONS: Readonly<Record<string, readonly string[]>> = {
  suggester: ['createSuggester'],
  linter: ['createLocalLinter'],
  jiti: ['createJiti'],
  jsonc: ['parse', 'parseTree'],
  toml: ['parse'],
  unbash: ['parse', 'forEachChild'],
  yaml: ['parse', 'parseDocument', 'visit', 'isCollection', 'isMap', 'isScalar', 'isSeq'],
};

/** The same for a default export or a class. `CHUNK` stands for the loaded chunk. */
const LAZY_STUBS: Readonly<Record<string, string>> = {
  iconv: 'export default /* @__PURE__ */ new Proxy({}, { get: (_, key) => CHUNK[key] });',
  'string-width': 'export default (...args) => CHUNK.default(...args);',
  regexpp: 'export function RegExpParser(...args) { return new CHUNK.RegExpParser(...args); }',
  yaml: 'export function Document(...args) { return new CHUNK.Document(...args); }',
  ignore: 'export default (...args) => CHUNK(...args);',
};

function writeChunkStub(name: string, loader: string): string {
  const functions = (LAZY_FUNCTIONS[name] ?? []).map(
    (each) => `export const ${each} = (...args) => CHUNK.${each}(...args);`,
  );
  const stub = [...functions, LAZY_STUBS[name] ?? ''].join('') || 'module.exports = CHUNK;';
  return stub.replaceAll('CHUNK', `(${loader}(${JSON.stringify(name)}))`);
}

function linkOtherChunks(own?: string): Plugin {
  const names = new Map(
    Object.entries(CHUNKS)
      .filter(([name]) => name !== own)
      .map(([name, entry]) => [extname(entry) ? resolve(entry) : entry, name]),
  );
  return {
    name: 'other-chunks',
    setup(plugin) {
      plugin.onResolve({ filter: /./ }, ({ path, resolveDir }) => {
        const name = names.get(path.startsWith('.') ? resolve(resolveDir, path) : path);
        return name ? { path: name, namespace: 'chunk' } : undefined;
      });
      // A chunk is given `loadChunk`. A launcher requires it only when needed, as it is slow to load.
      const loader = own ? 'loadChunk' : "require('./src/system/chunks.ts').loadChunk";
      plugin.onLoad({ filter: /./, namespace: 'chunk' }, ({ path }) => ({
        contents: writeChunkStub(path, loader),
        resolveDir: resolve(),
      }));
    },
  };
}

async function bundle(entry: string, options: BuildOptions): Promise<Bundle> {
  const { outputFiles = [], metafile } = await build({
    ...SHARED,
    entryPoints: [entry],
    ...options,
  });
  const inputs = Object.values(metafile?.outputs ?? {}).flatMap((output) =>
    Object.keys(output.inputs),
  );
  return { code: outputFiles[0]?.text ?? '', inputs };
}

/** Bundles a file that Node runs or requires itself. It must not take in a copy of a chunk. */
export function bundleLauncher(entry: string): Promise<Bundle> {
  return bundle(entry, { plugins: [linkOtherChunks()] });
}

/** Bundles a chunk as the source of the function that `loadChunk` calls. */
export async function bundleChunk(name: string, entry: string): Promise<Bundle> {
  const { code, inputs } = await bundle(entry, {
    // The patches come first, since they give Ink its own string-width in place of that chunk.
    plugins: [patches, linkOtherChunks(name)],
    minifyIdentifiers: !KEEPS_NAMES.includes(name),
    minifyWhitespace: true,
    minifySyntax: true,
  });
  const ascii = rewriteDynamicImports(code).replace(
    /[^\0-\x7f]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const url = code.includes('__moduleUrl')
    ? 'var __moduleUrl=require("node:url").pathToFileURL(__filename).href;'
    : '';
  const parameters = 'module,require,__filename,__dirname,loadChunk,__import';
  return {
    code: `(function(${parameters}){var exports=module.exports;${url}\n${ascii}})\n`,
    inputs,
  };
}
