import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

const LIGHT = resolve('scripts/build/light');

/** By package: functions that Ink imports, that are slow to load, and that the form seldom needs. */
const DEFERRED = new Map([
  ['@alcalzone/ansi-tokenize', ['tokenize', 'styledCharsFromTokens', 'styledCharsToString']],
  ...['wrap-ansi', 'cli-truncate', 'terminal-size', 'patch-console'].map(
    (name): [string, string[]] => [name, ['default']],
  ),
]);

/** Takes out of the start, and out of each key, what Ink does for layouts that the form has not. */
export const lighten: Plugin = {
  name: 'lighten',
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/output\.js$/ }, ({ resolveDir }) =>
      resolveDir === resolve('node_modules/ink/build')
        ? { path: resolve(LIGHT, 'output.ts') }
        : undefined,
    );
    plugin.onResolve({ filter: /^string-width$/ }, ({ resolveDir }) =>
      resolveDir === LIGHT ? undefined : { path: resolve(LIGHT, 'string-width.ts') },
    );
    plugin.onResolve({ filter: /^[@a-z]/ }, ({ path, namespace, kind, resolveDir }) => {
      if (kind === 'require-call' && namespace === 'deferred')
        return plugin.resolve(path, { kind: 'dynamic-import', resolveDir });
      return kind === 'import-statement' && DEFERRED.has(path)
        ? { path, namespace: 'deferred' }
        : undefined;
    });
    plugin.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => {
      const exports = DEFERRED.get(path)?.map(
        (name) =>
          `const late_${name} = (...args) => require("${path}").${name}(...args); export { late_${name} as ${name} };`,
      );
      return { contents: exports?.join('\n'), resolveDir: resolve('.') };
    });
  },
};
