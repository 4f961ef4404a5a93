import type { RgbImage } from '../../native-bridge/video/images';
import { solverOf } from '../geometry/cholesky';
import { addOuter, dot } from '../geometry/matrix';

/** What the ordinary surface is brought to, in each channel. It leaves room for white deposits. */
const GREY = 150;
/** More gain than this would show only noise. */
const MAX_GAIN = 6;
/** What is this much lighter or darker than the fit, as a log, is an object and not the light. */
const OBJECT_CONTRAST = 0.08;
/** Levels above the knee are squeezed in below the top, so that what is bright keeps its detail. */
const HIGHLIGHTS = { knee: 185, top: 250 } as const;
const ROUNDS = 6;
const RIDGE = 1e-4;
const STEP_PX = 8;
/** The cast changes only with distance from the middle. Any freer, it turns weedy concrete pink. */
const CAST_TERMS = 2;

/** A lamp's pool of light, off centre or oval, with a flat middle or a steep edge. */
function termsAt(x: number, y: number): number[] {
  const [u, v] = [2 * x - 1, 2 * y - 1];
  const square = u * u + v * v;
  return [1, square, u, v, u * u - v * v, u * v, u * square, v * square, square * square];
}

/** The log of the light in each channel. It is too stiff to follow anything but the broadest stain. */
function fitLight({ width, height, rgb }: RgbImage): Float64Array[] {
  const cells = Array.from({ length: width * height }, (_, i) => ({
    terms: termsAt(((i % width) + 0.5) / width, (Math.floor(i / width) + 0.5) / height),
    logs: [0, 1, 2].map((k) => Math.log(1 + rgb[3 * i + k])),
  }));
  const n = cells[0].terms.length;
  let fits: Float64Array[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const normal = new Float64Array(n * n).map((_, i) => (i % (n + 1) === 0 ? RIDGE : 0));
    const sums = [0, 1, 2].map(() => new Float64Array(n));
    for (const { terms, logs } of cells) {
      const miss = round === 0 ? 0 : (logs[1] - dot(fits[1], terms)) / OBJECT_CONTRAST;
      const weight = 1 / (1 + miss * miss);
      addOuter(normal, terms, terms, weight);
      for (let k = 0; k < 3; k++) addOuter(sums[k], terms, [logs[k]], weight);
    }
    const stiff = normal.map((value, i) =>
      i % (n + 1) === 0 && i >= CAST_TERMS * n ? 1e12 : value,
    );
    const casts = sums.map((sum) => sum.map((value, i) => value - sums[1][i])).map(solverOf(stiff));
    const green = solverOf(normal)(sums[1]);
    fits = casts.map((cast) => cast.map((term, i) => term + green[i]));
  }
  return fits;
}

/** Divides out the lamps' fall-off, the exposure and the water's colour, as a thumbnail shows them. */
export function evenlyLit({ width, height, rgb }: RgbImage, thumbnail: RgbImage): RgbImage {
  const fits = fitLight(thumbnail);
  const even = new Uint8ClampedArray(rgb.length);
  const gainsAlong = (y: number): number[][] =>
    Array.from({ length: Math.ceil(width / STEP_PX) + 1 }, (_, i) => {
      const terms = termsAt((i * STEP_PX) / width, y / height);
      return fits.map((fit) => Math.min(MAX_GAIN, GREY / Math.exp(dot(fit, terms))));
    });
  let [above, below] = [gainsAlong(0), gainsAlong(0)];
  for (let y = 0; y < height; y++) {
    if (y % STEP_PX === 0) [above, below] = [below, gainsAlong(y + STEP_PX)];
    const down = (y % STEP_PX) / STEP_PX;
    for (let i = 0, x = 0; x < width; i++, x += STEP_PX) {
      const end = 3 * (y * width + Math.min(width, x + STEP_PX));
      for (let k = 0; k < 3; k++) {
        let gain = above[i][k] + down * (below[i][k] - above[i][k]);
        const step =
          (above[i + 1][k] + down * (below[i + 1][k] - above[i + 1][k]) - gain) / STEP_PX;
        for (let at = 3 * (y * width + x) + k; at < end; at += 3, gain += step)
          even[at] = softened(rgb[at] * gain);
      }
    }
  }
  return { width, height, rgb: new Uint8Array(even.buffer) };
}

function softened(level: number): number {
  const { knee, top } = HIGHLIGHTS;
  return level <= knee ? level : top - (top - knee) ** 2 / (level + top - 2 * knee);
}
