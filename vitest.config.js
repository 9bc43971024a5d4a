import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const BUNDLED_LOADER = /(?<!test\/tools)\/node_modules\/@commitlint\/load\//;

/** As in the build, the bundled commitlint looks for presets and plugins in the project. */
const resolveFromProject = {
  name: 'resolve-from-project',
  enforce: 'pre',
  resolveId: (name, importer) =>
    name === '@commitlint/resolve-extends' && BUNDLED_LOADER.test(importer)
      ? fileURLToPath(new URL('src/commitlint/load/bundled/resolve-extends.ts', import.meta.url))
      : undefined,
  // Its source maps name files that are not published, and Vite would warn of each.
  load: (path) => (BUNDLED_LOADER.test(path) ? readFileSync(path, 'utf8') : undefined),
};

/** A child process needs a build, so the source gets a linter and a release tool in this process. */
const avoidChildProcesses = {
  name: 'avoid-child-processes',
  enforce: 'pre',
  resolveId: (name, importer) =>
    /\/child-(?:linter|release)\.ts$/.test(name) && !importer?.endsWith('.test.ts')
      ? fileURLToPath(new URL('test/support/local-services.ts', import.meta.url))
      : undefined,
};

/** The tests in the folder `test/<name>`. */
const defineProject = (name, more) => ({
  plugins: [resolveFromProject, avoidChildProcesses],
  oxc: { jsx: { runtime: 'automatic', development: false } },
  test: {
    name,
    include: [`test/${name}/**/*.test.{ts,tsx}`],
    setupFiles: 'test/support/setup.ts',
    // The configs that tests write are loaded by Node itself.
    server: { deps: { inline: [BUNDLED_LOADER], external: [/cz-ink-test-/] } },
    // React runs as it does in the build.
    env: { NODE_ENV: 'production' },
    // Importing the modules again for each file would take half of the unit tests' time.
    isolate: false,
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 300_000,
    ...more,
  },
});

export default defineConfig({
  test: {
    projects: [
      defineProject('unit'),
      defineProject('component'),
      defineProject('integration'),
      defineProject('terminal', { globalSetup: 'test/support/prepare.ts' }),
      defineProject('slow', { globalSetup: 'test/support/prepare.ts' }),
    ],
    silent: 'passed-only',
    maxWorkers: '100%',
  },
});
