import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/assembly-script.js';

/** Generous, because no test measures speed: these only end a test that has hung. */
const PATIENCE = { testTimeout: 180_000, hookTimeout: 60_000 };
/** A window drawn in software takes a whole machine. */
const ALONE = { ...PATIENCE, fileParallelism: false, expect: { poll: { timeout: 45_000 } } };

export default defineConfig({
  test: {
    // Many tests spend their time waiting on a wire, so no core need be kept free.
    maxWorkers: '100%',
    projects: [
      {
        plugins: [assemblyScript()],
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/e2e/**'],
          setupFiles: ['test/support/seed.ts'],
          expect: { requireAssertions: true, poll: { timeout: 20_000 } },
          ...PATIENCE,
        },
      },
      // The same tests, in each of the topside's two hosts.
      ...['browser', 'desktop'].map((host, i) => ({
        plugins: [assemblyScript()],
        test: {
          name: host,
          include: ['test/e2e/*.test.ts', `test/e2e/${host}/*.test.ts`],
          env: { FOREBAY_TEST_HOST: host },
          sequence: { groupOrder: i + 1 },
          ...ALONE,
        },
      })),
    ],
  },
});
