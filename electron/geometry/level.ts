import type { Attitude, BodyPoint, Velocity } from '../../native-bridge/readings';

export type Lean = Pick<Attitude, 'rollRad' | 'pitchRad'>;

export const UPRIGHT: Lean = { rollRad: 0, pitchRad: 0 };

/** From the axes of a vehicle that leans to those of a level one on the same heading. */
export function levelPoint({ forwardM, starboardM, downM }: BodyPoint, lean: Lean): BodyPoint {
  const [cosRoll, sinRoll] = [Math.cos(lean.rollRad), Math.sin(lean.rollRad)];
  const [cosPitch, sinPitch] = [Math.cos(lean.pitchRad), Math.sin(lean.pitchRad)];
  const belowM = starboardM * sinRoll + downM * cosRoll;
  return {
    forwardM: forwardM * cosPitch + belowM * sinPitch,
    starboardM: starboardM * cosRoll - downM * sinRoll,
    downM: belowM * cosPitch - forwardM * sinPitch,
  };
}

export function levelVelocity(velocity: Velocity, lean: Lean): Velocity {
  const { surgeMps, swayMps, heaveMps } = velocity;
  if (heaveMps === undefined) return velocity;
  const level = levelPoint({ forwardM: surgeMps, starboardM: swayMps, downM: heaveMps }, lean);
  return {
    ...velocity,
    surgeMps: level.forwardM,
    swayMps: level.starboardM,
    heaveMps: level.downM,
  };
}
