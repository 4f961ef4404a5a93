import { noise, type Octave } from '../face/noise';
import { clamp01 } from '../face/patch';
import { Random } from '../random';

const SIZE = 768;
const TEXEL_M = 0.008;
const STONES = 420;

/** A square of texture, mirrored at its sides so as to cover any ground without a seam. */
export class Ground {
  readonly #texels: Float32Array;

  constructor(texels: Float32Array) {
    this.#texels = texels;
  }

  at(xM: number, yM: number): number {
    const u = mirrored(xM);
    const v = mirrored(yM);
    const texels = this.#texels;
    const at = (v | 0) * SIZE + (u | 0);
    const across = u - (u | 0);
    const above = texels[at] + across * (texels[at + 1] - texels[at]);
    const below = texels[at + SIZE] + across * (texels[at + SIZE + 1] - texels[at + SIZE]);
    return above + (v - (v | 0)) * (below - above);
  }
}

function mirrored(metres: number): number {
  const periods = metres * (1 / (TEXEL_M * 2 * (SIZE - 2)));
  return 2 * (SIZE - 2) * Math.abs(periods - Math.floor(periods) - 0.5);
}

function field(salt: number, octaves: readonly Octave[]): Float32Array {
  return noise({ stationM: 0, depthM: 0, texelM: TEXEL_M, size: SIZE }, salt, octaves);
}

/** The brightness of silt and the stones in it, about 1. */
export function siltyBed(seed: number): Ground {
  const tones = field(2 * seed, [
    [0.9, 0.1],
    [0.3, 0.07],
    [0.09, 0.05],
    [0.025, 0.04],
  ]).map((tone) => 1 + tone);
  const random = new Random(seed);
  for (let n = 0; n < STONES; n++) {
    const radius = (0.015 + 0.07 * random.uniform() ** 3) / TEXEL_M;
    const reach = Math.ceil(1.6 * radius);
    const [u, v] = [0, 1].map(() => Math.floor(random.uniform(reach, SIZE - reach)));
    const [tone, stretch, skew] = [
      random.uniform(0.5, 1.2),
      random.uniform(0.9, 1.4),
      random.uniform(-0.4, 0.4),
    ];
    for (let j = -reach; j <= reach; j++) {
      for (let i = -reach; i <= reach; i++) {
        const out = Math.hypot(stretch * i + skew * j, j) / radius;
        const at = (v + j) * SIZE + u + i;
        const shaded = tones[at] * (1 - 0.5 * clamp01(1.35 - out));
        tones[at] =
          shaded +
          clamp01((1 - out) * radius) * (tone * tones[at] * (1 - 0.3 * out * out) - shaded);
      }
    }
  }
  return new Ground(tones);
}

/** From about -1 to 1, in ragged patches a few hands across. */
export function patches(seed: number): Ground {
  return new Ground(
    field(2 * seed + 1, [
      [0.45, 0.7],
      [0.13, 0.25],
      [0.035, 0.12],
    ]),
  );
}
