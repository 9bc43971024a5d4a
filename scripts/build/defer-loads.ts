import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/** Packages that Ink imports, that are slow to load, and that the form seldom calls. */
const DEFERRED = new Set(['wrap-ansi', 'cli-truncate', 'terminal-size', 'patch-console']);

/**
 * Loads each of those packages on the first call of its default export, which is a function. The
 * code that then runs is the package's own.
 */
export const deferLoads: Plugin = {
  name: 'defer-loads',
  setup(plugin) {
    plugin.onResolve({ filter: /^[@a-z]/ }, ({ path, namespace, kind, resolveDir }) => {
      if (kind === 'require-call' && namespace === 'deferred')
        return plugin.resolve(path, { kind: 'dynamic-import', resolveDir });
      return kind === 'import-statement' && DEFERRED.has(path)
        ? { path, namespace: 'deferred' }
        : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => ({
      contents: `export default (...args) => require("${path}").default(...args);`,
      resolveDir: resolve('.'),
    }));
  },
};
