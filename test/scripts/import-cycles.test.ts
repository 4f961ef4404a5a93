import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';
import { importCycles } from '../../scripts/import-cycles.js';

const config = {
  plugins: { forebay: { rules: { cycles: importCycles } } },
  rules: { 'forebay/cycles': 'error' },
  files: ['**/*.ts'],
};

/** Writes the files, and gives a way to lint the one called a.ts. */
function project(files: Record<string, string>) {
  const cwd = mkdtempSync(join(tmpdir(), 'forebay-cycles-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), text);
  }
  const lint = () =>
    new Linter({ cwd })
      .verify(files['a.ts'], config, join(cwd, 'a.ts'))
      .map(({ message }) => message);
  return { cwd, lint };
}

test.each([
  "import { a } from '../a';",
  "import type { A } from '../a';",
  "export * from '../a';",
  "export const load = async () => (await import('../a')).a;",
])('a cycle that is closed by %s is named whole', (line) => {
  const { lint } = project({
    'a.ts': "import './leaf'; import './B.vue';",
    'leaf.ts': '',
    'B.vue': `<template><p>It's</p></template><script setup lang="ts">import './c';</script>`,
    'c/index.ts': line,
  });
  expect(lint()).toEqual(['Import cycle: a.ts > B.vue > c/index.ts > a.ts.']);
});

test('a shared import, a comment, a package and the cycle of other files are no fault of this one', () => {
  const { lint } = project({
    'a.ts': "import './b'; import './c'; import './absent';",
    'b.ts': "import './d'; // import './a';",
    'c.ts': "import './d'; import 'a';",
    'd.ts': "import './c';",
  });
  expect(lint()).toEqual([]);
});

test('a file that has been mended is read again', () => {
  const { cwd, lint } = project({ 'a.ts': "import './b';", 'b.ts': "import './a';" });
  expect(lint()).toHaveLength(1);
  writeFileSync(join(cwd, 'b.ts'), '');
  utimesSync(join(cwd, 'b.ts'), 1, 1);
  expect(lint()).toEqual([]);
});
