import type { Velocity } from '../../../../native-bridge/readings';
import { levelPoint, levelVelocity, UPRIGHT, type Tilt } from '../../../geometry/level';
import { radians, wrap } from '../../../geometry/plane';

/** No dam overhangs by more than this. */
const MAX_OVERHANG_RAD = radians(25);

/**
 * How the wall leans from vertical, given how it meets the fan of a vehicle that rolls and pitches.
 * An echo is the same whether the wall is nearer below the fan or above it.
 */
export class Lean {
  tilt: Tilt = UPRIGHT;
  /** Positive where the wall's top is further off. */
  leanRad = 0;
  /** What takes a bearing in the fan's plane to a level one, for this wall. */
  turnRad = 0;
  #prefersOverhang = false;

  /** `slopeRad` is 0 where the echoes show none. `angleRad` is the wall's level bearing. */
  step(slopeRad: number, angleRad: number): void {
    const inFanRad = angleRad - this.turnRad;
    const [cos, sin] = [Math.cos(inFanRad), Math.sin(inFanRad)];
    const { rollRad, pitchRad } = this.tilt;
    const normalAt = (dipRad: number): { leanRad: number; turnRad: number } => {
      const inFan = Math.cos(dipRad);
      const normal = { forwardM: inFan * cos, starboardM: inFan * sin, downM: Math.sin(dipRad) };
      const { forwardM, starboardM, downM } = levelPoint(normal, this.tilt);
      return {
        leanRad: Math.asin(downM),
        turnRad: wrap(Math.atan2(starboardM, forwardM) - inFanRad),
      };
    };
    const uprightDipRad = Math.atan(
      (cos * Math.tan(pitchRad) - sin * Math.sin(rollRad)) / Math.cos(rollRad),
    );
    const [below, above] = [normalAt(slopeRad), normalAt(-slopeRad)];
    // With the bow well down, the likelier cause of a long echo is an upright wall.
    const isAbove =
      above.leanRad > -MAX_OVERHANG_RAD &&
      (this.#prefersOverhang || Math.abs(above.leanRad) < Math.abs(below.leanRad) / 2);
    const normal = slopeRad === 0 ? normalAt(uprightDipRad) : isAbove ? above : below;
    this.leanRad = slopeRad === 0 ? 0 : normal.leanRad;
    this.turnRad = normal.turnRad;
  }

  /** Diving has shown that the wall leans the other way. */
  reverse(): void {
    this.#prefersOverhang = !this.#prefersOverhang;
  }

  /** The level velocity that would close on an upright wall as fast as this one closes on the real wall. */
  straighten(velocity: Velocity, angleRad: number): Velocity {
    const level = levelVelocity(velocity, this.tilt);
    const { surgeMps, swayMps, heaveMps = 0 } = level;
    const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
    const moreMps =
      (surgeMps * cos + swayMps * sin) * (Math.cos(this.leanRad) - 1) +
      heaveMps * Math.sin(this.leanRad);
    return { ...level, surgeMps: surgeMps + moreMps * cos, swayMps: swayMps + moreMps * sin };
  }
}
