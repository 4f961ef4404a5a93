import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { build, install, ROOT } from './prepare.js';

const DOWNLOAD_PATIENCE_MS = 180_000;
/** A window that dies this soon never opened. */
const OPENING_MS = 5000;

/** Electron's package fetches its executable when it is first asked for it. */
function findElectron() {
  if (process.env.FOREBAY_ELECTRON) return process.env.FOREBAY_ELECTRON;
  const { status, stdout } = spawnSync(process.execPath, ['-p', "require('electron')"], {
    cwd: ROOT,
    encoding: 'utf8',
    timeout: DOWNLOAD_PATIENCE_MS,
  });
  return status === 0 ? stdout.trim().split('\n').at(-1) : undefined;
}

/**
 * Runs a program in this one's place.
 * @param {string} program
 * @param {string[]} args
 * @returns {Promise<{ code: number, wasStopped: boolean }>}
 */
async function host(program, args) {
  const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit' });
  const stop = () => child.kill();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  await once(child, 'exit').catch(() => undefined);
  process.off('SIGINT', stop).off('SIGTERM', stop);
  return { code: child.exitCode ?? 1, wasStopped: child.killed };
}

/** @returns {Promise<string | undefined>} why there could be no window, if there could not */
async function openWindow() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    return 'There is no display';
  }
  const electron = findElectron();
  if (!electron) return 'Electron could not be downloaded';

  // Chromium will not start as root with its sandbox on.
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const startedMs = Date.now();
  const { code, wasStopped } = await host(electron, [...asRoot, ROOT, '--demo']);
  if (code !== 0 && !wasStopped && Date.now() - startedMs < OPENING_MS) {
    return 'Electron could not open a window';
  }
  process.exitCode = code;
  return undefined;
}

install();
build();
const obstacle = await openWindow();
if (obstacle) {
  console.error(`${obstacle}, so the console is served to a browser. Open this address:`);
  const serve = [join(ROOT, 'out/main/forebay.cjs'), 'serve', '--demo', ...process.argv.slice(2)];
  process.exitCode = (await host(process.execPath, serve)).code;
}
