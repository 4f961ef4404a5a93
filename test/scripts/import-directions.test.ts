import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { importDirections } from '../../scripts/import-directions.js';
import { ROOT } from '../support/built';

const config = {
  files: ['**/*.ts'],
  plugins: { forebay: { rules: { directions: importDirections } } },
  rules: { 'forebay/directions': 'error' },
};

test.each([
  ['native-bridge/a.ts', '../electron/contract/geometry', 1],
  ['renderer/a.ts', '../electron/contract/geometry', 0],
  ['renderer/a.ts', '../electron/station/station', 1],
  ['renderer/a.ts', 'node:fs', 1],
  ['electron/station/a.ts', 'electron', 1],
  ['electron/station/a.ts', '../cli/output', 1],
  ['electron/main/a.ts', 'electron', 0],
  ['electron/trackers/a.ts', '../simulator/dive', 1],
  ['electron/trackers/a.ts', '../../native-bridge/clock', 1],
  ['electron/trackers/a.ts', '../imaging/planes', 0],
  ['electron/imaging/a.ts', '../trackers/tracker', 1],
  ['electron/imaging/a.ts', 'node:fs', 1],
  ['renderer/a.ts', '../electron/imaging/planes', 1],
])('%s importing %s draws %i complaints', (file, specifier, count) => {
  const messages = new Linter({ cwd: ROOT }).verify(`import '${specifier}';`, config, ROOT + file);
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(Array(count).fill('forebay/directions'));
});
