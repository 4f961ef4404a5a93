import type { BodyPoint } from '../../native-bridge/readings';
import type { Mount } from '../contract/profile';
import { bodyPoint, levelPoint, type Tilt } from './level';

/** Three turns, made in this order: to starboard, bow up, and starboard side down. */
export interface Turns extends Tilt {
  readonly yawRad: number;
}

const AHEAD: BodyPoint = { forwardM: 1, starboardM: 0, downM: 0 };
const ABEAM: BodyPoint = { forwardM: 0, starboardM: 1, downM: 0 };

export function turnsOf({ yawRad, pitchRad = 0, rollRad = 0, isInverted }: Mount): Turns {
  return { yawRad, pitchRad, rollRad: rollRad + (isInverted ? Math.PI : 0) };
}

/** From the axes of what has been turned, to those that it was turned from. */
export function outOf(point: BodyPoint, turns: Turns): BodyPoint {
  return yawed(levelPoint(point, turns), turns.yawRad);
}

/** The reverse. */
export function into(point: BodyPoint, turns: Turns): BodyPoint {
  return bodyPoint(yawed(point, -turns.yawRad), turns);
}

/** The three turns that do what a rotation does. */
export function turnsFor(rotate: (point: BodyPoint) => BodyPoint): Turns {
  const [ahead, abeam] = [rotate(AHEAD), rotate(ABEAM)];
  const yawRad = Math.atan2(ahead.starboardM, ahead.forwardM);
  const pitchRad = Math.atan2(-ahead.downM, Math.hypot(ahead.forwardM, ahead.starboardM));
  const rolled = into(abeam, { yawRad, pitchRad, rollRad: 0 });
  return { yawRad, pitchRad, rollRad: Math.atan2(rolled.downM, rolled.starboardM) };
}

function yawed({ forwardM, starboardM, downM }: BodyPoint, yawRad: number): BodyPoint {
  const [cos, sin] = [Math.cos(yawRad), Math.sin(yawRad)];
  return {
    forwardM: forwardM * cos - starboardM * sin,
    starboardM: forwardM * sin + starboardM * cos,
    downM,
  };
}
