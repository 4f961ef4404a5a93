import type { Xy } from '../../contract/box';
import type { Vessel } from '../../contract/vessel';

export interface Intrusion {
  readonly isInside: boolean;
  /** Until the waterline reaches the zone; 0 once it has. */
  readonly inS: number;
}

/**
 * Whether a vessel is in the zone, or will be within the horizon if it holds its course. Only its
 * waterline, the bottom of its box, counts: a mast in front of the zone is not in it. The zone is a
 * polygon, in shares of the picture's width and height.
 */
export function intrusion(
  { box, velocity }: Pick<Vessel, 'box' | 'velocity'>,
  zone: readonly Xy[],
  picture: { readonly width: number; readonly height: number },
  horizonS: number,
): Intrusion | undefined {
  if (zone.length < 3) return undefined;
  const corners = zone.map(({ x, y }) => ({ x: x * picture.width, y: y * picture.height }));
  const sides = corners.map((corner, i): Segment => [corner, corners[(i + 1) % corners.length]]);
  const y = box.y + box.height;
  const waterline: Segment = [
    { x: box.x, y },
    { x: box.x + box.width, y },
  ];

  // Along the waterline and on, in lengths of it. An odd number of crossings starts inside.
  const crossings = sides
    .filter(([a, b]) => a.y > y !== b.y > y)
    .map(([a, b]) => (a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y) - box.x) / box.width)
    .filter((along) => along >= 0);
  if (crossings.length % 2 === 1 || crossings.some((along) => along <= 1)) {
    return { isInside: true, inS: 0 };
  }

  // First contact is an end of the waterline on a side, or a corner on the waterline.
  const astern = { x: -velocity.x, y: -velocity.y };
  const inS = Math.min(
    ...waterline.flatMap((end) => sides.map((side) => timeToMeet(end, velocity, side))),
    ...corners.map((corner) => timeToMeet(corner, astern, waterline)),
  );
  return Number.isFinite(inS) && inS <= horizonS ? { isInside: false, inS } : undefined;
}

type Segment = readonly [Xy, Xy];

function timeToMeet(from: Xy, velocity: Xy, [a, b]: Segment): number {
  const cross = (p: Xy, q: Xy): number => p.x * q.y - p.y * q.x;
  const side = { x: b.x - a.x, y: b.y - a.y };
  const gap = { x: a.x - from.x, y: a.y - from.y };
  const closing = cross(velocity, side);
  const [timeS, along] = [cross(gap, side) / closing, cross(gap, velocity) / closing];
  return timeS >= 0 && along >= 0 && along <= 1 ? timeS : Infinity;
}
