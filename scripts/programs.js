import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { download } from './prepare.js';

const BROWSERS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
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
 * Installs Debian packages, or ends with a word on what is needed.
 * @param {string[]} packages
 */
export function installSystemPackages(packages) {
  if (packages.length === 0) return;
  if (!findProgram('apt-get')) {
    console.error(`The tests need ${packages.join(' and ')}. Install that, and try again.`);
    process.exit(1);
  }
  console.error(`Installing ${packages.join(', ')} for the tests.`);
  const [program, ...prefix] = [
    ...(process.getuid?.() === 0 ? [] : ['sudo']),
    ...['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq'],
  ];
  download(program, [...prefix, 'update']);
  download(program, [...prefix, 'install', '--yes', '--no-install-recommends', ...packages]);
}
