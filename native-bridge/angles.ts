export const TURN_RAD = 2 * Math.PI;

export function radians(angleDeg: number): number {
  return (angleDeg * Math.PI) / 180;
}

export function degrees(angleRad: number): number {
  return (angleRad * 180) / Math.PI;
}

/** The same direction, from -pi up to pi. */
export function wrap(angleRad: number): number {
  return angleRad - TURN_RAD * Math.round(angleRad / TURN_RAD);
}

/** How far apart two directions are, the short way round. */
export function separation(aRad: number, bRad: number): number {
  return Math.abs(wrap(aRad - bRad));
}
