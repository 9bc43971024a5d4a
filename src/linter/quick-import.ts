// commitlint takes half a second to import, most of it for files that it never uses. This loads the
// same code sooner.
import fs from 'node:fs';
import Module, { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

type Load = (url: string, context: object) => { readonly source?: unknown };
/** Node has this from 22.15 on. */
interface Hooks {
  readonly registerHooks?: (hooks: {
    load: (url: string, context: object, next: Load) => object;
  }) => { deregister: () => void };
}

/** Two indexes of modules without side effects. commitlint takes six of 400, and one of 45. */
const FROM_TOOLKIT = /^import \{([\w, ]+)\} from "es-toolkit\/compat";$/m;
const FROM_SEMVER = /^import semver from "semver";$/m;

function narrowToolkit(code: string, resolve: (name: string) => string): string {
  const names = FROM_TOOLKIT.exec(code)?.[1]?.match(/\w+/g) ?? [];
  for (const name of names) resolve(`es-toolkit/compat/${name}`);
  const imports = names.map((name) => `import ${name} from "es-toolkit/compat/${name}";`);
  return code.replace(FROM_TOOLKIT, imports.join(' '));
}

function narrowSemver(code: string, resolve: (name: string) => string): string {
  const usesOnlyValid = !/\bsemver\b(?!\.valid\()/.test(code.replace(FROM_SEMVER, ''));
  if (!FROM_SEMVER.test(code) || !usesOnlyValid) return code;
  resolve('semver/functions/valid.js');
  const narrow =
    'import _valid from "semver/functions/valid.js"; const semver = { valid: _valid };';
  return code.replace(FROM_SEMVER, narrow);
}

/** A module of commitlint's with each function imported from its own file, where that can be done. */
function narrowImports(url: string, source: unknown): string | undefined {
  if (!/^file:.*\/(@|%40)commitlint\//.test(url)) return undefined;
  const code = String(source);
  const resolve = (name: string): string => createRequire(url).resolve(name);
  try {
    const narrowed = narrowSemver(narrowToolkit(code, resolve), resolve);
    return narrowed === code ? undefined : narrowed;
  } catch {
    return undefined;
  }
}

/** Has modules narrowed as they load, until the function that this gives is called. */
function startNarrowing(): () => void {
  const hooks = (Module as Hooks).registerHooks?.({
    load(url, context, next) {
      const loaded = next(url, context);
      return { ...loaded, source: narrowImports(url, loaded.source) ?? loaded.source };
    },
  });
  if (hooks) return () => hooks.deregister();
  // Node 20 has no such hook, and reads each required module with this function.
  const original = fs.readFileSync;
  let active = true;
  fs.readFileSync = ((...args: Parameters<typeof original>) => {
    const [file, content] = [args[0], original(...args)];
    const url = typeof file === 'string' ? pathToFileURL(file) : file;
    const code = active && url instanceof URL ? narrowImports(url.href, content) : undefined;
    if (code === undefined) return content;
    return typeof content === 'string' ? code : Buffer.from(code);
  }) as typeof original;
  return () => ([fs.readFileSync, active] = [original, false]);
}

/** Requires some modules, which is quicker than to import them. Undefined where Node cannot. */
export function requireQuickly(paths: readonly string[]): unknown[] | undefined {
  // Yarn's loader for its archives serves only imports.
  if (process.versions.pnp) return undefined;
  const stop = startNarrowing();
  try {
    return paths.map((path) => createRequire(path)(path) as unknown);
  } catch {
    // The import that follows has the same fault to report, or none.
    return undefined;
  } finally {
    stop();
  }
}
