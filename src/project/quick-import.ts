// commitlint takes half a second to import, most of it for files that it never uses. This loads the
// same code sooner.
import { readFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

type Resolved = { url: string };
/** Node has these from 22.15 on. */
interface Hooks {
  readonly registerHooks?: (hooks: {
    resolve: (
      specifier: string,
      context: { parentURL?: string },
      next: (specifier: string, context: object) => Resolved,
    ) => Resolved;
    load: (url: string, context: object, next: (url: string, context: object) => object) => object;
  }) => { deregister: () => void };
}

/** An index of some 400 modules without side effects, of which commitlint takes six. */
const INDEX = 'es-toolkit/compat';
const IMPORT = /^import \{([\w\s,]+)\} from "es-toolkit\/compat";$/m;

const read = (url: string): string => readFileSync(fileURLToPath(url), 'utf8');

/** The part of the index that an importer asks for, if both have the plain form that we know. */
function excerpt(index: string, importer: string): string | undefined {
  const names =
    importer.split(INDEX).length === 2 ? IMPORT.exec(importer)?.[1]?.match(/\w+/g) : undefined;
  const lines = index.split('\n');
  const imports = names?.map((name) =>
    lines.find((line) => line.startsWith(`import { ${name} } from "./`)),
  );
  return imports?.every(Boolean)
    ? `${imports.join('\n')}\nexport { ${names?.join(', ')} };`
    : undefined;
}

/** Requires some modules, which is quicker than to import them. Undefined where Node cannot. */
export function requireQuickly(paths: readonly string[]): unknown[] | undefined {
  // Yarn's loader for its archives serves only imports.
  if (process.versions.pnp) return undefined;
  const excerpts = new Map<string, string>();
  const hooks = (Module as Hooks).registerHooks?.({
    resolve(specifier, context, next) {
      const found = next(specifier, context);
      const source =
        specifier === INDEX &&
        context.parentURL &&
        excerpt(read(found.url), read(context.parentURL));
      if (!source) return found;
      const url = `${found.url}?excerpt=${excerpts.size}`;
      excerpts.set(url, source);
      return { ...found, url };
    },
    load(url, context, next) {
      const source = excerpts.get(url);
      return source ? { format: 'module', source, shortCircuit: true } : next(url, context);
    },
  });
  try {
    return paths.map((path) => createRequire(path)(path) as unknown);
  } catch {
    // The import that follows has the same fault to report, or none.
    return undefined;
  } finally {
    hooks?.deregister();
  }
}
