import { radians } from '../../../geometry/plane';
import { areAlike, Hough, turnedTowards, type Line, type Peak } from '../imaging/hough';
import type { PipeImage } from '../imaging/picture';

const ANGLES = 120;
const BIN_PX = 2;
/** A pixel votes for lines up to this many angles from square to its gradient: 18 degrees. */
const SPREAD = 12;
/** Votes are taken relative to those within this many bins, which removes uneven lighting. */
const SURROUND_BINS = 8;
/** Keeps short lines across a corner from standing out by chance. */
const EXTRA_LENGTH_PX = 60;
/** In votes over the root of length: what a featureless picture is held to have. */
const LEAST_CLUTTER = 0.03;
const LEAST_EDGES = { sigmas: 5.5, widthPx: 2 };
/** A pipe lit from one side brightens the same way at both edges; but so does one blurred edge. */
const LEAST_LIKE_EDGES = { sigmas: 8, widthPx: 16 };
const MOST_EDGES = 24;
const SAME_EDGE = { offsetPx: 5, angleRad: radians(4) };
/** Perspective draws the edges together. */
const MOST_TAPER_RAD = radians(20);
const MOST_WIDTH_SHARE = 0.5;
/** The top of a picture is further off, so a band that widens upwards is less likely a pipe. */
const MOST_INVERTED_TAPER = 0.03;
const INVERTED_SHARE = 0.7;

/** For the left edge and the right: 1 where the picture brightens to the right, and otherwise -1. */
export type Polarity = readonly [left: number, right: number];

/** Two edges that face each other. */
export interface Band extends Line {
  readonly halfWidth: number;
  /** The growth of the half width, for each pixel down the line. */
  readonly taper: number;
  readonly polarity: Polarity;
  /** How far its edges stand out from other lines that run the same way. */
  readonly sigmas: number;
}

/** Finds bands at any angle and place, in a Hough space whose votes carry the gradient's sign. */
export class BandSearch {
  readonly hough: Hough;
  readonly #picture: PipeImage;
  /** For each cell, one over the root of its line's length; 0 where it misses the picture. */
  readonly #gains: Float32Array;
  readonly #sums: Float32Array;
  readonly #clutter = new Float32Array(ANGLES);

  constructor(picture: PipeImage) {
    const window = Array.from({ length: 2 * SPREAD }, (_, k) => 1 - (k / SPREAD - 1) ** 2);
    const hough = (this.hough = new Hough(picture, { angles: ANGLES, binPx: BIN_PX, window }));
    this.#picture = picture;
    this.#sums = new Float32Array(hough.bins + 1);
    this.#gains = hough.votes.map((_, at) => {
      const [from, to] = chord(picture, hough.lineAt(Math.floor(at / hough.bins), at % hough.bins));
      return to > from ? 1 / Math.sqrt(to - from + EXTRA_LENGTH_PX) : 0;
    });
  }

  /** In the picture's present gradients, the clearest first. */
  find(strongSlope: number): Band[] {
    const { width, height, buffers, run } = this.#picture;
    const { gx, gy, voters } = buffers;
    this.hough.poll(
      run.listSlopes(
        gx.byteOffset,
        gy.byteOffset,
        width,
        height,
        strongSlope,
        ANGLES,
        SPREAD,
        voters.byteOffset,
      ),
    );
    this.#standardise();
    const edges = this.hough
      .peaks(LEAST_EDGES.sigmas)
      .slice(0, MOST_EDGES)
      .filter(
        (peak, i, all) =>
          !all
            .slice(0, i)
            .some(
              (stronger) => stronger.value * peak.value > 0 && areAlike(stronger, peak, SAME_EDGE),
            ),
      );
    return edges
      .flatMap((a, i) => edges.slice(i + 1).flatMap((b) => this.#bandOf(a, b) ?? []))
      .sort((a, b) => b.sigmas - a.sigmas);
  }

  /**
   * Turns votes into sigmas of the lines at about the same angle. Along a line, weed and stones
   * cancel; ripples in sand do not, but then their neighbours are as strong as they are.
   */
  #standardise(): void {
    const { votes, bins } = this.hough;
    const [sums, gains, clutter] = [this.#sums, this.#gains, this.#clutter];
    for (let row = 0; row < ANGLES; row++) {
      const first = row * bins;
      for (let b = 0; b < bins; b++) sums[b + 1] = sums[b] + votes[first + b];
      let total = 0;
      let count = 0;
      for (let b = 0; b < bins; b++) {
        const near =
          sums[Math.min(bins, b + SURROUND_BINS + 1)] - sums[Math.max(0, b - SURROUND_BINS)];
        votes[first + b] = gains[first + b] * (votes[first + b] - near / (2 * SURROUND_BINS + 1));
        total += Math.sqrt(Math.abs(votes[first + b]));
        if (gains[first + b] > 0) count++;
      }
      // The mean root heeds a pipe's own few bins little. It is 0.822 for a unit normal.
      clutter[row] = (total / count / 0.822) ** 2;
    }
    for (let row = 0; row < ANGLES; row++) {
      let sum = 0;
      for (let k = -4; k <= 4; k++) sum += clutter[(row + k + ANGLES) % ANGLES];
      const gain = 1 / Math.hypot(sum / 9, LEAST_CLUTTER);
      for (let at = row * bins; at < (row + 1) * bins; at++) votes[at] *= gain;
    }
  }

  /** `a` is the stronger. */
  #bandOf(a: Peak, other: Peak): Band | undefined {
    const b = turnedTowards(other, a.angleRad);
    const halfAngleRad = (b.angleRad - a.angleRad) / 2;
    const signs = [Math.sign(a.value), b.sign * Math.sign(other.value)] as const;
    const least = signs[0] === signs[1] ? LEAST_LIKE_EDGES : LEAST_EDGES;
    if (Math.abs(other.value) < least.sigmas) return undefined;
    if (Math.abs(2 * halfAngleRad) > MOST_TAPER_RAD) return undefined;

    const centre = {
      offset: (a.offset + b.offset) / 2 / Math.cos(halfAngleRad),
      angleRad: a.angleRad + halfAngleRad,
    };
    const halfWidth = (b.offset - a.offset) / 2 / Math.cos(halfAngleRad);
    const taper = -Math.tan(halfAngleRad);
    const [from, to] = chord(this.#picture, centre);
    const halfWidthAt = (share: number): number => halfWidth + taper * (from + share * (to - from));
    // The edges may meet at a vanishing point, but only towards one end.
    if (to <= from || halfWidthAt(0.2) * halfWidthAt(0.8) <= 0) return undefined;
    const { width, height } = this.#picture;
    const widthPx = 2 * Math.abs(halfWidthAt(0.5));
    if (widthPx < least.widthPx || widthPx > MOST_WIDTH_SHARE * Math.min(width, height))
      return undefined;

    const side = Math.sign(halfWidthAt(0.5));
    const isInverted = side * taper * Math.cos(centre.angleRad) < -MOST_INVERTED_TAPER;
    const sigmas = 2 / (1 / Math.abs(a.value) + 1 / Math.abs(other.value));
    return {
      ...centre,
      halfWidth: side * halfWidth,
      taper: side * taper,
      polarity: side > 0 ? signs : [signs[1], signs[0]],
      sigmas: isInverted ? INVERTED_SHARE * sigmas : sigmas,
    };
  }
}

/** Where a line enters and leaves the picture, in pixels down it from its point nearest the centre. */
export function chord(
  { centre }: PipeImage,
  { offset, angleRad }: Line,
): [from: number, to: number] {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  const [x, perX] = [offset * cos, -sin || Number.EPSILON];
  const [y, perY] = [offset * sin, cos];
  const [reachX, reachY] = [centre.x / Math.abs(perX), centre.y / Math.abs(perY)];
  return [
    Math.max(-x / perX - reachX, -y / perY - reachY),
    Math.min(-x / perX + reachX, -y / perY + reachY),
  ];
}
