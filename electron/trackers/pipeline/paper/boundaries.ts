import type { Pixel } from '../../../contract/pipeline';
import { areAlike, Hough, type Line } from '../imaging/hough';
import type { PipeImage } from '../imaging/picture';

// Section 7.
const ANGLES = 180;
const MOST_GAP_PX = 25;
const LEAST_SEGMENT_PX = 30;

// The paper leaves these open.
/** An edge's squared gradient is this many times the mean, as in the Matlab that it used. */
const EDGE_OVER_MEAN_SQUARE = 4;
const MOST_PEAKS = 6;
const LEAST_VOTES = 20;
const SAME_LINE = { offsetPx: 8, angleRad: 0.15 };

/** Section 2.3: from gradients to a binary image of whole, straight boundaries. */
export class Boundaries {
  readonly hough: Hough;
  readonly edges: Uint8Array;
  readonly drawn: Uint8Array;
  readonly #picture: PipeImage;

  constructor(picture: PipeImage) {
    const window = new Array<number>(ANGLES).fill(1);
    this.hough = new Hough(picture, { angles: ANGLES, binPx: 1, window });
    this.edges = new Uint8Array(picture.width * picture.height);
    this.drawn = new Uint8Array(this.edges.length);
    this.#picture = picture;
  }

  find(): void {
    const count = this.#listEdges();
    this.hough.poll(count);
    const lines: Line[] = [];
    for (const peak of this.hough.peaks(LEAST_VOTES)) {
      if (!lines.some((line) => areAlike(line, peak, SAME_LINE))) lines.push(peak);
      if (lines.length === MOST_PEAKS) break;
    }
    this.drawn.fill(0);
    for (const line of lines) {
      const segment = this.#longestSegment(line, count);
      if (segment) this.#drawThrough(...segment);
    }
  }

  /** Thresholds and thins the gradients, and makes each edge pixel a voter. */
  #listEdges(): number {
    const { width, buffers } = this.#picture;
    const { gx, gy, magnitude, voters } = buffers;
    const sum = magnitude.reduce((total, slope) => total + slope * slope, 0);
    const least = Math.sqrt((EDGE_OVER_MEAN_SQUARE * sum) / magnitude.length);

    let count = 0;
    this.edges.fill(0);
    for (let at = 0; at < magnitude.length; at++) {
      if (magnitude[at] <= least) continue;
      const across = Math.abs(gx[at]) > Math.abs(gy[at]) ? 1 : width;
      if (magnitude[at] <= magnitude[at - across] || magnitude[at] < magnitude[at + across])
        continue;
      this.edges[at] = 1;
      voters[4 * count] = at % width;
      voters[4 * count + 1] = Math.floor(at / width);
      voters[4 * count++ + 3] = 1;
    }
    return count;
  }

  /** Runs of a line's edge pixels are merged across short gaps. */
  #longestSegment({ offset, angleRad }: Line, count: number): [Pixel, Pixel] | undefined {
    const { centre, buffers } = this.#picture;
    const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
    const points: (Pixel & { along: number })[] = [];
    for (let i = 0; i < count; i++) {
      const x = buffers.voters[4 * i];
      const y = buffers.voters[4 * i + 1];
      const miss = (x - centre.x) * cos + (y - centre.y) * sin - offset;
      if (Math.abs(miss) <= 1) points.push({ x, y, along: y * cos - x * sin });
    }
    points.sort((a, b) => a.along - b.along);

    let longest: [Pixel, Pixel] | undefined;
    let [first, longestPx] = [points[0], LEAST_SEGMENT_PX];
    points.forEach((point, i) => {
      if (i > 0 && point.along - points[i - 1].along > MOST_GAP_PX) first = point;
      if (point.along - first.along < longestPx) return;
      [longest, longestPx] = [[first, point], point.along - first.along];
    });
    return longest;
  }

  #drawThrough(a: Pixel, b: Pixel): void {
    const { width, height, radius } = this.#picture;
    const times = Math.ceil((2 * radius) / Math.hypot(b.x - a.x, b.y - a.y));
    const [dx, dy] = [times * (b.x - a.x), times * (b.y - a.y)];
    bresenham({ x: a.x - dx, y: a.y - dy }, { x: a.x + dx, y: a.y + dy }, (x, y) => {
      if (x >= 0 && y >= 0 && x < width && y < height) this.drawn[y * width + x] = 1;
    });
  }
}

/** Between whole-numbered points, both included. */
export function bresenham(from: Pixel, to: Pixel, plot: (x: number, y: number) => void): void {
  const [dx, dy] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  let { x, y } = from;
  let error = dx - dy;
  plot(x, y);
  while (x !== to.x || y !== to.y) {
    const doubled = 2 * error;
    if (doubled > -dy) {
      error -= dy;
      x += Math.sign(to.x - from.x);
    }
    if (doubled < dx) {
      error += dx;
      y += Math.sign(to.y - from.y);
    }
    plot(x, y);
  }
}
