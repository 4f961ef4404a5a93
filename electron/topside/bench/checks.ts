import type { Mark } from '../../contract/bench';
import type { LightBearings } from '../../contract/conic';
import { isLocked } from '../../contract/estimates';
import { radians, separation, wrap } from '../../geometry/plane';
import { mean } from '../../trackers/estimation/statistics';

const TURN_ENOUGH_RAD = radians(15);
const SAME_HUE_RAD = radians(30);
/** A mark is the mean of this many bearings in a row, which must lie this close together. */
const STEADY = { bearings: 4, withinRad: radians(0.5) } as const;

/** Watches the strongest light while the robot is turned to its left. */
export class TurnWatch {
  readonly awaiting = 'turn';
  readonly #from: LightBearings['spots'][number];

  constructor(sighting: LightBearings | null) {
    const strongest = sighting?.spots.at(0);
    if (!strongest) throw new Error('Put a coloured light where the mirror shows it first.');
    this.#from = strongest;
  }

  /** Whether bearings run the right way, once that is plain: they fall as the robot turns left. */
  see({ spots }: LightBearings): boolean | undefined {
    const same = spots.find(({ hueRad }) => separation(hueRad, this.#from.hueRad) < SAME_HUE_RAD);
    const changeRad = same ? wrap(same.bearingRad - this.#from.bearingRad) : 0;
    return Math.abs(changeRad) > TURN_ENOUGH_RAD ? changeRad < 0 : undefined;
  }
}

/** Waits for the first light to stand still, in pictures taken after a given time. */
export class MarkWatch {
  readonly awaiting = 'mark';
  #bearingsRad: number[] = [];

  constructor(
    readonly angleRad: number,
    private readonly afterS: number,
  ) {}

  /** Its bearing, once it has. */
  see({ lights, timeS }: LightBearings): number | undefined {
    const light = lights.at(0);
    if (!light || !isLocked(light) || timeS <= this.afterS) return undefined;
    this.#bearingsRad = [...this.#bearingsRad, light.bearingRad].slice(-STEADY.bearings);
    const offsets = this.#bearingsRad.map((bearingRad) => wrap(bearingRad - light.bearingRad));
    const isSteady = offsets.every((offsetRad) => Math.abs(offsetRad) < STEADY.withinRad);
    if (offsets.length < STEADY.bearings || !isSteady) return undefined;
    return light.bearingRad + mean(offsets);
  }
}

/** Known angle plus bearing is the light's direction in the room, which should never change. */
export function marksOf(bearingsByAngle: ReadonlyMap<number, number>): Mark[] {
  const pairs = [...bearingsByAngle].sort(([a], [b]) => a - b);
  const offsets = pairs.map(([angleRad, bearingRad]) =>
    wrap(angleRad + bearingRad - pairs[0][0] - pairs[0][1]),
  );
  return pairs.map(([angleRad], i) => ({ angleRad, errorRad: offsets[i] - mean(offsets) }));
}
