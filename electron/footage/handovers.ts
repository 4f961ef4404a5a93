import type { VideoScan } from '../../native-bridge/video/video-file';
import type { Draft, TimedView } from '../contract/footage';
import type { Lens } from '../contract/lens';
import type { Sources } from './sources';
import type { PlacedLog } from './telemetry';
import type { Trace } from './vision';
import { Handover } from './work-folder';

export interface Followed {
  readonly videos: (Sources['videos'][number] & { readonly scan: VideoScan })[];
  /** The times of the frames that were traced, and of those that were kept as pictures. */
  readonly tracedS: number[];
  readonly picturesS: number[];
}

export interface Placed {
  readonly draft: Draft;
  readonly logs: readonly PlacedLog[];
  readonly lens: Lens;
  /** For each of the draft's parts. */
  readonly views: readonly (readonly TimedView[])[];
  readonly facingRad?: number;
}

export const TRACE = new Handover<Trace>('trace');
export const FOLLOWED = new Handover<Followed>('followed');
export const PLACED = new Handover<Placed>('placed');
