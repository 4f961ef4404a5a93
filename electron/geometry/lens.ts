import type { Lens, Optics, Pixel } from '../contract/lens';
import { unit, type Vector3 } from './space';

/** A direction as an ideal pinhole would show it: X / Z and Y / Z, right and down. */
export interface Normalised {
  readonly x: number;
  readonly y: number;
}

/** How a pixel moves with the normalised point: dx/dx, dx/dy, dy/dx, dy/dy. */
export type LensSlope = readonly [number, number, number, number];

const NEWTON_STEPS = 30;
const SETTLED_PX = 1e-7;
/** A lens is checked for a fold at this many places on the way out from its centre. */
const FOLD_CHECKS = 8;
/** A pixel that the calibration cannot reach within this is on no known ray. */
const MAX_MISS_PX = 0.01;
const FISHEYE_STEP_RAD = 0.05;

/** A lens with square pixels and no distortion, which sees `viewRad` from left edge to right. */
export function lensOfView(size: Lens['size'], viewRad: number): Lens {
  const focalPx = size.widthPx / 2 / Math.tan(viewRad / 2);
  const [cxPx, cyPx] = [(size.widthPx - 1) / 2, (size.heightPx - 1) / 2];
  return { size, intrinsics: { fxPx: focalPx, fyPx: focalPx, cxPx, cyPx }, distortion: [] };
}

/** For a picture of another size. One of another shape is taken to keep its width and its middle. */
export function resized(lens: Lens, size: Lens['size']): Lens {
  const by = size.widthPx / lens.size.widthPx;
  const { fxPx, fyPx, cxPx, cyPx } = lens.intrinsics;
  const intrinsics = {
    fxPx: fxPx * by,
    fyPx: fyPx * by,
    cxPx: (cxPx + 0.5) * by - 0.5,
    cyPx: (cyPx + 0.5 - lens.size.heightPx / 2) * by + size.heightPx / 2 - 0.5,
  };
  return { ...lens, size, intrinsics, errorPx: lens.errorPx && lens.errorPx * by };
}

/** From the picture's left edge to its right, or as far towards them as the lens reaches. */
export function viewRadOf(lens: Lens): number {
  const halves = [-0.5, lens.size.widthPx - 0.5].map((xPx) =>
    Math.atan(Math.abs(undistort(lens, { xPx, yPx: lens.intrinsics.cyPx }).x)),
  );
  return halves[0] + halves[1];
}

/**
 * Where a direction shows, which may be outside the picture. Its axes are right, down and ahead.
 * Undefined for what the lens cannot see.
 */
export function project(lens: Optics, [right, down, ahead]: Vector3): Pixel | undefined {
  if (lens.model === 'fisheye') {
    const offAxisRad = Math.atan2(Math.sqrt(right * right + down * down), ahead);
    const isSeen = offAxisRad < Math.PI && risesTo(lens, offAxisRad);
    return isSeen ? fisheyePixel(lens, right, down, ahead) : undefined;
  }
  const point = { x: right / ahead, y: down / ahead };
  return ahead > 0 && isWithinFold(lens, point) ? distort(lens, point) : undefined;
}

/** The unit direction that a pixel shows. Undefined where the calibration does not reach. */
export function ray(lens: Optics, pixel: Pixel): Vector3 | undefined {
  if (lens.model === 'fisheye') return fisheyeRay(lens, pixel);
  if (lens.distortion.length === 0) {
    const { fxPx, fyPx, cxPx, cyPx } = lens.intrinsics;
    return unit([(pixel.xPx - cxPx) / fxPx, (pixel.yPx - cyPx) / fyPx, 1]);
  }
  const { x, y, missPx } = undistort(lens, pixel);
  return missPx < MAX_MISS_PX ? unit([x, y, 1]) : undefined;
}

export function isInPicture({ size }: Pick<Lens, 'size'>, { xPx, yPx }: Pixel): boolean {
  return xPx >= -0.5 && yPx >= -0.5 && xPx <= size.widthPx - 0.5 && yPx <= size.heightPx - 0.5;
}

/** Equations 17 to 19 of the camera network's paper, with the further terms that OpenCV has. */
export function distort(lens: Optics, { x, y }: Normalised): Pixel {
  if (lens.model === 'fisheye') return fisheyePixel(lens, x, y, 1);
  const { intrinsics, distortion } = lens;
  const p1 = term(distortion, 2);
  const p2 = term(distortion, 3);
  const r2 = x * x + y * y;
  const radial = radialFactor(lens, r2);
  const xd = x * radial + 2 * p1 * x * y + p2 * (r2 + 2 * x * x);
  const yd = y * radial + p1 * (r2 + 2 * y * y) + 2 * p2 * x * y;
  return {
    xPx: intrinsics.fxPx * xd + intrinsics.cxPx,
    yPx: intrinsics.fyPx * yd + intrinsics.cyPx,
  };
}

export function lensSlope(lens: Optics, { x, y }: Normalised): LensSlope {
  const step = 1e-6;
  const here = distort(lens, { x, y });
  const right = distort(lens, { x: x + step, y });
  const below = distort(lens, { x, y: y + step });
  return [
    (right.xPx - here.xPx) / step,
    (below.xPx - here.xPx) / step,
    (right.yPx - here.yPx) / step,
    (below.yPx - here.yPx) / step,
  ];
}

/**
 * By Newton's method from the centre, since the paper's single step fails on a wide lens. Where
 * the calibration cannot reach the pixel, this is the nearest it comes, and `missPx` says so.
 */
export function undistort(lens: Optics, pixel: Pixel): Normalised & { readonly missPx: number } {
  const attempt = (x: number, y: number): Normalised & { dx: number; dy: number; miss: number } => {
    const { xPx, yPx } = distort(lens, { x, y });
    const [dx, dy] = [pixel.xPx - xPx, pixel.yPx - yPx];
    const miss = isWithinFold(lens, { x, y }) ? Math.sqrt(dx * dx + dy * dy) : Infinity;
    return { x, y, dx, dy, miss };
  };
  let best = attempt(0, 0);
  let stride = 1;
  for (let step = 0; step < NEWTON_STEPS && best.miss > SETTLED_PX; step++) {
    const [a, b, c, d] = lensSlope(lens, best);
    const by = stride / (a * d - b * c);
    const { x, y, dx, dy } = best;
    const next = attempt(x + by * (d * dx - b * dy), y + by * (a * dy - c * dx));
    if (next.miss < best.miss) [best, stride] = [next, Math.min(1, 2 * stride)];
    else stride /= 2;
  }
  return { x: best.x, y: best.y, missPx: best.miss };
}

/** Kannala and Brandt's model, in which the radius is a polynomial in the angle off the axis. */
function fisheyePixel(lens: Optics, right: number, down: number, ahead: number): Pixel {
  const { fxPx, fyPx, cxPx, cyPx } = lens.intrinsics;
  const aside = Math.sqrt(right * right + down * down);
  const by = aside > 0 ? bent(lens, Math.atan2(aside, ahead)) / aside : 0;
  return { xPx: fxPx * by * right + cxPx, yPx: fyPx * by * down + cyPx };
}

/** Steps out from the axis until the pixel's radius is passed, and then halves that step. */
function fisheyeRay(lens: Optics, { xPx, yPx }: Pixel): Vector3 | undefined {
  const { fxPx, fyPx, cxPx, cyPx } = lens.intrinsics;
  const [x, y] = [(xPx - cxPx) / fxPx, (yPx - cyPx) / fyPx];
  const radius = Math.hypot(x, y);
  if (radius === 0) return [0, 0, 1];
  let [low, high] = [0, FISHEYE_STEP_RAD];
  while (!(bent(lens, high) >= radius)) {
    if (high > Math.PI || !(bent(lens, high) > bent(lens, low))) return undefined;
    [low, high] = [high, high + FISHEYE_STEP_RAD];
  }
  while ((high - low) * fxPx > SETTLED_PX) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (bent(lens, middle) < radius) low = middle;
    else high = middle;
  }
  const by = Math.sin(high) / radius;
  return [by * x, by * y, Math.cos(high)];
}

function isWithinFold(lens: Optics, { x, y }: Normalised): boolean {
  const radius = Math.sqrt(x * x + y * y);
  return risesTo(lens, lens.model === 'fisheye' ? Math.atan(radius) : radius);
}

/** Far enough out, a lens's polynomial turns back, and would show what is beside the camera. */
function risesTo(lens: Optics, reach: number): boolean {
  if (lens.distortion.length === 0) return true;
  let previous = 0;
  for (let check = 1; check <= FOLD_CHECKS; check++) {
    const share = check / FOLD_CHECKS;
    const reached = share * radialFactor(lens, (share * reach) ** 2);
    if (!(reached > previous)) return false;
    previous = reached;
  }
  return true;
}

function bent(lens: Optics, reach: number): number {
  return reach * radialFactor(lens, reach * reach);
}

function radialFactor({ model, distortion: k }: Optics, r2: number): number {
  if (k.length === 0) return 1;
  const far = model === 'fisheye' ? term(k, 2) + r2 * term(k, 3) : term(k, 4);
  const above = 1 + r2 * (k[0] + r2 * (term(k, 1) + r2 * far));
  if (model === 'fisheye' || k.length < 6) return above;
  return above / (1 + r2 * (k[5] + r2 * (term(k, 6) + r2 * term(k, 7))));
}

/** The mosaic asks for these at every pixel, where destructuring with defaults is slow. */
function term(distortion: readonly number[], index: number): number {
  return index < distortion.length ? distortion[index] : 0;
}
