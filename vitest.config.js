import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const BUNDLED_LOADER = /(?<!test\/tools)\/node_modules\/@commitlint\/load\//;

/** As in the build, the bundled commitlint looks for presets and plugins in the project. */
const resolveFromProject = {
  name: 'resolve-from-project',
  enforce: 'pre',
  resolveId: (name, importer) =>
    name === '@commitlint/resolve-extends' && BUNDLED_LOADER.test(importer)
      ? fileURLToPath(new URL('src/linter/bundled/resolve-extends.ts', import.meta.url))
      : undefined,
};

const project = (name, more) => ({
  extends: true,
  test: { name, include: [`test/${name}/**/*.test.{ts,tsx}`], ...more },
});

export default defineConfig({
  plugins: [resolveFromProject],
  oxc: { jsx: { runtime: 'automatic', development: false } },
  test: {
    projects: [
      project('unit'),
      project('component'),
      project('integration'),
      project('terminal', { globalSetup: 'test/support/prepare.ts' }),
      project('slow', { globalSetup: 'test/support/prepare.ts' }),
    ],
    setupFiles: 'test/support/setup.ts',
    // The configs that tests write are loaded by Node itself.
    server: { deps: { inline: [BUNDLED_LOADER], external: [/cz-ink-test-/] } },
    // React runs as it does in the build.
    env: { NODE_ENV: 'production' },
    // Importing the modules again for each file took half of the unit tests' time.
    isolate: false,
    unstubEnvs: true,
    silent: 'passed-only',
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
  },
});
