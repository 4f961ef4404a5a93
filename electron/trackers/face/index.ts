import type { FaceEstimate, FaceFix } from '../../contract/odometry';
import { lensOfView } from '../../geometry/lens';
import { radians } from '../../geometry/plane';
import type { Tracker } from '../tracker';
import { Adviser } from './advice';
import { DEPTH, STAND_OFF, STATION } from './graph/pose';
import { focalSigmaShareOf } from './graph/readings';
import type { FaceInput } from './input';
import { lineOffsetM } from './line';
import { KNOWN_SCALE_SHARE } from './mapper';
import type { Motion } from './motion';
import { Odometer, type Sight } from './odometer';

export interface FaceOptions {
  readonly findsLines?: boolean;
}

/** An odometer, and what it was made for. */
interface Run extends Pick<FaceInput, 'width' | 'height' | 'leanRad'> {
  readonly optics: string;
  readonly odometer: Odometer;
  /** The station and its sigma at which the one before left off. */
  readonly from: readonly [number, number];
  sight?: Sight;
}

const COASTING_S = 1;
const LINE_PERIOD_S = 0.4;
/** A face whose lean has changed by this is another plane. */
const NEW_LEAN_RAD = radians(8);
/** No sensor's scale is better than this, however long it is averaged. */
const LEAST_SCALE_SHARE = 0.007;
/** Of one frame's place, in stand-offs. */
const FRAME_SIGMA = 0.008;
/** Of the jump that starting afresh hides. */
const RESTART_SIGMA_M = 0.1;

/** Visual odometry against the face. `docs/face-tracker.md` gives the method. */
export function createFaceTracker(options: FaceOptions = {}): Tracker<FaceInput, FaceEstimate> {
  return new FaceTracker(options);
}

class FaceTracker implements Tracker<FaceInput, FaceEstimate> {
  readonly #options: FaceOptions;
  readonly #adviser = new Adviser();
  #run?: Run;
  #fix?: FaceFix;
  #line: { timeS: number; stationM?: number } = { timeS: -Infinity };

  constructor(options: FaceOptions) {
    this.#options = options;
  }

  step(input: FaceInput): FaceEstimate {
    const { index: frame, timeS, readings } = input;
    const run = (this.#run = this.#runFor(input));
    const sight = run.odometer.step(input, readings);
    run.sight = sight ?? run.sight;
    const { motion, mapper } = run.odometer;
    const speedMps = Math.hypot(...(motion?.rates.slice(STATION, STAND_OFF + 1) ?? []));
    const advice = this.#adviser.step(sight?.share ?? 0, speedMps, readings.standOffM);
    const always = { frame, timeS, isClear: sight !== undefined, advice };

    const isScaled = mapper.window.scaleSigmaShare < KNOWN_SCALE_SHARE;
    if (!motion || !isScaled || timeS - motion.timeS > COASTING_S)
      return { ...always, status: this.#fix ? 'lost' : 'searching' };
    if (sight && this.#options.findsLines) this.#seekLine(run, sight, motion);
    this.#fix = this.#fixOf(run, motion, input);
    return { ...always, ...this.#fix, status: sight ? 'tracking' : 'coasting' };
  }

  #runFor({ width, height, lens, viewRad, leanRad, tiltRad }: FaceInput): Run {
    const [run, optics] = [this.#run, JSON.stringify(lens ?? viewRad)];
    const isSame = run?.width === width && run.height === height && run.optics === optics;
    if (isSame && Math.abs(leanRad - run.leanRad) < NEW_LEAN_RAD) return run;
    const size = { widthPx: width, heightPx: height };
    const odometer = new Odometer(size, {
      lens: lens ?? lensOfView(size, viewRad),
      focalSigmaShare: focalSigmaShareOf(lens),
      leanRad,
      tiltRad,
    });
    const fix = this.#fix;
    const from = fix && ([fix.stationM, Math.hypot(fix.stationSigmaM, RESTART_SIGMA_M)] as const);
    return { width, height, optics, leanRad, odometer, from: from ?? [0, 0] };
  }

  #seekLine({ odometer, leanRad }: Run, { detail }: Sight, { pose, timeS }: Motion): void {
    if (timeS - this.#line.timeS < LINE_PERIOD_S) return;
    const picture = { ...odometer.fineSize, plane: detail.fine, lens: odometer.matcher.lens };
    const offsetM = lineOffsetM(picture, pose, leanRad);
    this.#line = { timeS, stationM: offsetM === undefined ? undefined : pose[STATION] + offsetM };
  }

  #fixOf({ odometer, from, sight }: Run, motion: Motion, { timeS, readings }: FaceInput): FaceFix {
    const { window } = odometer.mapper;
    const { values: pose, sigmas } = motion.predict(timeS, readings);
    const scaleSigmaShare = Math.hypot(LEAST_SCALE_SHARE, window.scaleSigmaShare);
    const lineM = this.#line.stationM;
    return {
      stationM: from[0] + pose[STATION],
      stationSigmaM: Math.hypot(
        from[1],
        Math.sqrt(sight?.keyFrame.varianceM2 ?? 0),
        scaleSigmaShare * pose[STATION],
        FRAME_SIGMA * pose[STAND_OFF],
        timeS > motion.timeS ? sigmas[STATION] : 0,
      ),
      scaleSigmaShare,
      elevationM: -pose[DEPTH] - window.bias.pose[DEPTH],
      standOffM: pose[STAND_OFF] * (1 + window.bias.pose[STAND_OFF]),
      rightMps: motion.rates[STATION],
      closingMps: -motion.rates[STAND_OFF],
      lineM: lineM === undefined ? undefined : lineM - pose[STATION],
    };
  }
}
