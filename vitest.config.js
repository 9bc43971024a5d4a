import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['test/unit/**/*.test.ts'], testTimeout: 30_000 } },
      { test: { name: 'component', include: ['test/component/**/*.test.tsx'] } },
      {
        test: {
          name: 'terminal',
          include: ['test/terminal/**/*.test.ts'],
          globalSetup: 'test/support/prepare.ts',
          testTimeout: 120_000,
          hookTimeout: 300_000,
        },
      },
    ],
    maxWorkers: '100%',
  },
});
