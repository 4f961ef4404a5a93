import type { Lens } from '../../contract/lens';

/** OpenCV's model for an ordinary lens: k1, k2, p1, p2, k3, k4, k5, k6. */
export type TrueLens = Pick<Lens, 'size' | 'intrinsics' | 'distortion'>;

/** To the right of the axis and below it, at unit distance. */
type Slopes = [across: number, below: number];

const UNDISTORT = { steps: 200, close: 1e-7 } as const;

export function pinhole(widthPx: number, heightPx: number, viewRad: number): TrueLens {
  const focalPx = widthPx / 2 / Math.tan(viewRad / 2);
  return {
    size: { widthPx, heightPx },
    intrinsics: { fxPx: focalPx, fyPx: focalPx, cxPx: (widthPx - 1) / 2, cyPx: (heightPx - 1) / 2 },
    distortion: [],
  };
}

/** The simulator's own lens. Places in the picture are in pixels from its top left corner. */
export class TrueOptics {
  constructor(readonly lens: TrueLens) {}

  placeOf(slopes: Slopes): [x: number, y: number] {
    const { fxPx, fyPx, cxPx, cyPx } = this.lens.intrinsics;
    const [x, y] = this.#distort(slopes);
    return [cxPx + 0.5 + fxPx * x, cyPx + 0.5 + fyPx * y];
  }

  /** Undefined in the corners that a strong barrel's model does not reach. */
  slopesAt(x: number, y: number): Slopes | undefined {
    const { fxPx, fyPx, cxPx, cyPx } = this.lens.intrinsics;
    const seen: Slopes = [(x - (cxPx + 0.5)) / fxPx, (y - (cyPx + 0.5)) / fyPx];
    if (this.lens.distortion.length === 0) return seen;
    let slopes = seen;
    for (let step = 0; step < UNDISTORT.steps; step++) {
      const [across, below] = this.#distort(slopes);
      if (Math.abs(seen[0] - across) + Math.abs(seen[1] - below) < UNDISTORT.close) return slopes;
      slopes = [slopes[0] + 0.7 * (seen[0] - across), slopes[1] + 0.7 * (seen[1] - below)];
    }
    return undefined;
  }

  #distort([x, y]: Slopes): Slopes {
    const [k1 = 0, k2 = 0, p1 = 0, p2 = 0, k3 = 0, k4 = 0, k5 = 0, k6 = 0] = this.lens.distortion;
    const r2 = x * x + y * y;
    const radial = (1 + r2 * (k1 + r2 * (k2 + r2 * k3))) / (1 + r2 * (k4 + r2 * (k5 + r2 * k6)));
    return [
      x * radial + 2 * p1 * x * y + p2 * (r2 + 2 * x * x),
      y * radial + p1 * (r2 + 2 * y * y) + 2 * p2 * x * y,
    ];
  }
}
