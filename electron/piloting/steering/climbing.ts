import { clamp } from '../../geometry/plane';
import type { Room, Situation } from '../situation';
import { beyond, DEAD_THRUST, stickFor } from './servo';
import { Sliding, STOPPED_M, type AxisGoal } from './sliding';

const GAINS = { error: 0.4, rate: 0.4, sum: 0.08 } as const;
/** In Depth hold the stick is a rate. With it centred, ArduSub holds the depth itself. */
const RATE = { perS: 0.7, leastMps: 0.02 } as const;

/** Rises and sinks, in whichever mode ArduSub is. Up is positive throughout. */
export class Climbing {
  readonly #byThrust = new Sliding(GAINS);
  readonly progress = this.#byThrust.progress;
  /** The direction in which something has stopped it, or 0. */
  stoppedWay = 0;

  stick(goal: AxisGoal, room: Room, situation: Situation, elapsedS: number): number {
    const { place, mode, handling } = situation;
    const gain = situation.gain * handling.heaveGain;
    const positionM = place.elevation?.valueM ?? 0;
    if (mode !== 'depth hold') {
      const state = { positionM, speedMps: place.upMps, roomM: [room.down, room.up] } as const;
      const thrust = this.#byThrust.thrust(goal, state, gain, elapsedS);
      this.stoppedWay = this.#byThrust.stoppedWay;
      return stickFor(beyond(DEAD_THRUST, thrust), gain);
    }

    const deadZone = handling.heaveDeadZone / handling.heaveGain;
    const fullMps = (way: number): number => gain * (way > 0 ? handling.upMps : handling.downMps);
    const wantedMps =
      'stick' in goal
        ? (goal.stick - clamp(goal.stick, -deadZone, deadZone)) * fullMps(goal.stick)
        : goal.speedMps + RATE.perS * goal.errorM;
    const allowedMps = clamp(
      wantedMps,
      -RATE.perS * Math.max(0, room.down),
      RATE.perS * Math.max(0, room.up),
    );
    const isLimited = allowedMps !== wantedMps;
    const isStopped = isLimited && (wantedMps > 0 ? room.up : room.down) < STOPPED_M;
    this.stoppedWay = isStopped ? Math.sign(wantedMps) : 0;
    this.progress.step(isLimited || 'stick' in goal ? 0 : goal.errorM, positionM, elapsedS);
    if ('stick' in goal && !isLimited) return goal.stick;
    if (Math.abs(allowedMps) < RATE.leastMps) return 0;
    return clamp(allowedMps / fullMps(allowedMps) + Math.sign(allowedMps) * deadZone, -1, 1);
  }
}
