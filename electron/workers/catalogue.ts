import type { Reading } from '../../native-bridge/readings';
import type { WallEstimate } from '../contract/estimates';
import type { FaceCameraOptions } from '../simulator/face/face-camera';
import type { Picture, Shot } from '../simulator/face/studio';
import type { WallOptions } from '../trackers/wall/options';

/** Every tracker that the pool can run. `worker.ts` says how each is made. */
export interface Catalogue {
  wall: { options: WallOptions; input: Reading; output: WallEstimate };
  'face camera': { options: FaceCameraOptions; input: Shot; output: Picture };
}

export type TrackerName = keyof Catalogue;
export type OptionsOf<Name extends TrackerName> = Catalogue[Name]['options'];
export type InputOf<Name extends TrackerName> = Catalogue[Name]['input'];
export type OutputOf<Name extends TrackerName> = Catalogue[Name]['output'];

/** To a worker. It answers each `push`, in order, with one reply. */
export type Request<Name extends TrackerName = TrackerName> = { readonly stream: number } & (
  | { readonly type: 'open'; readonly tracker: Name; readonly options: OptionsOf<Name> }
  | { readonly type: 'push'; readonly inputs: readonly InputOf<Name>[] }
  | { readonly type: 'close' }
);

export type Reply<Name extends TrackerName = TrackerName> =
  { readonly outputs: OutputOf<Name>[] } | { readonly fault: string };
