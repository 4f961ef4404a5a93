import type { RgbImage } from '../../../../native-bridge/video/frame';
import { areaOf, type Size } from '../../../imaging/box';
import { Kernels } from '../../../imaging/kernels';
import wasm from './detail.as.ts?wasm';

/** A picture's texture without its lighting, at two sizes. The coarse one is half the fine. */
export type Detail = Readonly<Record<Level, Int8Array>>;
export type Level = 'fine' | 'coarse';

/** A picture is halved until it is no wider than this. */
const MOST_FINE_PX = 340;
/** In grey levels. It keeps the noise of dark corners from passing for texture. */
const BLACK = 12;
/** Texture is compressed from this many times its mean size, but never from less than noise. */
const KNEE = { times: 1.5, least: 0.002 } as const;
const LIGHT_REACHES_PX = [2, 4];

type Exports = Record<
  'green' | 'halve' | 'halveToFloats' | 'halveFloats' | 'least' | 'blur' | 'unlight' | 'compress',
  (...values: number[]) => number
>;
type Buffers = Record<'rgb' | 'bytes' | 'spare', Uint8Array> &
  Record<Level | 'light' | 'copy' | 'row', Float32Array>;

const halfOf = ({ width, height }: Size): Size => ({ width: width >> 1, height: height >> 1 });

/** Takes the lamps and the marine snow out of pictures of one size, and leaves the face. */
export class DetailFilter {
  readonly sizes: Readonly<Record<Level, Size>>;
  /** A picture's pixels across one fine pixel. */
  readonly reduction: number;
  readonly #kernels = new Kernels<Exports>(wasm);
  readonly #buffers: Buffers;

  constructor(size: Size) {
    let [fine, reduction] = [halfOf(size), 2];
    while (fine.width > MOST_FINE_PX) [fine, reduction] = [halfOf(fine), 2 * reduction];
    this.sizes = { fine, coarse: halfOf(fine) };
    this.reduction = reduction;
    const floats = [Float32Array, areaOf(fine)] as const;
    this.#buffers = this.#kernels.layOut({
      rgb: [Uint8Array, 3 * areaOf(size)],
      bytes: [Uint8Array, areaOf(size)],
      spare: [Uint8Array, areaOf(size)],
      fine: floats,
      coarse: floats,
      light: floats,
      copy: floats,
      row: [Float32Array, fine.width + 2 * Math.max(...LIGHT_REACHES_PX)],
    });
  }

  detailOf(image: RgbImage): Detail {
    const { run } = this.#kernels;
    const { rgb, bytes, fine, coarse } = this.#buffers;
    rgb.set(image.rgb);
    run.green(rgb.byteOffset, bytes.byteOffset, areaOf(image));
    let size: Size = image;
    for (let by = 2; by < this.reduction; by *= 2, size = halfOf(size))
      run.halve(bytes.byteOffset, bytes.byteOffset, size.width, size.height);
    this.#removeSnow(size);
    run.halveToFloats(bytes.byteOffset, fine.byteOffset, size.width, size.height);
    this.#blur(fine, this.sizes.fine, 1);
    const { width, height } = this.sizes.fine;
    run.halveFloats(fine.byteOffset, coarse.byteOffset, width, height);
    this.#blur(coarse, this.sizes.coarse, 1);
    return { fine: this.#unlit('fine'), coarse: this.#unlit('coarse') };
  }

  /** An opening: whatever is bright and under five pixels across is gone. So is most lettering. */
  #removeSnow(size: Size): void {
    const [bytes, spare] = [this.#buffers.bytes.byteOffset, this.#buffers.spare.byteOffset];
    for (const flip of [0, 255]) {
      this.#kernels.run.least(bytes, spare, areaOf(size), 1, flip);
      this.#kernels.run.least(spare, bytes, areaOf(size), size.width, flip);
    }
  }

  #unlit(level: Level): Int8Array {
    const { run } = this.#kernels;
    const { light, spare, [level]: plane } = this.#buffers;
    const count = areaOf(this.sizes[level]);
    light.set(plane.subarray(0, count));
    for (const reachPx of LIGHT_REACHES_PX) this.#blur(light, this.sizes[level], reachPx);
    const contrast = run.unlight(plane.byteOffset, light.byteOffset, count, BLACK);
    const knee = Math.max(KNEE.least, KNEE.times * contrast);
    run.compress(light.byteOffset, spare.byteOffset, count, knee);
    return new Int8Array(spare.buffer, spare.byteOffset, count).slice();
  }

  #blur(plane: Float32Array, { width, height }: Size, reachPx: number): void {
    const [copy, row] = [this.#buffers.copy.byteOffset, this.#buffers.row.byteOffset];
    this.#kernels.run.blur(plane.byteOffset, copy, row, width, height, reachPx);
  }
}
