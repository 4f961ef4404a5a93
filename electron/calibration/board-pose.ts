import type { Board } from '../contract/calibration';
import type { Optics, Pixel } from '../contract/lens';
import { ray } from '../geometry/lens';
import { addSquare, diagonal, inverse, times, vectorAt } from '../geometry/matrix';
import { cross, dot, norm, plus, scaled, unit, type Vector3 } from '../geometry/space';

/** A board in the camera's frame. Its squares have a side of 1, since no lens depends on that. */
export interface BoardPose {
  readonly middle: Vector3;
  readonly across: Vector3;
  readonly down: Vector3;
}

const INVERSE_ITERATIONS = 8;

/** Its corners row by row, from its middle. */
export function boardPoints({ across, down }: Board): [number, number][] {
  return Array.from({ length: across * down }, (_, i) => [
    (i % across) - (across - 1) / 2,
    Math.floor(i / across) - (down - 1) / 2,
  ]);
}

export function pointOn(pose: BoardPose, [x, y]: readonly [number, number]): Vector3 {
  return plus(plus(pose.middle, pose.across, x), pose.down, y);
}

/** A first guess, from the homography between the board and its rays, which may point anywhere. */
export function guessPose(
  lens: Optics,
  board: Board,
  corners: readonly Pixel[],
): BoardPose | undefined {
  const rays = corners.map((corner) => ray(lens, corner));
  if (!rays.every((each) => each !== undefined)) return undefined;

  // Each ray is parallel to H (x, y, 1), so their cross product is zero.
  const normal = diagonal(new Array<number>(9).fill(1e-9));
  for (const [i, [x, y]] of boardPoints(board).entries()) {
    const [a, b, c] = rays[i];
    for (const row of [
      [0, -c, b],
      [c, 0, -a],
      [-b, a, 0],
    ])
      addSquare(
        normal,
        [x, y, 1].flatMap((by) => row.map((value) => by * value)),
        1,
      );
  }
  const inverted = inverse(normal);
  const ahead = rays[rays.length >> 1];
  let H = [0, 0, 0, 0, 0, 0, ...ahead];
  for (let step = 0; step < INVERSE_ITERATIONS; step++) {
    const next = times(inverted, H);
    H = next.map((value) => value / Math.hypot(...next));
  }

  const [first, second, third] = [0, 3, 6].map((i) => vectorAt(H, i));
  const by = (2 * Math.sign(dot(third, ahead))) / (norm(first) + norm(second));
  const across = unit(scaled(first, by));
  const down = unit(cross(cross(across, scaled(second, by)), across));
  return { middle: scaled(third, by), across, down };
}
