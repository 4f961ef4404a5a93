// These scripts run before anything is installed, so they use only what Node brings.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const DOWNLOAD_TRIES = 4;
const INSTALL_FLAGS = [
  // Every native module ships built, so no package's own install script need run.
  '--ignore-scripts',
  // Left alone, npm waits five minutes on a connection that has stalled.
  '--fetch-timeout=60000',
  '--include=dev',
  '--no-audit',
  '--no-fund',
  '--loglevel=error',
];

/**
 * Runs a program to its end, and gives its exit status.
 * @param {string} program
 * @param {string[]} args
 */
export function statusOf(program, args) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit' });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  return status ?? 1;
}

/**
 * Runs a program to its end, and ends this one too if it fails.
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, args) {
  const status = statusOf(program, args);
  if (status !== 0) process.exit(status);
}

/**
 * As `statusOf`, for a program that downloads. npm and apt give up when a connection drops part-way,
 * but keep what they have fetched, so another try goes on from there.
 * @param {string} program
 * @param {string[]} args
 */
export function download(program, args) {
  for (let tries = 1; tries < DOWNLOAD_TRIES; tries++) {
    if (statusOf(program, args) === 0) return 0;
    console.error(`Try ${tries} of ${DOWNLOAD_TRIES} failed. Trying again.`);
  }
  return statusOf(program, args);
}

/**
 * The program and arguments that run npm.
 * @param {string[]} args
 * @returns {[string, string[]]}
 */
function npm(...args) {
  // Through npm's own script where it is known, because Windows cannot start npm.cmd directly.
  const script = process.env.npm_execpath;
  return script ? [process.execPath, [script, ...args]] : ['npm', args];
}

/** Installs the packages unless those of this lock file are already there. */
export function install() {
  const stamp = join(ROOT, 'node_modules', '.forebay-installed');
  const lock = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  const status = download(...npm('ci', ...INSTALL_FLAGS));
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, lock);
}

export function build() {
  run(...npm('run', '--silent', 'build'));
}
