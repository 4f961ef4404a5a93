import type { Pixel } from '../contract/lens';

/** A grey picture, row by row. */
export interface Plane {
  readonly grey: Float32Array;
  readonly width: number;
  readonly height: number;
}

/** A place where four squares meet. */
export interface Saddle extends Pixel {
  /** The unit directions of the four edges that leave it, in clockwise order. */
  readonly arms: readonly (readonly [number, number])[];
  /** In grey levels, between the mean and either colour. */
  readonly contrast: number;
}

/** Of the determinant of the Hessian, and in grey levels. Both admit a board in murky water. */
const LEAST_RESPONSE = 0.15;
const LEAST_CONTRAST = 2;
const RING_PX = 4;
const HALF_RING = 12;
/** Opposite sides of a ring may differ by this share of its contrast. */
const MOST_ASYMMETRY = 0.5;
const MOST_SADDLES = 2000;

/** Bilinear. The picture's edge repeats. */
export function greyAt({ grey, width, height }: Plane, xPx: number, yPx: number): number {
  const x = Math.max(0, Math.min(width - 1.001, xPx));
  const y = Math.max(0, Math.min(height - 1.001, yPx));
  const i = (y | 0) * width + (x | 0);
  const across = x - (x | 0);
  const upper = grey[i] + across * (grey[i + 1] - grey[i]);
  const lower = grey[i + width] + across * (grey[i + width + 1] - grey[i + width]);
  return upper + (y - (y | 0)) * (lower - upper);
}

/** The saddles of a blurred picture, the clearest first. */
export function findSaddles(plane: Plane): Saddle[] {
  const { grey, width, height } = plane;
  const response = new Float32Array(grey.length);
  for (let i = width + 1; i < grey.length - width - 1; i++) {
    const xx = grey[i - 1] + grey[i + 1] - 2 * grey[i];
    const yy = grey[i - width] + grey[i + width] - 2 * grey[i];
    const xy =
      (grey[i + width + 1] + grey[i - width - 1] - grey[i + width - 1] - grey[i - width + 1]) / 4;
    response[i] = xy * xy - xx * yy;
  }

  const around = [-2, -1, 0, 1, 2].flatMap((y) => [-2, -1, 0, 1, 2].map((x) => y * width + x));
  const isPeak = (i: number): boolean =>
    around.every((by) =>
      by < 0 ? response[i] > response[i + by] : response[i] >= response[i + by],
    );
  const peakOffset = (i: number, step: number): number =>
    (response[i - step] - response[i + step]) /
    (2 * (response[i - step] + response[i + step] - 2 * response[i]));

  const saddles: Saddle[] = [];
  for (let y = RING_PX; y < height - RING_PX; y++) {
    for (let x = RING_PX; x < width - RING_PX; x++) {
      const i = y * width + x;
      if (response[i] < LEAST_RESPONSE || !isPeak(i)) continue;
      const saddle = saddleAt(plane, x + peakOffset(i, 1), y + peakOffset(i, width));
      if (saddle) saddles.push(saddle);
    }
  }
  return saddles.sort((a, b) => b.contrast - a.contrast).slice(0, MOST_SADDLES);
}

/** A ring round a saddle is the same on opposite sides, and crosses four edges. */
function saddleAt(plane: Plane, xPx: number, yPx: number): Saddle | undefined {
  const ring: number[] = [];
  let [total, asymmetry] = [0, 0];
  for (let k = 0; k < HALF_RING; k++) {
    const dx = RING_PX * Math.cos((k * Math.PI) / HALF_RING);
    const dy = RING_PX * Math.sin((k * Math.PI) / HALF_RING);
    const here = greyAt(plane, xPx + dx, yPx + dy);
    const opposite = greyAt(plane, xPx - dx, yPx - dy);
    ring.push((here + opposite) / 2);
    total += ring[k];
    asymmetry += Math.abs(here - opposite) / 2 / HALF_RING;
  }
  const levels = ring.map((value) => value - total / HALF_RING);
  const contrast = levels.reduce((sum, level) => sum + Math.abs(level), 0) / HALF_RING;
  if (contrast < LEAST_CONTRAST || asymmetry > MOST_ASYMMETRY * contrast) return undefined;

  const edgesRad = levels.flatMap((level, k) => {
    const next = levels[(k + 1) % HALF_RING];
    return level < 0 === next < 0 ? [] : ((k + level / (level - next)) * Math.PI) / HALF_RING;
  });
  if (edgesRad.length !== 2) return undefined;
  const arms = [...edgesRad, ...edgesRad.map((angle) => angle + Math.PI)].map(
    (angle) => [Math.cos(angle), Math.sin(angle)] as const,
  );
  return { xPx, yPx, arms, contrast };
}
