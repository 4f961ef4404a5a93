/** Red, green and blue from 0 to 255, as they look in white light. */
export type Colour = readonly [number, number, number];

export interface FacePoint {
  readonly stationM: number;
  /** From the waterline, measured down the face however it leans. */
  readonly depthM: number;
}

/** Where a patch lies: the middle of its first texel, and the size and number of texels a side. */
export interface PatchPlace extends FacePoint {
  readonly texelM: number;
  readonly size: number;
}

/** From 0 to 1, and always the same for the same whole numbers. */
export function hash(x: number, y: number, salt: number): number {
  let h =
    Math.imul(x, 0x27d4eb2d) ^ Math.imul(y + 0x3c6ef372, 0x165667b1) ^ Math.imul(salt, 0x9e3779b1);
  h = Math.imul(h ^ (h >>> 15), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return ((h ^ (h >>> 16)) >>> 8) / 0x1000000;
}

export function clamp01(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}

/**
 * A square of surface being painted. Every mark is filtered to the texel, so a coarse patch is a
 * blurred fine one, and neighbouring patches meet without a seam.
 */
export class Patch implements PatchPlace {
  readonly stationM: number;
  readonly depthM: number;
  readonly texelM: number;
  readonly size: number;
  readonly rgb: Float32Array;

  constructor({ stationM, depthM, texelM, size }: PatchPlace) {
    this.stationM = stationM;
    this.depthM = depthM;
    this.texelM = texelM;
    this.size = size;
    this.rgb = new Float32Array(3 * size * size);
  }

  /** The whole multiples of a spacing that are on the patch, or within a margin of it. */
  multiples(axis: keyof FacePoint, spacingM: number, marginM: number): number[] {
    const reachM = marginM + this.texelM;
    const last = (this[axis] + this.size * this.texelM + reachM) / spacingM;
    const found: number[] = [];
    for (let n = Math.ceil((this[axis] - reachM) / spacingM); n <= last; n++) found.push(n);
    return found;
  }

  /** The first and last texels between two places along an axis; last < first if there are none. */
  span(axis: keyof FacePoint, fromM: number, toM: number): [number, number] {
    const first = Math.floor((fromM - this[axis]) / this.texelM);
    const last = Math.ceil((toM - this[axis]) / this.texelM);
    return [Math.max(0, first), Math.min(this.size - 1, last)];
  }

  blend(texel: number, colour: Colour, share: number): void {
    const { rgb } = this;
    const at = 3 * texel;
    rgb[at] += share * (colour[0] - rgb[at]);
    rgb[at + 1] += share * (colour[1] - rgb[at + 1]);
    rgb[at + 2] += share * (colour[2] - rgb[at + 2]);
  }

  /** A straight band right across the patch, at a station or at a depth. */
  band(axis: keyof FacePoint, atM: number, widthM: number, colour: Colour, opacity: number): void {
    const [first, last] = this.span(axis, atM - widthM / 2, atM + widthM / 2);
    const [across, along] = axis === 'stationM' ? [1, this.size] : [this.size, 1];
    for (let i = first; i <= last; i++) {
      const share = opacity * this.#cover(Math.abs(this[axis] + i * this.texelM - atM), widthM);
      for (let j = 0; j < this.size; j++) this.blend(i * across + j * along, colour, share);
    }
  }

  spot(
    { stationM, depthM }: FacePoint,
    radiusM: number,
    colour: Colour,
    opacity: number,
    aspect = 1,
  ): void {
    const { texelM, size } = this;
    const x = (stationM - this.stationM) / texelM;
    const y = (depthM - this.depthM) / texelM;
    // One smaller than a texel is spread over it, and is fainter for that.
    const radius = Math.max(0.7, radiusM / texelM);
    const strength = opacity * (radiusM / texelM / radius) ** 2;
    const [reachX, reachY] = [(radius + 0.5) * aspect, (radius + 0.5) / aspect];
    for (let j = Math.max(0, Math.ceil(y - reachY)); j < size && j < y + reachY; j++) {
      for (let i = Math.max(0, Math.ceil(x - reachX)); i < size && i < x + reachX; i++) {
        const distance = Math.sqrt(((i - x) / aspect) ** 2 + ((j - y) * aspect) ** 2);
        this.blend(j * size + i, colour, strength * clamp01(radius + 0.5 - distance));
      }
    }
  }

  /** A line through points, with round ends. */
  stroke(points: readonly FacePoint[], widthM: number, colour: Colour, opacity: number): void {
    const shares = new Map<number, number>();
    const halfM = widthM / 2;
    for (let n = 1; n < points.length; n++) {
      const [a, b] = [points[n - 1], points[n]];
      const [alongX, alongY] = [b.stationM - a.stationM, b.depthM - a.depthM];
      const [left, right] = this.span(
        'stationM',
        Math.min(a.stationM, b.stationM) - halfM,
        Math.max(a.stationM, b.stationM) + halfM,
      );
      const [top, bottom] = this.span(
        'depthM',
        Math.min(a.depthM, b.depthM) - halfM,
        Math.max(a.depthM, b.depthM) + halfM,
      );
      for (let j = top; j <= bottom; j++) {
        for (let i = left; i <= right; i++) {
          const x = this.stationM + i * this.texelM - a.stationM;
          const y = this.depthM + j * this.texelM - a.depthM;
          const t = clamp01((x * alongX + y * alongY) / (alongX ** 2 + alongY ** 2));
          const share = this.#cover(
            Math.sqrt((x - t * alongX) ** 2 + (y - t * alongY) ** 2),
            widthM,
          );
          const texel = j * this.size + i;
          if (share > 0 && share > (shares.get(texel) ?? 0)) shares.set(texel, share);
        }
      }
    }
    for (const [texel, share] of shares) this.blend(texel, colour, opacity * share);
  }

  /** The share of a texel that lies on a band, from how far it is off the band's middle. */
  #cover(offM: number, widthM: number): number {
    const half = this.texelM / 2;
    return clamp01(
      (Math.min(offM + half, widthM / 2) - Math.max(offM - half, -widthM / 2)) / this.texelM,
    );
  }
}
