import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { download } from './prepare.js';

const BROWSERS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:/Program Files/Google/Chrome/Application/chrome.exe',
  'C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe',
];

/**
 * The first of these that is on the path.
 * @param {string[]} names
 */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(existsSync);
}

export function findBrowser() {
  return process.env.FOREBAY_BROWSER ?? findProgram(...BROWSERS);
}

/**
 * Installs Debian packages where it can. The caller must look again for what it needs.
 * @param {string[]} packages
 */
export function installSystemPackages(packages) {
  if (packages.length === 0 || !findProgram('apt-get')) return;
  console.error(`Installing ${packages.join(', ')} for the tests.`);
  const [program, ...prefix] = [
    ...(process.getuid?.() === 0 ? [] : ['sudo']),
    ...['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'],
  ];
  if (download(program, [...prefix, 'update']) !== 0) return;
  download(program, [...prefix, 'install', '--yes', '--no-install-recommends', ...packages]);
}

/** What the tests need and this computer lacks: a Debian package, and the tests that go without. */
export function missingPrograms() {
  return [
    ...(findBrowser() ? [] : [{ name: 'chromium', tests: 'the browser tests' }]),
    // It makes the pseudo-terminals that stand in for serial ports.
    ...(findProgram('socat') ? [] : [{ name: 'socat', tests: 'the tests on serial ports' }]),
    // It is 1 MB, and audits drawings as a CAD program would.
    ...(findProgram('ezdxf') ? [] : [{ name: 'python3-ezdxf', tests: 'the audit of a DXF' }]),
  ];
}
