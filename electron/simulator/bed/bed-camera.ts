import { radians, type Pose } from '../../geometry/plane';
import { clamp01, hash } from '../face/patch';
import { patches, siltyBed, type Ground } from './ground';
import { PIPE_DIAMETER_M, PIPE_LENGTH_M, pipeAt } from './pipe';

export interface BedCameraOptions {
  readonly seed: number;
  readonly width?: number;
  readonly height?: number;
  readonly horizontalFovRad?: number;
}

/** Where the lens is, in the pipe's frame. */
export interface BedView extends Pose {
  readonly altitudeM: number;
  readonly timeS: number;
}

const RADIUS_M = PIPE_DIAMETER_M / 2;
/** The centre line is looked up in steps this long. */
const STEP_M = 0.005;
/** Red, green and blue: silt under the lamps, the water's own glow, and its fading in a metre. */
const SILT = [185, 170, 135];
const WATER = [22, 62, 66];
const FADING_PER_M = [0.32, 0.15, 0.17];
/** Colours are looked up by tone, in this many steps to that of plain silt. */
const TONE_STEPS = 256;
const FLAKES = 90;
const GRAIN = 0.03;
const GRAIN_SHIFTS = 4096;

/** A pinhole looking straight down, with image-up along the heading, at a pipe sunk to its middle. */
export class BedCamera {
  readonly width: number;
  readonly height: number;
  readonly focalPx: number;
  readonly #seed: number;
  readonly #bed: Ground;
  readonly #patches: Ground;
  readonly #lamp: Float32Array;
  readonly #grain: Float32Array;
  readonly #tones: Float32Array;
  readonly #pipeYM: Float32Array;
  readonly #pipeCos: Float32Array;

  constructor({
    seed,
    width = 640,
    height = 360,
    horizontalFovRad = radians(80),
  }: BedCameraOptions) {
    this.width = width;
    this.height = height;
    this.focalPx = width / 2 / Math.tan(horizontalFovRad / 2);
    this.#seed = seed;
    this.#bed = siltyBed(seed);
    this.#patches = patches(seed);
    this.#tones = new Float32Array(width * height);
    this.#lamp = this.#tones.map((_, at) => {
      const offAxis = Math.hypot((at % width) - width / 2, at / width - height / 2) / this.focalPx;
      return 1 / (1 + 0.6 * offAxis ** 2);
    });
    this.#grain = new Float32Array(width * height + GRAIN_SHIFTS).map(
      (_, at) => GRAIN * hash(at, 0, seed),
    );
    const line = Array.from({ length: PIPE_LENGTH_M / STEP_M + 1 }, (_, i) =>
      pipeAt((i + 0.5) * STEP_M),
    );
    this.#pipeYM = Float32Array.from(line, ({ yM }) => yM);
    this.#pipeCos = Float32Array.from(line, ({ headingRad }) => Math.cos(headingRad));
  }

  /** RGB, row by row. The same view always gives the same picture. */
  render(view: BedView): Uint8Array {
    this.#drawBed(view);
    this.#drawSnow(view.timeS);
    return this.#develop(view);
  }

  #drawBed({ xM, yM, headingRad, altitudeM }: BedView): void {
    const { width, height } = this;
    const [tones, bed, pipeYM, pipeCos] = [this.#tones, this.#bed, this.#pipeYM, this.#pipeCos];
    const pixelM = Math.max(0.01, altitudeM) / this.focalPx;
    const [cos, sin] = [pixelM * Math.cos(headingRad), pixelM * Math.sin(headingRad)];
    for (let row = 0, at = 0; row < height; row++) {
      const ahead = (height - 1) / 2 - row;
      let x = xM + ahead * cos + ((width - 1) / 2) * sin;
      let y = yM + ahead * sin - ((width - 1) / 2) * cos;
      for (let column = 0; column < width; column++, at++, x -= sin, y += cos) {
        tones[at] = bed.at(x, y);
        if (x < 0 || x > PIPE_LENGTH_M) continue;
        const step = (x * (1 / STEP_M)) | 0;
        const outM = Math.abs(y - pipeYM[step]) * pipeCos[step];
        if (outM > RADIUS_M + pixelM) continue;

        // The stretch of patches is slanted, so that it does not repeat along the pipe.
        const patch = this.#patches.at(x, y + 0.37 * x);
        const [silt, growth] = [clamp01(7 * (patch - 0.3)), clamp01(6 * (-patch - 0.3))];
        const crown = 1 - Math.min(1, (outM / RADIUS_M) ** 2);
        const weed = 0.3 + 0.2 * this.#patches.at(5 * x, 5 * y);
        const steel = 0.5 + 0.16 * crown;
        const cover = clamp01(0.5 + (RADIUS_M - outM) / pixelM) * (1 - silt);
        tones[at] += cover * (steel + growth * (weed - steel) - tones[at]);
      }
    }
  }

  /** Flakes near the lens, each drifting across the picture at its own pace. */
  #drawSnow(timeS: number): void {
    const { width, height } = this;
    for (let flake = 0; flake < FLAKES; flake++) {
      const draw = (n: number): number => hash(flake, n, this.#seed);
      const wrapped = (share: number): number => share - Math.floor(share);
      const x = width * wrapped(draw(1) + 0.06 * (draw(2) - 0.5) * timeS);
      const y = height * wrapped(draw(3) + (0.05 + 0.25 * draw(4)) * timeS);
      const radius = (1.2 + 2 * draw(5) ** 3) * (width / 640);
      for (let j = Math.max(0, Math.ceil(y - radius)); j < Math.min(height, y + radius); j++) {
        for (let i = Math.max(0, Math.ceil(x - radius)); i < Math.min(width, x + radius); i++) {
          this.#tones[j * width + i] += 0.7 * clamp01(1 - Math.hypot(i - x, j - y) / radius);
        }
      }
    }
  }

  #develop({ altitudeM, timeS }: BedView): Uint8Array {
    const clear = FADING_PER_M.map((perM) => Math.exp(-perM * Math.max(0, altitudeM)));
    const palette = new Uint8ClampedArray(3 * 2 * TONE_STEPS).map((_, i) => {
      const [tone, c] = [Math.floor(i / 3) / TONE_STEPS, i % 3];
      return tone * SILT[c] * clear[c] + WATER[c] * (1 - clear[c]);
    });
    const [tones, lamp, grain] = [this.#tones, this.#lamp, this.#grain];
    const shift = Math.floor(GRAIN_SHIFTS * hash(1000 * timeS, 1, this.#seed));
    const rgb = new Uint8Array(3 * tones.length);
    for (let at = 0; at < tones.length; at++) {
      const lit = (TONE_STEPS * (tones[at] * lamp[at] + grain[at + shift])) | 0;
      const colour = 3 * Math.min(2 * TONE_STEPS - 1, lit);
      rgb[3 * at] = palette[colour];
      rgb[3 * at + 1] = palette[colour + 1];
      rgb[3 * at + 2] = palette[colour + 2];
    }
    return rgb;
  }
}
