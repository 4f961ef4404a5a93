import { clamp, radians } from '../../../geometry/plane';

/** How an echo's strength runs along a beam, in cells that are each `CELL_SHARE` of their range. */
export interface Shape {
  /** Their squares sum to 1. */
  readonly weights: Float64Array;
  readonly dipRad: number;
  /** The range along the middle of the fan, over that at which the shape starts. */
  readonly middle: number;
}

export const CELL_SHARE = 0.02;

const DIPS = { count: 71, stepRad: radians(1), coarseStep: 7 } as const;
/** Real walls ring on, and what is behind them echoes too: by these shares of their range. */
const TAILS = [0.03, 0.07, 0.12, 0.22, 0.4];
const RAYS = 400;
/** A Gaussian is at half its height over this many sigmas. */
const WIDTH_SIGMAS = 2.355;
const REACH_SIGMAS = 2;
/** A ray that meets the wall more aslant than this brings nothing back. */
const GRAZING_RAD = radians(80);

/**
 * A ray at elevation e meets a plane at r0 / cos(e - dip), where r0 is the nearest that the plane
 * comes within the fan's own plane. So the shape of its echo depends on the dip alone.
 */
export class SmearShapes {
  /** Sharp in front, and dying away. */
  readonly upright: readonly Shape[];
  /** Enough of the dips to find the best between them. */
  readonly coarse: readonly Shape[];
  readonly #dipped: readonly Shape[];

  constructor(readonly fanRad: number) {
    this.#dipped = Array.from({ length: DIPS.count }, (_, i) => dipped(i * DIPS.stepRad, fanRad));
    this.coarse = this.#dipped.filter((_, i) => i % DIPS.coarseStep === 0);
    this.upright = [this.#dipped[0], ...TAILS.map(tailed)];
  }

  at(dipRad: number): Shape {
    return this.#dipped[clamp(Math.round(dipRad / DIPS.stepRad), 0, DIPS.count - 1)];
  }
}

function dipped(dipRad: number, fanRad: number): Shape {
  const sigmaRad = fanRad / WIDTH_SIGMAS;
  const reachRad = REACH_SIGMAS * sigmaRad;
  const frontCos = Math.cos(Math.max(0, dipRad - reachRad));
  const powers: (number | undefined)[] = [];
  for (let ray = 0; ray <= RAYS; ray++) {
    const upRad = reachRad * ((2 * ray) / RAYS - 1);
    if (dipRad + upRad > GRAZING_RAD) break;
    const cos = Math.cos(dipRad + upRad);
    const cell = Math.max(0, Math.floor(Math.log(frontCos / cos) / CELL_SHARE));
    // The pattern, out and back; Lambert's law; and a cell that is longer further off.
    powers[cell] = (powers[cell] ?? 0) + Math.exp(-((upRad / sigmaRad) ** 2)) * cos ** 3;
  }
  const weights = normalised(Array.from(powers, (power = 0) => Math.sqrt(power)));
  return { weights, dipRad, middle: frontCos / Math.cos(dipRad) };
}

function tailed(tailShare: number): Shape {
  const length = Math.ceil((3 * tailShare) / CELL_SHARE);
  const weights = Array.from({ length }, (_, cell) => Math.exp((-cell * CELL_SHARE) / tailShare));
  return { weights: normalised(weights), dipRad: 0, middle: 1 };
}

function normalised(weights: readonly number[]): Float64Array {
  const size = Math.hypot(...weights);
  return Float64Array.from(weights, (weight) => weight / size);
}
