import { join } from 'node:path';

/** Where the build puts the other parts, from the bundle in `out/main` that this file joins. */
export const BUILT = {
  worker: join(__dirname, 'worker.cjs'),
  video: join(__dirname, 'video.cjs'),
  preload: join(__dirname, '../preload/bridge.cjs'),
  renderer: join(__dirname, '../renderer'),
} as const;
