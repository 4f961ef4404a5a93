import type {
  PipeFix,
  PipelineStage,
  PipeNormal,
  Pixel,
  StageImage,
} from '../../../contract/pipeline';
import { dot } from '../../../geometry/matrix';
import { Gaussian } from '../../estimation/gaussian';
import { mean } from '../../estimation/statistics';
import type { Channel, PipeImage } from '../imaging/picture';
import { stageImage } from '../imaging/stage-image';
import type { Method, PipeFit } from '../method';
import { Boundaries } from './boundaries';
import {
  affineSpace,
  normalOn,
  pointOn,
  reduce,
  splineOf,
  type Span,
  type Spline,
} from './shape-space';

const RED: Channel = [1, 0, 0];
// Section 7, and (27).
export const DIFFUSION = [15, 10] as const;
const NORMALS_A_SIDE = 10;
const LEAST_FEATURES_A_SIDE = 5;
const SIZE = 3;
const B0 = 3;
/** σ² = N_B, the number of control points. */
const FEATURE_VARIANCE = 6;

// The paper leaves these open.
const REACH_PX = { first: 60, later: 20 };
const MOST_MISFIT_PX = 6;
const LEAST_WIDTH_PX = 8;
const MOST_COASTING_FRAMES = 12;

const SPANS = [0, 1] as const;
/** A of (29), for χ = (X before, X now). */
const A = Array.from({ length: 2 * SIZE }, (_, row) =>
  Array.from({ length: 2 * SIZE }, (_, column) =>
    row % SIZE === column % SIZE
      ? [
          [0, 1],
          [-1, 2],
        ][Math.floor(row / SIZE)][Math.floor(column / SIZE)]
      : 0,
  ),
).flat();

interface Measurement extends PipeNormal {
  readonly span: Span;
  /** (23). */
  readonly h: number[];
  /** h' X, were the curve to pass through the feature. */
  readonly value?: number;
}

/** Asif and Arshad (2006). It expects an upright pipe near the middle, seen in perspective. */
export class PaperMethod implements Method {
  readonly #picture: PipeImage;
  readonly #boundaries: Boundaries;
  readonly #space: ReturnType<typeof reduce>;
  #state: Gaussian | undefined;
  #coasted = 0;

  constructor(picture: PipeImage) {
    this.#picture = picture;
    this.#boundaries = new Boundaries(picture);
    const { x, y } = picture.centre;
    const halfWidths = [0.06 * x, 0.09 * x, 0.12 * x];
    const template = [...halfWidths.map((w) => -w), ...halfWidths, -y, 0, y, -y, 0, y];
    // The training poses slide, widen and lean the template; section 5 keeps its rows fixed.
    const levels = [-1, 0, 1];
    const poses = levels.flatMap((slide) =>
      levels.flatMap((widen) =>
        levels.map((lean) => [0.3 * x * slide, 0, 0.4 * widen, 0, 0, 0.3 * lean]),
      ),
    );
    this.#space = reduce(affineSpace(template), poses, SIZE);
  }

  step(): PipeFit | undefined {
    this.#picture.select(RED);
    this.#picture.diffuse(...DIFFUSION);
    this.#picture.sobel();
    this.#boundaries.find();

    const state = this.#state ?? this.#start();
    if (this.#state) predict(state);
    const measurements = this.#measure(state.mean.subarray(SIZE), REACH_PX.later);
    const best = this.#fit(measurements);
    const valid = measurements.filter(
      ({ h, value }) => value !== undefined && Math.abs(value - dot(h, best)) < MOST_MISFIT_PX,
    );
    // Both boundaries may have fallen on one line.
    const isSeen =
      widthOf(splineOf(this.#space, best)) > LEAST_WIDTH_PX &&
      SPANS.every(
        (side) => valid.filter(({ span }) => span === side).length >= LEAST_FEATURES_A_SIDE,
      );

    this.#coasted = isSeen ? 0 : this.#coasted + 1;
    const isLocked = isSeen || (this.#state !== undefined && this.#coasted <= MOST_COASTING_FRAMES);
    this.#state = isLocked ? state : undefined;
    if (!isLocked) return undefined;
    // (32) to (34), a feature at a time, with the H of (35).
    if (isSeen) absorb(state, valid, (h) => [0, 0, 0, ...h]);
    return { status: isSeen ? 'tracking' : 'coasting', pipe: this.#describe(state, measurements) };
  }

  show(stage: PipelineStage): StageImage {
    const { width, buffers } = this.#picture;
    const { edges, hough } = this.#boundaries;
    if (stage === 'hough') return stageImage(hough.votes, hough.bins);
    const channel = buffers.colours.subarray(0, edges.length);
    return stageImage(
      { channel, diffusion: buffers.grey, gradient: buffers.magnitude, edges }[stage],
      width,
    );
  }

  /** At rest, at the best fit to long normals from the mean shape. */
  #start(): Gaussian {
    const X = Array.from(this.#fit(this.#measure([0, 0, 0], REACH_PX.first)));
    return new Gaussian([...X, ...X], new Array<number>(2 * SIZE).fill(B0));
  }

  /** Section 4: the nearest boundary pixel along each normal. */
  #measure(X: ArrayLike<number>, reachPx: number): Measurement[] {
    const { centre, width } = this.#picture;
    const Q = splineOf(this.#space, X);
    const isDrawn = ({ x, y }: Pixel): boolean =>
      this.#picture.shows(x, y) &&
      this.#boundaries.drawn[Math.round(y) * width + Math.round(x)] === 1;
    const cast = (span: Span, s: number): Measurement => {
      const [point, n] = [pointOn(Q, span, s), normalOn(Q, span, s)];
      const at = (v: number): Pixel => ({
        x: centre.x + point.x + v * n.x,
        y: centre.y + point.y + v * n.y,
      });
      const h = this.#space.W.map((column) => pointOn(column, span, s)).map(
        ({ x, y }) => x * n.x + y * n.y,
      );
      const line = { span, h, from: at(-reachPx), to: at(reachPx) };
      for (let distance = 0; distance <= reachPx; distance += 0.5) {
        const v = [distance, -distance].find((shift) => isDrawn(at(shift)));
        if (v !== undefined) return { ...line, found: at(v), value: v + dot(h, X) };
      }
      return line;
    };
    return SPANS.flatMap((span) =>
      Array.from({ length: NORMALS_A_SIDE }, (_, i) => cast(span, (i + 0.5) / NORMALS_A_SIDE)),
    );
  }

  /** (21) to (26): the best curve, drawn towards the mean shape as far as the poses' spread suggests. */
  #fit(measurements: readonly Measurement[]): Float64Array {
    const fitted = new Gaussian([0, 0, 0], this.#space.sigmas);
    absorb(fitted, measurements, (h) => h);
    return fitted.mean;
  }

  /** Section 5: the shift of the control points' mean, and the least of their six turns. */
  #describe(state: Gaussian, normals: PipeNormal[]): PipeFix {
    const { centre } = this.#picture;
    const { Q0, W } = this.#space;
    const Q = splineOf(this.#space, state.mean.subarray(SIZE));
    const lean = (q: Spline, a: number, b: number): number =>
      Math.atan2(q[a] - q[b], q[6 + b] - q[6 + a]);
    const angleRad = [
      [0, 1],
      [1, 2],
      [0, 2],
      [3, 4],
      [4, 5],
      [3, 5],
    ]
      .map(([a, b]) => lean(Q, a, b) - lean(Q0, a, b))
      .reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a));
    const shift = (q: Spline): number => mean(q.slice(0, 6));
    const slope = (q: Spline): number => (q[0] + q[3] - q[2] - q[5]) / (4 * centre.y);
    const sigma = (of: (q: Spline) => number): number =>
      Math.sqrt(state.spread([0, 0, 0, ...W.map(of)]));
    const edge = (span: Span): Pixel[] =>
      [0, 0.5, 1]
        .map((s) => pointOn(Q, span, s))
        .map(({ x, y }) => ({ x: centre.x + x, y: centre.y + y }));
    const cos = Math.cos(angleRad);
    return {
      offsetPx: (shift(Q) - shift(Q0)) * cos,
      angleRad,
      offsetSigmaPx: sigma(shift) * cos,
      angleSigmaRad: sigma(slope) * cos ** 2,
      widthPx: Math.abs(widthOf(Q)) * cos,
      edges: [edge(0), edge(1)],
      normals,
    };
  }
}

function widthOf(Q: Spline): number {
  return pointOn(Q, 1, 0.5).x - pointOn(Q, 0, 0.5).x;
}

/** (30) and (31). */
function predict(state: Gaussian): void {
  const chi = state.mean;
  state.propagate(A);
  for (let i = 0; i < SIZE; i++) {
    [chi[i], chi[SIZE + i]] = [chi[SIZE + i], 2 * chi[SIZE + i] - chi[i]];
    state.diffuse(SIZE + i, B0 ** 2);
  }
}

function absorb(
  belief: Gaussian,
  measurements: readonly Measurement[],
  gradientOf: (h: number[]) => number[],
): void {
  for (const { h, value } of measurements) {
    if (value === undefined) continue;
    const gradient = gradientOf(h);
    belief.correct({
      residual: value - dot(gradient, belief.mean),
      gradient,
      variance: FEATURE_VARIANCE,
    });
  }
}
