import type { Attitude, BodyPoint, Velocity } from '../../native-bridge/readings';

export type Tilt = Pick<Attitude, 'rollRad' | 'pitchRad'>;

export const UPRIGHT: Tilt = { rollRad: 0, pitchRad: 0 };

/** From the axes of a vehicle that rolls and pitches to those of a level one on the same heading. */
export function levelPoint({ forwardM, starboardM, downM }: BodyPoint, tilt: Tilt): BodyPoint {
  const [cosRoll, sinRoll] = [Math.cos(tilt.rollRad), Math.sin(tilt.rollRad)];
  const [cosPitch, sinPitch] = [Math.cos(tilt.pitchRad), Math.sin(tilt.pitchRad)];
  const belowM = starboardM * sinRoll + downM * cosRoll;
  return {
    forwardM: forwardM * cosPitch + belowM * sinPitch,
    starboardM: starboardM * cosRoll - downM * sinRoll,
    downM: belowM * cosPitch - forwardM * sinPitch,
  };
}

export function levelVelocity(velocity: Velocity, tilt: Tilt): Velocity {
  const { surgeMps, swayMps, heaveMps } = velocity;
  if (heaveMps === undefined) return velocity;
  const level = levelPoint({ forwardM: surgeMps, starboardM: swayMps, downM: heaveMps }, tilt);
  return {
    ...velocity,
    surgeMps: level.forwardM,
    swayMps: level.starboardM,
    heaveMps: level.downM,
  };
}

/** The reverse of `levelPoint`. */
export function bodyPoint({ forwardM, starboardM, downM }: BodyPoint, tilt: Tilt): BodyPoint {
  const [cosRoll, sinRoll] = [Math.cos(tilt.rollRad), Math.sin(tilt.rollRad)];
  const [cosPitch, sinPitch] = [Math.cos(tilt.pitchRad), Math.sin(tilt.pitchRad)];
  const belowM = forwardM * sinPitch + downM * cosPitch;
  return {
    forwardM: forwardM * cosPitch - downM * sinPitch,
    starboardM: starboardM * cosRoll + belowM * sinRoll,
    downM: belowM * cosRoll - starboardM * sinRoll,
  };
}
