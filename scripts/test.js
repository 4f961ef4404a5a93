import { join } from 'node:path';
import { build, install, ROOT, statusOf } from './prepare.js';
import { findProgram, installSystemPackages, missingPrograms } from './programs.js';

const args = process.argv.slice(2);
const isDesktop = args.includes('desktop');
const needsDisplay = isDesktop && process.platform === 'linux' && !process.env.DISPLAY;

install();
installSystemPackages([
  ...missingPrograms().map(({ name }) => name),
  ...(needsDisplay && !findProgram('xvfb-run') ? ['xvfb', 'xauth'] : []),
]);
build();

const projects = args.includes('--project') ? [] : ['--project', '!desktop'];
const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...projects, ...args];
process.exitCode = needsDisplay
  ? statusOf('xvfb-run', ['--auto-servernum', process.execPath, ...vitest])
  : statusOf(process.execPath, vitest);

for (const { name, tests } of missingPrograms()) {
  console.error(`NOT RUN: ${tests}. Install ${name} to run them.`);
  // The checks that let a change land must be whole.
  if (process.env.CI) process.exitCode ||= 1;
}
