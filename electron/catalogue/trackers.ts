import { FACTORIES } from '../trackers/registry';

/** Every tracker that the pool can run. Each is loaded only by a worker that is asked for it. */
export const TRACKERS = {
  ...FACTORIES,
  camera: async () => (await import('./camera-watcher')).createCameraWatcher,
  'face camera': async () => (await import('./face-watcher')).createFaceWatcher,
  mirror: async () => (await import('../topside/bench/mirror-tracker')).createMirrorTracker,
  board: async () => (await import('../calibration/board-watcher')).createBoardWatcher,
  'mirror camera': async () =>
    (await import('../simulator/bench/mirror-camera')).createMirrorCamera,
  'simulated camera': async () =>
    (await import('../simulator/camera-renderer')).createCameraRenderer,
};

/** The vehicle is steered by these, so they keep their full priority. */
export const URGENT: readonly (keyof typeof TRACKERS)[] = ['wall', 'face camera'];

type Catalogued = typeof TRACKERS;

declare module '../workers/catalogue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface Trackers extends Catalogued {}
}
