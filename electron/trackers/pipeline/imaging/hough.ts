import type { PipeImage } from './picture';

/** x cos(angle) + y sin(angle) = offset, from the picture's centre: (4). */
export interface Line {
  readonly offset: number;
  readonly angleRad: number;
}

export interface Peak extends Line {
  readonly value: number;
}

/** The same line, described with the angle nearest to another. Half a turn swaps its sides. */
export function turnedTowards(line: Line, angleRad: number): Line & { readonly sign: number } {
  const halfTurns = Math.round((angleRad - line.angleRad) / Math.PI);
  const sign = halfTurns % 2 === 0 ? 1 : -1;
  return { offset: sign * line.offset, angleRad: line.angleRad + halfTurns * Math.PI, sign };
}

export function areAlike(
  a: Line,
  other: Line,
  within: { offsetPx: number; angleRad: number },
): boolean {
  const b = turnedTowards(other, a.angleRad);
  return (
    Math.abs(a.offset - b.offset) < within.offsetPx &&
    Math.abs(a.angleRad - b.angleRad) < within.angleRad
  );
}

interface HoughOptions {
  readonly angles: number;
  readonly binPx: number;
  /** The weights of a voter's successive angles; a multiple of four of them. */
  readonly window: readonly number[];
}

/** Votes for lines, a row an angle. Those cast for the second half of a turn count against. */
export class Hough {
  readonly angles: number;
  readonly bins: number;
  readonly votes: Float32Array;
  readonly #binPx: number;
  readonly #span: number;
  readonly #picture: PipeImage;

  constructor(picture: PipeImage, { angles, binPx, window }: HoughOptions) {
    const { centre, buffers } = picture;
    const middle = Math.ceil(picture.radius / binPx);
    this.angles = angles;
    this.bins = 2 * middle + 1;
    this.votes = buffers.votes.subarray(0, angles * this.bins);
    this.#binPx = binPx;
    this.#span = window.length;
    this.#picture = picture;

    buffers.window.set(window);
    for (let a = 0; a < 3 * angles; a++) {
      const row = a % angles;
      const cos = (buffers.cos[a] = Math.cos((Math.PI * row) / angles) / binPx);
      const sin = (buffers.sin[a] = Math.sin((Math.PI * row) / angles) / binPx);
      buffers.start[a] = row * this.bins + middle - centre.x * cos - centre.y * sin;
      buffers.sign[a] = Math.floor(a / angles) === 1 ? -1 : 1;
    }
  }

  /** Counts the votes of the first so many of the picture's voters. */
  poll(count: number): void {
    const { voters, window, cos, sin, start, sign } = this.#picture.buffers;
    this.votes.fill(0);
    this.#picture.run.vote(
      voters.byteOffset,
      count,
      window.byteOffset,
      this.#span,
      cos.byteOffset,
      sin.byteOffset,
      start.byteOffset,
      sign.byteOffset,
      this.votes.byteOffset,
    );
  }

  lineAt(row: number, bin: number): Line {
    return {
      offset: (bin - (this.bins - 1) / 2) * this.#binPx,
      angleRad: (Math.PI * row) / this.angles,
    };
  }

  /** The cells of either sign that stand above their eight neighbours, greatest first. */
  peaks(least: number): Peak[] {
    const { votes, angles, bins } = this;
    const peaks: Peak[] = [];
    for (let at = 0; at < votes.length; at++) {
      const value = votes[at];
      if (Math.abs(value) < least) continue;
      const [row, bin] = [Math.floor(at / bins), at % bins];
      let isPeak = true;
      for (let r = Math.max(0, row - 1); isPeak && r <= Math.min(angles - 1, row + 1); r++) {
        for (let b = bin - 1; b <= bin + 1; b++)
          if (votes[r * bins + b] / value > 1) isPeak = false;
      }
      if (isPeak) peaks.push({ ...this.lineAt(row, bin), value });
    }
    return peaks.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  }
}
