import type { Channel, PipeImage } from '../imaging/picture';

export const GREEN: Channel = [0, 1, 0];
/** The last shows a yellow or rusty pipe in haze, where it is no brighter than the water. */
export const CHANNELS: readonly Channel[] = [GREEN, [1, 0, 0], [0, 0, 1], [0.35, 0.35, -0.7]];

/** Twice the paper's K, so that specks of marine snow melt too, in half its iterations. */
export const DIFFUSION = [30, 5] as const;
/** In levels a pixel. Compression leaves steps of about this in plain water. */
const LEAST_STRONG_SLOPE = 1.2;
const STRONG_OVER_MEDIAN = 2.5;
/** A prime, so that samples do not line up in columns. */
const SAMPLE_STRIDE = 61;

/** The gradients of one channel after another. */
export class Slopes {
  readonly #picture: PipeImage;
  readonly #samples: Float32Array;

  constructor(picture: PipeImage) {
    this.#picture = picture;
    this.#samples = new Float32Array(Math.ceil(picture.buffers.grey.length / SAMPLE_STRIDE));
  }

  /** Leaves them in the picture, and returns the slope that counts as strong among them. */
  of(channel: Channel): number {
    const picture = this.#picture;
    picture.select(channel);
    picture.diffuse(...DIFFUSION);
    picture.sobel();

    const { magnitude, mask } = picture.buffers;
    let count = 0;
    for (let at = 0; at < mask.length; at += SAMPLE_STRIDE) {
      if (mask[at] > 0) this.#samples[count++] = magnitude[at];
    }
    const median = count > 0 ? this.#samples.subarray(0, count).sort()[count >> 1] : 0;
    return Math.max(LEAST_STRONG_SLOPE, STRONG_OVER_MEDIAN * median);
  }
}
