import { scaleSpace } from '../../imaging/grey';
import { Random } from '../../simulator/random';

/** A grey copy of a picture's plane, from a corner, with pixels of side `grain`. */
export interface Grey {
  readonly width: number;
  readonly height: number;
  readonly values: Float32Array;
  readonly isSeen: Uint8Array;
  readonly left: number;
  readonly top: number;
  readonly grain: number;
}

/** Blobs of one size, either all light or all dark. They are matched only with their own kind. */
export interface Blobs {
  /** x and y in the picture's plane, for each in turn. */
  readonly places: Float32Array;
  readonly upright: Int32Array;
  /** Read in the direction of each blob's own shading. Empty where up is known. */
  readonly turned: Int32Array;
}

export const CODE_WORDS = 8;
/** The blur at which blobs are sought, in pixels. Each is the difference from the next. */
const SIGMAS_PX = [1.3, 2.1, 3.4, 5.4];
/** The strongest few of each square are kept, so that bare ground has its share beside rubble. */
const CELL_PX = 48;
const KEPT_A_CELL = [5, 3, 2];
const MIN_CONTRAST = 0.25;
/** Of curvatures across and along: beyond it a blob is a line, and could slide (Lowe 2004, 4.1). */
const MAX_ELONGATION = 8;
const REACH_SIGMAS = 8;

/** Pairs of points in the unit disc. Which is the lighter gives one bit (BRIEF, Calonder 2010). */
const PROBES = ((random) =>
  Float32Array.from(
    Array.from({ length: 64 * CODE_WORDS }).flatMap(() => {
      const [radius, angle] = [random.uniform() ** 0.65, random.uniform(0, 2 * Math.PI)];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  ))(new Random(1));

interface Peak {
  readonly x: number;
  readonly y: number;
  readonly contrast: number;
}

/** The peaks of `sign` × `band`, to a fraction of a pixel. */
function peaksOf(grey: Grey, band: Float32Array, sign: number, level: number): Peak[] {
  const { width: w, height, isSeen } = grey;
  const reach = Math.ceil(REACH_SIGMAS * SIGMAS_PX[level]) + 2;
  const cells = new Map<number, Peak[]>();
  for (let y = reach; y < height - reach; y++) {
    for (let x = reach, i = y * w + x; x < w - reach; x++, i++) {
      const contrast = sign * band[i];
      if (contrast < MIN_CONTRAST) continue;
      if (contrast <= sign * band[i - 1] || contrast < sign * band[i + 1]) continue;
      if (contrast <= sign * band[i - w] || contrast < sign * band[i + w]) continue;
      if (!(isSeen[i - reach] && isSeen[i + reach])) continue;
      if (!(isSeen[i - reach * w] && isSeen[i + reach * w])) continue;
      const xx = band[i - 1] + band[i + 1] - 2 * band[i];
      const yy = band[i - w] + band[i + w] - 2 * band[i];
      const xy = (band[i + w + 1] + band[i - w - 1] - band[i + w - 1] - band[i - w + 1]) / 4;
      const area = xx * yy - xy * xy;
      if ((xx + yy) ** 2 * MAX_ELONGATION >= (MAX_ELONGATION + 1) ** 2 * area) continue;
      const [gx, gy] = [(band[i + 1] - band[i - 1]) / 2, (band[i + w] - band[i - w]) / 2];
      const [dx, dy] = [(xy * gy - yy * gx) / area, (xy * gx - xx * gy) / area];
      if (Math.abs(dx) > 0.7 || Math.abs(dy) > 0.7) continue;
      const cell = Math.floor(y / CELL_PX) * w + Math.floor(x / CELL_PX);
      cells.set(cell, [...(cells.get(cell) ?? []), { x: x + dx, y: y + dy, contrast }]);
    }
  }
  return [...cells.values()].flatMap((peaks) =>
    peaks.sort((a, b) => b.contrast - a.contrast).slice(0, KEPT_A_CELL[level]),
  );
}

function codesOf(
  peaks: readonly Peak[],
  { values, width }: Pick<Grey, 'values' | 'width'>,
  reachPx: number,
  isTurned: boolean,
): Int32Array {
  const codes = new Int32Array(CODE_WORDS * peaks.length);
  const levels = new Float32Array(PROBES.length / 2);
  const read = ({ x, y }: Peak, turnRad: number): void => {
    const [cos, sin] = [reachPx * Math.cos(turnRad), reachPx * Math.sin(turnRad)];
    for (let k = 0; k < levels.length; k++) {
      const u = PROBES[2 * k];
      const v = PROBES[2 * k + 1];
      const row = (y + sin * u + cos * v + 0.5) | 0;
      levels[k] = values[row * width + ((x + cos * u - sin * v + 0.5) | 0)];
    }
  };
  const shadingRad = ({ x, y }: Peak): number => {
    const reach = Math.floor(reachPx);
    let [right, down] = [0, 0];
    for (let j = -reach; j <= reach; j++) {
      const middle = (Math.round(y) + j) * width + Math.round(x);
      const half = Math.floor(Math.sqrt(reach * reach - j * j));
      for (let i = -half; i <= half; i++) {
        const level = values[middle + i] * (reach * reach - i * i - j * j);
        right += i * level;
        down += j * level;
      }
    }
    return Math.atan2(down, right);
  };
  for (const [n, peak] of peaks.entries()) {
    read(peak, isTurned ? shadingRad(peak) : 0);
    for (let bit = 0; bit < 32 * CODE_WORDS; bit++) {
      if (levels[2 * bit] > levels[2 * bit + 1]) codes[CODE_WORDS * n + (bit >> 5)] |= 1 << bit;
    }
  }
  return codes;
}

/** Blobs by differences of Gaussians, each with a binary code of what surrounds it. */
export function findFeatures(grey: Grey, mayBeTurned: boolean): Blobs[] {
  const { width, left, top, grain } = grey;
  const blurs = scaleSpace(grey.values, width, SIGMAS_PX);
  return KEPT_A_CELL.flatMap((_, level) => {
    const [values, coarser] = [blurs[level], blurs[level + 1]];
    const band = new Float32Array(values.length);
    for (let i = 0; i < band.length; i++) band[i] = values[i] - coarser[i];
    const reachPx = REACH_SIGMAS * SIGMAS_PX[level];
    return [1, -1].map((sign) => {
      const peaks = peaksOf(grey, band, sign, level);
      return {
        places: Float32Array.from(
          peaks.flatMap(({ x, y }) => [left + (x + 0.5) * grain, top + (y + 0.5) * grain]),
        ),
        upright: codesOf(peaks, { values, width }, reachPx, false),
        turned: codesOf(mayBeTurned ? peaks : [], { values, width }, reachPx, true),
      };
    });
  });
}
