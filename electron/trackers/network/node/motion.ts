import type { Frame } from '../../../../native-bridge/video/frame';
import { Kernels } from '../../../imaging/kernels';
import wasm from './motion.as.ts?wasm';

interface Exports {
  compare(
    picture: number,
    reference: number,
    counts: number,
    blocksAcross: number,
    rows: number,
    threshold: number,
    rate: number,
  ): void;
}

export const BLOCK_PX = 16;
/** The paper's T, in levels of one colour: above a sensor's noise. */
export const CHANGE_LEVELS = 30;
/** The reference follows the light with this time constant. */
export const FOLLOW_S = 4;
const FULL_RATE = 32767;

/** Compares pictures of one size with a reference that follows slow changes of light. */
export class BlockMotion {
  readonly blocksAcross: number;
  readonly #kernels = new Kernels<Exports>(wasm);
  readonly #buffers: { picture: Uint8Array; reference: Int16Array; counts: Uint16Array };
  #previousS?: number;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.blocksAcross = Math.ceil(width / BLOCK_PX);
    const values = 3 * BLOCK_PX * this.blocksAcross * height;
    this.#buffers = this.#kernels.layOut({
      picture: [Uint8Array, values],
      reference: [Int16Array, values],
      counts: [Uint16Array, this.blocksAcross * Math.ceil(height / BLOCK_PX)],
    });
  }

  /** How many colour values have changed in each block, row by row. Good until the next call. */
  changes({ rgb, timeS }: Frame): Uint16Array {
    const { width, height, blocksAcross } = this;
    const { picture, reference, counts } = this.#buffers;
    const stride = 3 * BLOCK_PX * blocksAcross;
    if (stride === 3 * width) picture.set(rgb);
    else {
      for (let y = 0; y < height; y++) {
        picture.set(rgb.subarray(3 * width * y, 3 * width * (y + 1)), stride * y);
      }
    }

    const elapsedS = Math.abs(timeS - (this.#previousS ?? Infinity));
    const rate = Math.round(FULL_RATE * (1 - Math.exp(-elapsedS / FOLLOW_S)));
    counts.fill(0);
    this.#kernels.run.compare(
      picture.byteOffset,
      reference.byteOffset,
      counts.byteOffset,
      blocksAcross,
      height,
      CHANGE_LEVELS,
      rate,
    );
    // The first picture is the reference, and nothing in it has moved.
    if (this.#previousS === undefined) counts.fill(0);
    this.#previousS = timeS;
    return counts;
  }
}
