import { TURN_RAD } from '../../geometry/plane';
import { hash } from '../face/patch';
import type { Random } from '../random';
import type { Canvas } from './canvas';
import { HORIZON, SHORELINE, type ShoreLight } from './view';

/** The side of the tile of slopes, a power of two. */
const TILE = 512;
const TRAINS = 40;
/** Grey levels for a typical slope, near the camera. */
const SHADING = { day: 7, infrared: 3.5 };
/** The sun's path on the water, in shares of the picture's width. */
const GLITTER = { at: 0.76, halfWidth: 0.13 };

/** Two sheets of wavelets that slide through each other, so that no crest keeps its shape. */
export class Waves {
  readonly #slopes = new Float32Array(TILE * TILE);

  constructor(
    random: Random,
    private readonly light: ShoreLight,
  ) {
    const sines = Float32Array.from({ length: TILE }, (_, i) => Math.sin((TURN_RAD * i) / TILE));
    for (let train = 0; train < TRAINS; train++) {
      const across = Math.round(random.normal(11));
      const [down, phase] = [random.uniform(6, 44), random.uniform(0, TILE)].map(Math.round);
      for (let at = 0; at < TILE * TILE; at++) {
        const turn = across * (at % TILE) + down * Math.floor(at / TILE) + phase;
        this.#slopes[at] += sines[turn & (TILE - 1)] / Math.sqrt(TRAINS);
      }
    }
  }

  paint({ rgb, view: { width, height } }: Canvas, timeS: number): void {
    const [slopes, wrap] = [this.#slopes, TILE - 1];
    const flicker = Math.round(30 * timeS);
    const sunX = GLITTER.at * width;
    const sunReach = this.light === 'day' ? GLITTER.halfWidth * width : 0;

    for (let y = Math.ceil(SHORELINE * height); y < height; y++) {
      // Waves shrink with distance more slowly than in truth, as the longer ones take over.
      const nearness = y / height - HORIZON + 0.08;
      const [step, v] = [480 / (width * nearness), 620 * Math.log(nearness)];
      const rowA = TILE * ((v - 7 * timeS) & wrap);
      const rowB = TILE * ((1.37 * v + 4 * timeS) & wrap);
      const gain = SHADING[this.light] * (0.45 + nearness);
      const [driftA, driftB] = [(5 * timeS) % TILE, (-8 * timeS) % TILE];

      for (let x = 0, at = 3 * y * width; x < width; x++, at += 3) {
        const u = (x - width / 2) * step + 16 * TILE;
        const slope =
          slopes[rowA + ((u + driftA) & wrap)] + slopes[rowB + ((1.21 * u + driftB) & wrap)];
        let shade = (gain * slope) | 0;
        const sun = slope > 0.8 ? sunReach - Math.abs(x - sunX) : 0;
        if (sun > 0 && hash(x >> 1, y, flicker) < (0.16 * slope * sun) / sunReach) shade += 130;
        rgb[at] += shade;
        rgb[at + 1] += shade;
        rgb[at + 2] += shade;
      }
    }
  }
}
