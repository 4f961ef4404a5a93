import type { Lens } from '../../contract/lens';
import { distort } from '../../geometry/lens';
import type { Size } from '../../imaging/box';
import { homographyBetween, PITCH, ROLL, STAND_OFF, YAW, type Pose } from './graph/pose';
import { mapped } from './matching/homography';

/** The part of the face that is searched, in stand-offs from its nearest point. */
const REACH = { across: 0.6, up: 0.36 } as const;
const ROWS = 25;
/** Of 127, in a plane of detail. */
const DARK = -45;
/** A joint runs the whole way, though growth may hide a little of it. */
const LEAST_SHARE = 0.85;

/** How far to the camera's right the darkest line lies that runs straight down the face. */
export function lineOffsetM(
  picture: Size & { readonly plane: Int8Array; readonly lens: Lens },
  pose: Pose,
  leanRad: number,
): number | undefined {
  const { plane, width, height, lens } = picture;
  const square = pose.with(YAW, 0).with(PITCH, -leanRad).with(ROLL, 0);
  const homography = homographyBetween(square, pose, leanRad);
  let best: { x: number; sum: number } | undefined;
  for (let x = -REACH.across; x <= REACH.across; x += 1 / lens.intrinsics.fxPx) {
    let [sum, misses] = [0, 0];
    for (let row = 0; row < ROWS && misses <= (1 - LEAST_SHARE) * ROWS; row++) {
      const y = REACH.up * ((2 * row) / (ROWS - 1) - 1);
      const { xPx, yPx } = distort(lens, mapped(homography, { x, y }));
      const isIn = xPx >= 0 && yPx >= 0 && xPx <= width - 1 && yPx <= height - 1;
      const value = isIn ? plane[Math.round(yPx) * width + Math.round(xPx)] : 0;
      if (value > DARK) misses++;
      sum += value;
    }
    if (misses <= (1 - LEAST_SHARE) * ROWS && sum < (best?.sum ?? 0)) best = { x, sum };
  }
  return best && best.x * pose[STAND_OFF];
}
