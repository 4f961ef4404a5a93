import type { Pixel } from '../../../contract/lens';
import type { Scores } from '../imaging/patches';
import type { Sureness } from '../slope';

export interface Peak extends Pixel {
  readonly score: number;
}

/** Along a bare edge every shift scores alike, and the nearest is taken. */
const NEARNESS = 0.003;
/** Keeps such a ridge from having no top at all. */
const LEAST_BEND = 0.01;
/** A patch's pixels are far from independent: they count as this many. */
const SAMPLES = 30;
const LEAST_SIGMA_PX = 0.06;

/** The best whole shift. */
function highest({ radiusPx, values }: Scores): Peak {
  let [best, xPx, yPx, score] = [-Infinity, 0, 0, 0];
  for (let y = -radiusPx, at = 0; y <= radiusPx; y++) {
    for (let x = -radiusPx; x <= radiusPx; x++, at++) {
      const merit = values[at] - NEARNESS * (x * x + y * y);
      if (merit > best) [best, xPx, yPx, score] = [merit, x, y, values[at]];
    }
  }
  return { xPx, yPx, score };
}

/** Every shift, short of the rim, that scores above nothing and above its neighbours. */
export function peaksOf({ radiusPx, values }: Scores): Peak[] {
  const side = 2 * radiusPx + 1;
  const around = [-1, 1, -side, side, -side - 1, -side + 1, side - 1, side + 1];
  const peaks: Peak[] = [];
  for (let yPx = 1 - radiusPx; yPx < radiusPx; yPx++) {
    for (let xPx = 1 - radiusPx; xPx < radiusPx; xPx++) {
      const at = (yPx + radiusPx) * side + xPx + radiusPx;
      const score = values[at];
      if (score > 0 && around.every((step) => values[at + step] <= score))
        peaks.push({ xPx, yPx, score });
    }
  }
  return peaks;
}

/** One patch's best shift to a fraction of a pixel, by the quadratic through its neighbours. */
export function summitOf(scores: Scores): (Peak & { sureness: Sureness }) | undefined {
  const { radiusPx, values: s } = scores;
  const { xPx, yPx, score } = highest(scores);
  if (Math.max(Math.abs(xPx), Math.abs(yPx)) === radiusPx) return undefined;
  const side = 2 * radiusPx + 1;
  const at = (yPx + radiusPx) * side + xPx + radiusPx;
  // Nothing is scored where the patch overhangs the picture.
  if (s[at - side - 1] === 0 || s[at + side + 1] === 0) return undefined;

  const [gx, gy] = [(s[at + 1] - s[at - 1]) / 2, (s[at + side] - s[at - side]) / 2];
  const xx = 2 * score - s[at - 1] - s[at + 1] + LEAST_BEND;
  const yy = 2 * score - s[at - side] - s[at + side] + LEAST_BEND;
  const xy = (s[at + side - 1] + s[at - side + 1] - s[at + side + 1] - s[at - side - 1]) / 4;
  const area = xx * yy - xy * xy;
  const [dx, dy] = [(yy * gx - xy * gy) / area, (xx * gy - xy * gx) / area];
  if (!(xx > 0 && area > 0 && Math.hypot(dx, dy) < 1.5)) return undefined;

  const top = Math.min(1, score + (gx * dx + gy * dy) / 2);
  const by = 1 / ((2 * (1 - top)) / SAMPLES + LEAST_SIGMA_PX ** 2 * (xx + yy));
  return { xPx: xPx + dx, yPx: yPx + dy, score: top, sureness: [by * xx, by * xy, by * yy] };
}
