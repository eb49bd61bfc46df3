import { configDefaults, defineConfig } from 'vitest/config';

/** The engine's tests that write PDFs and read them back. */
const DOCUMENTS = ['test/commands/report/document/pdf.test.ts'];
const BOTS = ['test/bots/**/*.test.ts'];

/** The engine keeps no state and its tests mock nothing, so a worker loads it once for all the files that it runs. */
const SHARED = { isolate: false, pool: 'threads' } as const;

export default defineConfig({
  test: {
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 60_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'engine',
          include: ['test/**/*.test.ts'],
          exclude: [...configDefaults.exclude, ...BOTS, ...DOCUMENTS],
          ...SHARED,
        },
      },
      { extends: true, test: { name: 'documents', include: DOCUMENTS, ...SHARED } },
      { extends: true, test: { name: 'bots', include: BOTS } },
    ],
  },
});
