import type { Underlay } from '../contract/drawing';
import type { FaceSheet } from './face-sheet';

/**
 * The SVG matrix that moves, scales and turns a picture so that its two known points fall on their
 * places. One that would then hang upside down was drawn from the other side, and is mirrored.
 */
export function underlayMatrix(
  { points: [from, to] }: Pick<Underlay, 'points'>,
  sheet: FaceSheet,
): number[] {
  const [x, y] = [sheet.x(from.stationM), sheet.y(from.elevationM)];
  const [u, v] = [sheet.x(to.stationM) - x, sheet.y(to.elevationM) - y];
  const matrixFor = (hand: 1 | -1): number[] => {
    const [p, q] = [hand * (to.x - from.x), to.y - from.y];
    // As complex numbers, (u + iv) / (p + iq).
    const [cos, sin] = [u * p + v * q, v * p - u * q].map((part) => part / (p * p + q * q));
    const [a, b, c, d] = [hand * cos, hand * sin, -sin, cos];
    return [a, b, c, d, x - a * from.x - c * from.y, y - b * from.x - d * from.y];
  };
  const [plain, mirrored] = [matrixFor(1), matrixFor(-1)];
  // Points one above the other fit both ways about equally, and say nothing of the side.
  const isSideKnown = Math.abs(u) > 0.2 * Math.abs(v);
  return isSideKnown && mirrored[3] > plain[3] ? mirrored : plain;
}
