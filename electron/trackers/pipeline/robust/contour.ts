import type { Pixel } from '../../../contract/pipeline';
import { Gaussian } from '../../estimation/gaussian';
import type { Line } from '../imaging/hough';
import type { PipeImage } from '../imaging/picture';
import { chord, type Band } from './search';

/**
 * The states. At u pixels down the centre line's tangent, with s = u / 100, an edge lies
 * OFFSET + BEND s² + TWIST s³ ± (HALF_WIDTH + TAPER s) to the side of the picture's centre.
 */
export const [OFFSET, ANGLE, BEND, TWIST, HALF_WIDTH, TAPER, DRIFT, TURN] = [
  0, 1, 2, 3, 4, 5, 6, 7,
];
const SIZE = 8;
export const UNIT_PX = 100;

const FIRST_SIGMAS = [4, 0.05, 5, 1, 2, 2, 40, 0.3];
const LOOSE_SIGMAS = [15, 0.3, 25, 3];
const FLEX_A_SECOND = 0.5;
/** How far each state wanders in a second. */
const WANDER = [2, 0.015, 1.5, 0.4, 1, 0.5, 35, 0.2];
/** The vehicle's sway and yaw die away in about this long. */
const MOTION_MEMORY_S = 1.5;

export type Side = -1 | 1;

/** A point on an edge, with the unit normal that points to the pipe's right. */
export interface EdgePoint extends Pixel {
  readonly normal: Pixel;
  /** How far it moves along that normal with each state. */
  readonly gradient: number[];
}

export function contourOf({ offset, angleRad, halfWidth, taper }: Band): Gaussian {
  return new Gaussian([offset, angleRad, 0, 0, halfWidth, taper * UNIT_PX, 0, 0], FIRST_SIGMAS);
}

/** The centre line's tangent. */
export function lineOf(state: Float64Array): Line {
  return { offset: state[OFFSET], angleRad: state[ANGLE] };
}

export function copyOf(contour: Gaussian): Gaussian {
  const copy = new Gaussian(Array.from(contour.mean), []);
  copy.covariance.set(contour.covariance);
  return copy;
}

/** A copy that would rather bend than believe what it knew of the pipe's course. */
export function loosened(contour: Gaussian): Gaussian {
  const loose = copyOf(contour);
  LOOSE_SIGMAS.forEach((sigma, i) => {
    loose.diffuse(i, sigma ** 2);
  });
  return loose;
}

export function predict(contour: Gaussian, elapsedS: number): void {
  const kept = Math.exp(-elapsedS / MOTION_MEMORY_S);
  const travelS = MOTION_MEMORY_S * (1 - kept);
  const F = new Float64Array(SIZE * SIZE);
  for (let i = 0; i < SIZE; i++) F[i * (SIZE + 1)] = 1;
  for (const [place, rate] of [
    [OFFSET, DRIFT],
    [ANGLE, TURN],
  ]) {
    F[place * SIZE + rate] = travelS;
    F[rate * (SIZE + 1)] = kept;
    contour.mean[place] += travelS * contour.mean[rate];
    contour.mean[rate] *= kept;
    contour.diffuse(rate, (WANDER[rate] ** 2 * elapsedS) / 2);
  }
  contour.propagate(F);
  // What is bent is a cable, and may flex.
  contour.diffuse(BEND, (FLEX_A_SECOND * contour.mean[BEND]) ** 2 * elapsedS);
  WANDER.forEach((sigma, i) => {
    contour.diffuse(i, sigma ** 2 * elapsedS * (i < DRIFT ? 1 : 0.5));
  });
}

/** Evenly spaced places down the part of the pipe that is in view, short of any vanishing point. */
export function stations(picture: PipeImage, state: Float64Array, count: number): number[] {
  let [from, to] = chord(picture, lineOf(state));
  const vanishing = (-UNIT_PX * state[HALF_WIDTH]) / state[TAPER];
  if (state[TAPER] > 0) from = Math.max(from, vanishing);
  if (state[TAPER] < 0) to = Math.min(to, vanishing);
  if (!(to > from)) return [];
  return Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));
}

export function edgePoint(centre: Pixel, state: Float64Array, side: Side, u: number): EdgePoint {
  const s = u / UNIT_PX;
  const [cos, sin] = [Math.cos(state[ANGLE]), Math.sin(state[ANGLE])];
  const bendSlope = (2 * state[BEND] * s + 3 * state[TWIST] * s * s) / UNIT_PX;
  // Width is measured square to the pipe, and so looks greater where it bends off the tangent.
  const widening = side * Math.sqrt(1 + bendSlope ** 2);
  const middle = state[OFFSET] + state[BEND] * s * s + state[TWIST] * s ** 3;
  const v = middle + widening * (state[HALF_WIDTH] + state[TAPER] * s);
  const slope = bendSlope + (widening * state[TAPER]) / UNIT_PX;
  const square = 1 / Math.sqrt(1 + slope ** 2);
  return {
    x: centre.x + v * cos - u * sin,
    y: centre.y + v * sin + u * cos,
    normal: { x: square * (cos + slope * sin), y: square * (sin - slope * cos) },
    gradient: [1, -u - v * slope, s * s, s ** 3, widening, widening * s, 0, 0].map(
      (h) => h * square,
    ),
  };
}
