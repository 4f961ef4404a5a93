import type { Lens, Pixel } from '../contract/network';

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

/** Equations 17 to 19 of the paper, with the further terms that OpenCV calibrates. */
export function distort({ intrinsics, distortion }: Lens, { x, y }: Normalised): Pixel {
  const [, , p1 = 0, p2 = 0] = distortion;
  const r2 = x * x + y * y;
  const radial = radialFactor(distortion, r2);
  const xd = x * radial + 2 * p1 * x * y + p2 * (r2 + 2 * x * x);
  const yd = y * radial + p1 * (r2 + 2 * y * y) + 2 * p2 * x * y;
  return {
    xPx: intrinsics.fxPx * xd + intrinsics.cxPx,
    yPx: intrinsics.fyPx * yd + intrinsics.cyPx,
  };
}

export function lensSlope(lens: Lens, { x, y }: Normalised): LensSlope {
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

/** Far enough out, a lens's polynomial turns back, and would show what is beside the camera. */
export function isWithinFold({ distortion }: Lens, { x, y }: Normalised): boolean {
  let previous = 0;
  for (let check = 1; check <= FOLD_CHECKS; check++) {
    const share = check / FOLD_CHECKS;
    const reach = share * radialFactor(distortion, share * share * (x * x + y * y));
    if (!(reach > previous)) return false;
    previous = reach;
  }
  return true;
}

/**
 * By Newton's method from the centre, since the paper's single step fails on a wide lens. Where
 * the calibration cannot reach the pixel, this is the nearest it comes, and `missPx` says so.
 */
export function undistort(lens: Lens, pixel: Pixel): Normalised & { readonly missPx: number } {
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

function radialFactor(distortion: readonly number[], r2: number): number {
  const [k1 = 0, k2 = 0, , , k3 = 0, k4 = 0, k5 = 0, k6 = 0] = distortion;
  return (1 + r2 * (k1 + r2 * (k2 + r2 * k3))) / (1 + r2 * (k4 + r2 * (k5 + r2 * k6)));
}
