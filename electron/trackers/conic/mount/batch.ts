import { radians, separation } from '../../../../native-bridge/angles';
import { polar } from '../../../geometry/plane';
import { polarMount, type Fit } from './fit';
import type { Leg } from './legs';
import { ANGLE, LAG, LOG_RANGE, MOUNT_X, STATES, TURN_GAIN, YAW } from './model';
import { search, type Guess } from './search';
import { Smoother } from './smoother';

/** The noise is sought coarsely at first, while the path is still moving. */
const TUNING_FACTORS = [2, 1.5, 1.2];
/** Twice the log of the odds by which one account must beat another to rule it out. */
const DECISIVE = 20;
const RIVAL_YAW_RAD = radians(45);
/** Beyond these, the model does not describe the drive, and its sigmas mean nothing. */
const PLAUSIBLE = { bearingRad: radians(6), turnGain: 0.3, rejected: 0.45 } as const;

/** The default method: search for a start, smooth the whole drive, and learn its noise. */
export function fitDrive(legs: readonly Leg[], wheelbaseM: number): Fit | undefined {
  const guesses = search(legs, wheelbaseM);
  const best = guesses.at(0);
  if (!best) return undefined;
  const { belief, noise, bearingSigmaRad, believed, cost } = refine(legs, wheelbaseM, best);
  const { mean: state, covariance } = belief;
  const mount = polarMount(
    [...state.subarray(MOUNT_X, YAW + 1)],
    (i, j) => covariance[(MOUNT_X + i) * STATES + MOUNT_X + j],
  );
  if (!Object.values(mount).every(Number.isFinite)) return undefined;
  const seen = legs.filter(({ bearingRad }) => bearingRad !== undefined).length;

  function doubt(best: Guess): Fit['doubt'] {
    const flipped = legs.map((leg) => ({ ...leg, bearingRad: leg.bearingRad && -leg.bearingRad }));
    const mirrored = search(flipped, wheelbaseM).at(0);
    if (mirrored && mirrored.cost < (best.cost - DECISIVE) / 2) return 'handedness';
    const isPlausible =
      bearingSigmaRad < PLAUSIBLE.bearingRad &&
      Math.abs(state[TURN_GAIN]) < PLAUSIBLE.turnGain &&
      seen - believed < PLAUSIBLE.rejected * seen;
    if (!isPlausible) return 'agreement';

    const isElsewhere = (other: Float64Array): boolean =>
      separation(other[YAW], state[YAW]) > RIVAL_YAW_RAD;
    const guess = guesses.find(
      (other) => isElsewhere(other.state) && other.cost < best.cost + DECISIVE,
    );
    const rival = guess && refine(legs, wheelbaseM, guess);
    return rival && isElsewhere(rival.belief.mean) && rival.cost < cost + DECISIVE
      ? 'more'
      : undefined;
  }

  return {
    mount,
    doubt: doubt(best),
    light: polar(Math.exp(state[LOG_RANGE]), state[ANGLE]),
    quality: {
      bearingSigmaRad,
      wheelSigmaM: noise.wheelM,
      wheelbaseM: wheelbaseM / (1 + state[TURN_GAIN]),
      lagS: state[LAG],
      rejected: seen - believed,
    },
  };
}

function refine(legs: readonly Leg[], wheelbaseM: number, guess: Guess): Smoother {
  const smoother = new Smoother(legs, wheelbaseM, guess);
  for (const factor of TUNING_FACTORS) {
    for (let i = 0; i < 3; i++) smoother.iterate();
    smoother.tuneNoise(factor);
  }
  for (let i = 0; i < 2; i++) smoother.iterate();
  return smoother;
}
