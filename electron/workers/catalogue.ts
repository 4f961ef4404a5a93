import type { Tracker } from '../trackers/tracker';

/** Every tracker that the pool can run. Each is loaded only by a worker that is asked for it. */
export const TRACKERS = {
  wall: async () => (await import('../trackers/wall')).createWallTracker,
  pipeline: async () => (await import('../trackers/pipeline')).createPipelineTracker,
  vessel: async () => (await import('../trackers/vessel')).createVesselTracker,
  bearing: async () => (await import('../trackers/conic')).createBearingTracker,
  conic: async () => (await import('../trackers/conic')).createMountCalibrator,
  network: async () => (await import('../trackers/network')).createNetworkTracker,
  'camera node': async () => (await import('../trackers/network')).createNodeDetector,
  'mirror camera': async () => (await import('../simulator/bench/studio')).createMirrorStudio,
  'face camera': async () => (await import('../simulator/face/studio')).createStudio,
};

export type TrackerName = keyof typeof TRACKERS;
type FactoryOf<Name extends TrackerName> = Awaited<ReturnType<(typeof TRACKERS)[Name]>>;
type Parts<Name extends TrackerName> =
  ReturnType<FactoryOf<Name>> extends Tracker<infer Input, infer Output> ? [Input, Output] : never;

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
