import type { Frame } from '../../../native-bridge/video/frame';
import type { Lens } from '../../contract/lens';
import type { View } from '../../contract/view';
import type { Readings } from './graph/readings';

/** What is known of a picture besides its pixels. */
export interface Circumstances {
  /** Without one, the lens is taken to be this wide, with no distortion. */
  readonly lens?: Lens;
  readonly viewRad: number;
  readonly leanRad: number;
  /** Of the camera above the bow. */
  readonly tiltRad: number;
  readonly readings: Readings;
}

export type FaceInput = Frame & Circumstances;

/** For a picture of a dive, whose view navigation has worked out. */
export function circumstancesOf(view: View, poolLevelM: number): Circumstances {
  const { lens, viewRad, leanRad = 0, standOffM, yawRad, pitchRad, rollRad, elevation } = view;
  const depthM = elevation && poolLevelM - elevation.valueM;
  const readings = { depthM, standOffM, yawRad, pitchRad, rollRad };
  return { lens, viewRad, leanRad, tiltRad: pitchRad, readings };
}
