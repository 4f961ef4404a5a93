import type { Light } from './lighting';
import { hash } from './patch';
import type { RayHit, Material } from './scenery';
import { MOST_SPAN, TILE_SIZE, type Tile, type Tiles } from './tiles';

/** What is seen through the corner of a pixel. */
export interface Sight extends Light {
  readonly hit: RayHit;
  /** The size there of one pixel. */
  readonly footprintM: number;
}

/** Top left, top right, bottom left, bottom right. */
export type Corners = readonly [Sight, Sight, Sight, Sight];

/** Texels may be this much finer than pixels, since they were filtered as they were painted. */
const SHARPNESS = 0.85;
const GRAIN_LEVELS = 3;
const GRAIN_SIZE = 1 << 16;
const GRAIN = Float32Array.from(
  { length: GRAIN_SIZE },
  (_, i) => GRAIN_LEVELS * (hash(i, 0, 1) - hash(i, 0, 2)),
);

/** The pixels of one picture, filled in from sights at the corners of squares. */
export class Film {
  readonly rgb: Uint8ClampedArray;
  readonly #width: number;
  readonly #height: number;
  readonly #materials: Record<Material, Tiles>;
  readonly #grainSalt: number;

  constructor(
    width: number,
    height: number,
    materials: Record<Material, Tiles>,
    grainSalt: number,
  ) {
    this.rgb = new Uint8ClampedArray(3 * width * height);
    this.#width = width;
    this.#height = height;
    this.#materials = materials;
    this.#grainSalt = grainSalt;
  }

  /** A square of pixels on one surface. This is where the time goes, hence the plain numbers. */
  fill(left: number, top: number, side: number, corners: Corners): void {
    const [a, b, c, d] = corners;
    const { texels, stationM, depthM, texelM } = this.#tileFor(corners, side);
    const { rgb } = this;
    const columns = Math.min(side, this.#width - left);
    const rows = Math.min(side, this.#height - top);
    const step = 1 / side;
    const scale = 256 / texelM;
    // The veil changes by less than a level across a square, and the hue of the gain by less still.
    const [veilR, veilG, veilB] = [
      mix(a.veil[0], d.veil[0], 0.5),
      mix(a.veil[1], d.veil[1], 0.5),
      mix(a.veil[2], d.veil[2], 0.5),
    ];
    const green = a.gain[1] + d.gain[1] || 1;
    const [hueR, hueB] = [(a.gain[0] + d.gain[0]) / green, (a.gain[2] + d.gain[2]) / green];
    let grainAt = Math.floor(hash(left, top, this.#grainSalt) * (GRAIN_SIZE - side * side));

    for (let row = 0; row < rows; row++) {
      const t = (row + 0.5) * step;
      const u0 = (mix(a.hit.uM, c.hit.uM, t) - stationM) * scale;
      const v0 = (mix(a.hit.vM, c.hit.vM, t) - depthM) * scale;
      const gain0 = mix(a.gain[1], c.gain[1], t);
      const du = ((mix(b.hit.uM, d.hit.uM, t) - stationM) * scale - u0) * step;
      const dv = ((mix(b.hit.vM, d.hit.vM, t) - depthM) * scale - v0) * step;
      const dGain = (mix(b.gain[1], d.gain[1], t) - gain0) * step;
      let u = u0 + du / 2;
      let v = v0 + dv / 2;
      let gain = gain0 + dGain / 2;
      let at = 3 * ((top + row) * this.#width + left);
      for (let column = 0; column < columns; column++, u += du, v += dv, gain += dGain) {
        const colour = sample(texels, u | 0, v | 0);
        const grain = GRAIN[grainAt++];
        rgb[at++] = ((colour & 255) * gain * hueR + veilR + grain + 0.5) | 0;
        rgb[at++] = (((colour >> 8) & 255) * gain + veilG + grain + 0.5) | 0;
        rgb[at++] = ((colour >> 16) * gain * hueB + veilB + grain + 0.5) | 0;
      }
    }
  }

  /** A pixel on an edge between surfaces, as the mean of its corners. */
  blend(left: number, top: number, corners: Corners): void {
    const sum = [0, 0, 0];
    for (const { hit, footprintM, gain, veil } of corners) {
      const { texels, stationM, depthM, texelM } = this.#materials[hit.surface.material].at(
        hit.uM,
        hit.vM,
        footprintM,
      );
      const colour = sample(
        texels,
        (256 * (hit.uM - stationM)) / texelM,
        (256 * (hit.vM - depthM)) / texelM,
      );
      for (let n = 0; n < 3; n++) sum[n] += (((colour >> (8 * n)) & 255) * gain[n] + veil[n]) / 4;
    }
    this.rgb.set(sum, 3 * (top * this.#width + left));
  }

  #tileFor([{ hit: a }, { hit: b }, { hit: c }, { hit: d }]: Corners, side: number): Tile {
    const leastU = Math.min(a.uM, b.uM, c.uM, d.uM);
    const leastV = Math.min(a.vM, b.vM, c.vM, d.vM);
    const spanM = Math.max(
      Math.max(a.uM, b.uM, c.uM, d.uM) - leastU,
      Math.max(a.vM, b.vM, c.vM, d.vM) - leastV,
    );
    const texelM = spanM / Math.min(MOST_SPAN, side / SHARPNESS);
    return this.#materials[a.surface.material].at(leastU, leastV, texelM);
  }
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

/** Bilinear, at a place given in 256ths of a texel. */
function sample(texels: Int32Array, u: number, v: number): number {
  const at = (v >> 8) * TILE_SIZE + (u >> 8);
  const upper = mixPacked(texels[at], texels[at + 1], u & 255);
  const lower = mixPacked(texels[at + TILE_SIZE], texels[at + TILE_SIZE + 1], u & 255);
  return mixPacked(upper, lower, v & 255);
}

/** Red and blue share one multiplication, with the byte between them as room to carry into. */
function mixPacked(from: number, to: number, share256: number): number {
  const rest = 256 - share256;
  const redBlue = (Math.imul(from & 0xff00ff, rest) + Math.imul(to & 0xff00ff, share256)) >> 8;
  const green = (Math.imul(from & 0xff00, rest) + Math.imul(to & 0xff00, share256)) >> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}
