import { join } from 'node:path';
import { build, install, ROOT, run } from './prepare.js';
import { findBrowser, findProgram, installSystemPackages } from './programs.js';

const args = process.argv.slice(2);
const isDesktop = args.includes('desktop');
const needsDisplay = isDesktop && process.platform === 'linux' && !process.env.DISPLAY;

install();
installSystemPackages([
  ...(findBrowser() ? [] : ['chromium']),
  // It makes the pseudo-terminals that stand in for serial ports.
  ...(findProgram('socat') ? [] : ['socat']),
  ...(needsDisplay && !findProgram('xvfb-run') ? ['xvfb', 'xauth'] : []),
]);
build();

const projects = args.includes('--project') ? [] : ['--project', '!desktop'];
const vitest = [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...projects, ...args];
if (needsDisplay) run('xvfb-run', ['--auto-servernum', process.execPath, ...vitest]);
else run(process.execPath, vitest);
