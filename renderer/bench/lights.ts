import type { Light, Spot } from '../../electron/contract/conic';
import { degrees, TURN_RAD } from '../../electron/geometry/plane';
import { ask, showRefusal } from '../topside/connection';
import { lightName } from './progress';

/** Every thirty degrees of hue. */
const HUES = [
  'red',
  'orange',
  'yellow',
  'lime',
  'green',
  'green',
  'cyan',
  'blue',
  'blue',
  'violet',
  'magenta',
  'pink',
];

/** From 0 up to 360. */
export function fullCircleDeg(angleRad: number): number {
  return ((degrees(angleRad) % 360) + 360) % 360;
}

export function hueName(hueRad: number): string {
  return HUES.at(Math.round((HUES.length * hueRad) / TURN_RAD) % HUES.length) ?? '';
}

export function swatchOf({ hueRad }: Pick<Light, 'hueRad'>): string {
  return `hsl(${Math.round(fullCircleDeg(hueRad))}, 90%, 55%)`;
}

/** Teaches the colour at a place, under the name that was typed or else one of its own. */
export function teach(
  at: Pick<Spot, 'xPx' | 'yPx'>,
  spots: readonly Spot[],
  lights: readonly Light[],
): void {
  const spot = spots.find(
    ({ xPx, yPx, diameterPx }) => Math.hypot(xPx - at.xPx, yPx - at.yPx) < diameterPx,
  );
  const colour = spot ? hueName(spot.hueRad) : 'light';
  let unused = colour;
  for (let n = 2; lights.some(({ name }) => name === unused); n++) unused = `${colour} ${n}`;
  const { xPx, yPx } = at;
  ask('bench.teach', { xPx, yPx, name: lightName.value.trim() || unused }).then(
    () => (lightName.value = ''),
    showRefusal,
  );
}
