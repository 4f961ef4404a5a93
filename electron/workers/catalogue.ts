import type { Tracker } from '../trackers/tracker';

/** Every tracker that the pool can run. Each is loaded only by a worker that is asked for it. */
export const TRACKERS = {
  wall: async () => (await import('../trackers/wall')).createWallTracker,
  pipeline: async () => (await import('../trackers/pipeline')).createPipelineTracker,
  vessel: async () => (await import('../trackers/vessel')).createVesselTracker,
  bearing: async () => (await import('../trackers/conic')).createBearingTracker,
  conic: async () => (await import('../trackers/conic')).createMountCalibrator,
  network: async () => (await import('../trackers/network')).createNetworkTracker,
  camera: async () => (await import('./camera-watcher')).createCameraWatcher,
  'mirror camera': async () => (await import('../simulator/bench/studio')).createMirrorStudio,
  'simulated camera': async () => (await import('../simulator/studio')).createStudio,
};

/** These decode video, and so each stream of theirs gets a process of its own. */
export const ISOLATED: readonly TrackerName[] = ['camera'];

/** The vehicle is steered by these, so each stream of theirs gets a thread of its own, at full priority. */
export const URGENT: readonly TrackerName[] = ['wall'];

/** Takes all that is waiting at once, so that it can skip what is already out of date. */
export interface BatchTracker<Input, Output> {
  stepAll(inputs: readonly Input[]): Promise<Output[]>;
}

export type TrackerName = keyof typeof TRACKERS;
type FactoryOf<Name extends TrackerName> = Awaited<ReturnType<(typeof TRACKERS)[Name]>>;
type Parts<Name extends TrackerName> =
  ReturnType<FactoryOf<Name>> extends Tracker<infer Input, infer Output>
    ? [Input, Output]
    : ReturnType<FactoryOf<Name>> extends BatchTracker<infer Input, infer Output>
      ? [Input, Output]
      : never;

export type OptionsOf<Name extends TrackerName> = NonNullable<Parameters<FactoryOf<Name>>[0]>;
export type InputOf<Name extends TrackerName> = Parts<Name>[0];
export type OutputOf<Name extends TrackerName> = NonNullable<Parts<Name>[1]>;

/** To a worker. It answers each `push`, in order, with one reply. */
export type Request = { readonly stream: number } & (
  | { readonly type: 'open'; readonly tracker: TrackerName; readonly options: unknown }
  | { readonly type: 'push'; readonly inputs: readonly unknown[] }
  | { readonly type: 'close' }
);

export type Reply = { readonly outputs: unknown[] } | { readonly fault: string };
