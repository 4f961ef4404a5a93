import { STICK_AXES, type PilotMode, type StickAxis, type Sticks } from '../../contract/piloting';
import type { Sample } from '../../contract/samples';
import { isMoved } from '../stick-gate';

/** A push counts if it is this firm, on one stick alone, for this long. */
const PUSH = { stick: 0.3, s: 1.2 } as const;
/** The least change of speed that answers one: in metres or radians a second. */
const ANSWER = 0.05;
const HOLD = { s: 10, withinM: 0.15 } as const;

/** Notes what the crew has tried with this vehicle, and what came of it. */
export class Trials {
  /** By the DVL for surge and sway, the depth sensor for heave, and the gyro for yaw. */
  readonly axes: Partial<Record<StickAxis, 'follows' | 'opposes'>> = {};
  hasDisarmed = false;
  hasFailedSafe = false;
  hasHeldWall = false;
  readonly #speeds: Partial<Record<StickAxis, number>> = {};
  #push?: { axis: StickAxis; way: number; fromS: number; fromSpeed: number };
  #isArmed = false;
  #mode: PilotMode = { name: 'manual' };
  #disarmAskedS = -Infinity;
  #strayedS = 0;

  setMode(mode: PilotMode): void {
    this.#mode = mode;
  }

  step(sample: Sample): void {
    const { timeS } = sample;
    switch (sample.kind) {
      case 'velocity':
        Object.assign(this.#speeds, { surge: sample.surgeMps, sway: sample.swayMps });
        break;
      case 'attitude':
        this.#speeds.yaw = sample.yawRateRadps;
        break;
      case 'place': {
        this.#speeds.heave = sample.upMps && -sample.upMps;
        const goalM = this.#mode.name === 'wall hold' ? this.#mode.standOffM : NaN;
        if (!(Math.abs((sample.wall?.standOff.valueM ?? NaN) - goalM) < HOLD.withinM))
          this.#strayedS = timeS;
        this.hasHeldWall ||= timeS - this.#strayedS > HOLD.s;
        break;
      }
      case 'sticks':
        this.#onSticks(sample, timeS);
        break;
      case 'command':
        if (sample.command === 'disarm') this.#disarmAskedS = timeS;
        break;
      case 'message':
        this.hasFailedSafe ||= this.#isArmed && /lost manual control/i.test(sample.text);
        break;
      case 'vehicle':
        this.hasDisarmed ||= this.#isArmed && !sample.isArmed && timeS - this.#disarmAskedS < 4;
        this.#isArmed = sample.isArmed;
        break;
      default:
    }
  }

  #onSticks(sticks: Sticks, timeS: number): void {
    const [axis, ...others] = STICK_AXES.filter((each) => isMoved(sticks[each]));
    const isTrial = this.#isArmed && this.#mode.name === 'manual' && others.length === 0;
    const speed = this.#speeds[axis];
    if (!isTrial || speed === undefined || Math.abs(sticks[axis]) < PUSH.stick) {
      this.#push = undefined;
      return;
    }
    const way = Math.sign(sticks[axis]);
    if (this.#push?.axis !== axis || this.#push.way !== way)
      this.#push = { axis, way, fromS: timeS, fromSpeed: speed };
    const { fromS, fromSpeed } = this.#push;
    if (timeS - fromS < PUSH.s) return;
    // Judged once, before the vehicle can have met anything.
    this.#push.fromS = Infinity;
    const gained = way * (speed - fromSpeed);
    if (Math.abs(gained) > ANSWER && gained * way * speed > 0)
      this.axes[axis] = gained > 0 ? 'follows' : 'opposes';
  }
}
