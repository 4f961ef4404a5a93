import type { PicturePoint } from './projection';

/** A loop smaller than this share of the rest is only a last click that overshot the first. */
const SLIP_SHARE = 0.02;

/** Positive one way round, and negative the other. */
export function signedArea(outline: readonly PicturePoint[]): number {
  const twice = outline.reduce((sum, a, i) => {
    const b = outline[(i + 1) % outline.length];
    return sum + a.x * b.y - b.x * a.y;
  }, 0);
  return twice / 2;
}

/** Whether it goes through itself. Its loops then cancel or count twice, and it has no one area. */
export function isCrossed(outline: readonly PicturePoint[]): boolean {
  const edges = outline.map((from, i) => [from, outline[(i + 1) % outline.length]] as const);
  return edges.some((edge, i) =>
    edges.slice(i + 2).some((other, k) => {
      const meeting = meetingOf(edge, other);
      if (!meeting) return false;
      const j = i + 2 + k;
      const loops = [
        outline.slice(i + 1, j + 1),
        [...outline.slice(j + 1), ...outline.slice(0, i + 1)],
      ].map((loop) => Math.abs(signedArea([meeting, ...loop])));
      return Math.min(...loops) > SLIP_SHARE * Math.max(...loops);
    }),
  );
}

type Edge = readonly [PicturePoint, PicturePoint];

function meetingOf([a, b]: Edge, [c, d]: Edge): PicturePoint | undefined {
  const [s, t] = [
    [signedArea([c, d, a]), signedArea([c, d, b])],
    [signedArea([a, b, c]), signedArea([a, b, d])],
  ].map(([from, to]) => from / (from - to));
  return s >= 0 && s <= 1 && t >= 0 && t <= 1 ? between(a, b, s) : undefined;
}

function between(a: PicturePoint, b: PicturePoint, share: number): PicturePoint {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** Halfway along a line, and so on it however it bends. */
export function midpointOf(line: readonly PicturePoint[]): PicturePoint {
  const steps = line.slice(1).map((to, i) => Math.hypot(to.x - line[i].x, to.y - line[i].y));
  let left = steps.reduce((sum, step) => sum + step, 0) / 2;
  for (const [i, step] of steps.entries()) {
    if (step > 0 && left <= step) return between(line[i], line[i + 1], left / step);
    left -= step;
  }
  return line[0];
}

/** Of the upright box round the points. */
export function centreOf(points: readonly PicturePoint[]): PicturePoint {
  const [x, y] = (['x', 'y'] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    return (Math.min(...values) + Math.max(...values)) / 2;
  });
  return { x, y };
}
