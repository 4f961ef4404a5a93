import { clamp } from '../../geometry/plane';
import type { KeyFrame } from '../frame-picker';
import type { Layer, Source } from '../picture';
import { shiftTo, type Xy } from '../warp';
import type { Prior } from './adjust';
import type { Link, Pair } from './match';
import { neighbours } from './neighbours';

export interface PreparedFrame {
  readonly frame: KeyFrame;
  readonly picture: Source;
}

/** Navigation's errors are shared by frames in a row, so each is believed less than it claims. */
const LEAST_SIGMA_M = { station: 0.2, elevation: 0.04 } as const;
/** How far a match is sought: three sigmas of both stations, within these bounds. */
const REACH_M = [0.5, 1.5] as const;
/** Over so short a time, dead reckoning is good to a few centimetres. */
const STEP = { maxS: 10, sigmaM: 0.05 } as const;

/** A job: what navigation says of the frames, as the start for matching and adjusting them. */
export function navigated(args: { frames: readonly PreparedFrame[]; rightward: number }): {
  pairs: Pair[];
  priors: Prior[];
  steps: Link[];
} {
  const frames = args.frames.map(({ frame }) => frame);
  const places = frames.map(({ station, elevation }): Xy => [
    args.rightward * station.valueM,
    -elevation.valueM,
  ]);
  const layers = args.frames.map(({ picture }, i): Layer => ({
    picture,
    warp: shiftTo(places[i]),
  }));
  const pairs = neighbours(layers, (a, b) =>
    clamp(3 * Math.hypot(frames[a].station.sigmaM, frames[b].station.sigmaM), ...REACH_M),
  );
  const priors = frames.map(({ station, elevation, shot }, i) => ({
    warp: layers[i].warp,
    xSigma: Math.max(LEAST_SIGMA_M.station, station.sigmaM),
    ySigma: Math.max(LEAST_SIGMA_M.elevation, elevation.sigmaM),
    poseSigma: 0.015,
    shapeSigma: 0.004,
    tiltSigma: 0.02 / shot.view.standOffM,
  }));
  // These carry a frame that matches nothing along with those before and after it.
  const steps = frames.slice(1).flatMap(({ recording, timeS }, a): Link[] => {
    if (recording !== frames[a].recording || timeS - frames[a].timeS > STEP.maxS) return [];
    const step: Xy = [places[a + 1][0] - places[a][0], places[a + 1][1] - places[a][1]];
    return [{ a, b: a + 1, ties: [[step, [0, 0]]], sigma: STEP.sigmaM }];
  });
  return { pairs, priors, steps };
}
