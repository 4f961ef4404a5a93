import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import type { ProjectConfig } from 'vitest/node';
import { assemblyScript } from './scripts/assembly-script.js';

/** Generous, because no test measures speed: these only end a test that has hung. */
const PATIENCE = { testTimeout: 180_000, hookTimeout: 60_000 };
const TAGS = [{ name: 'long', description: 'Left out of .ci/run, to keep that short.' }];
/** A window drawn in software takes a whole machine. */
const ALONE = { ...PATIENCE, fileParallelism: false, expect: { poll: { timeout: 45_000 } } };

/** It replaces one of Node's own modules, so it needs a worker to itself. */
const MOCKED = 'test/electron/files/blocked-rename.test.ts';

/** The folders of end-to-end tests that only one host runs. */
const HOSTS = { browser: ['browser', 'journeys'], desktop: ['desktop'] };

function unit(name: string, files: ProjectConfig): TestProjectInlineConfiguration {
  return {
    plugins: [assemblyScript()],
    test: {
      name,
      ...files,
      setupFiles: ['test/support/seed.ts'],
      expect: { requireAssertions: true, poll: { timeout: 20_000 } },
      restoreMocks: true,
      unstubEnvs: true,
      tags: TAGS,
      ...PATIENCE,
    },
  };
}

export default defineConfig({
  test: {
    // Many tests spend their time waiting on a wire, so no core need be kept free.
    maxWorkers: '100%',
    projects: [
      // Loading the source takes longer than most tests, so a worker keeps it from file to file.
      unit('unit', {
        include: ['test/**/*.test.ts'],
        exclude: ['test/e2e/**', MOCKED],
        isolate: false,
      }),
      unit('mocked', { include: [MOCKED] }),
      // The same tests, in each of the topside's two hosts.
      ...Object.entries(HOSTS).map(([host, own], i) => ({
        plugins: [assemblyScript()],
        test: {
          name: host,
          include: ['test/e2e/*.test.ts', ...own.map((folder) => `test/e2e/${folder}/*.test.ts`)],
          env: { FOREBAY_TEST_HOST: host },
          sequence: { groupOrder: i + 1 },
          tags: TAGS,
          ...ALONE,
        },
      })),
    ],
  },
});
