import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';

const { RTLD_NOW, RTLD_DEEPBIND } = constants.dlopen;

/**
 * To be called before sharp is loaded. Electron's Linux executable links the system's GLib, and
 * libvips holds a GLib of its own. Left alone, sharp's addon calls the first on objects of the
 * second, so it frees no image and may crash.
 *
 * Deep binding makes the addon look in libvips first. libvips itself must be loaded before that in
 * the usual way, or it would pass over Electron's allocator and free what it did not allocate.
 */
export function bindSharpToItsOwnGlib(): void {
  if (process.platform !== 'linux' || !('electron' in process.versions)) return;
  const { resolve } = createRequire(createRequire(__filename).resolve('sharp'));
  const folder = join(dirname(resolve(`@img/sharp-linux-${process.arch}/package`)), 'lib');
  try {
    const libvips = resolve(`@img/sharp-libvips-linux-${process.arch}/binary`);
    process.dlopen({ exports: {} }, libvips, RTLD_NOW);
  } catch (error) {
    // Node complains that it is no addon, but it is linked so as never to be unloaded.
    if ((error as NodeJS.ErrnoException).code !== 'ERR_DLOPEN_FAILED') throw error;
  }
  for (const addon of readdirSync(folder).filter((name) => name.endsWith('.node')))
    process.dlopen({ exports: {} }, join(folder, addon), RTLD_NOW | RTLD_DEEPBIND);
  dropWarning('SharpElectronLinux');
}

function dropWarning(code: string): void {
  const printers = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning: NodeJS.ErrnoException) => {
    if (warning.code !== code) for (const print of printers) print(warning);
  });
}
