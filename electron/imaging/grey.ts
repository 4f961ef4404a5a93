import type { RgbImage } from '../../native-bridge/video/frame';

// Grey planes of floats, row by row.

/** The mean of the three colours over squares of side `scale`, in a plane of the given size. */
export function shrunk(
  image: RgbImage,
  scale: number,
  width: number,
  height: number,
): Float32Array {
  const { rgb } = image;
  const grey = new Float32Array(width * height);
  for (let y = 0; y < height * scale; y++) {
    for (let x = 0; x < width * scale; x++) {
      const at = 3 * (y * image.width + x);
      const cell = Math.floor(y / scale) * width + Math.floor(x / scale);
      grey[cell] += (rgb[at] + rgb[at + 1] + rgb[at + 2]) / (3 * scale ** 2);
    }
  }
  return grey;
}

/** A quick binomial blur of one pixel. Two pixels at the border are left meaningless. */
export function blurred(grey: Float32Array, width: number): Float32Array {
  const along = (values: Float32Array, step: number): Float32Array =>
    values.map((value, i) => (values[i - step] + 2 * value + values[i + step]) / 4);
  return [1, 1, width, width].reduce(along, grey);
}

/** A plane under each of a rising series of Gaussian blurs, each made from the one before. */
export function scaleSpace(
  grey: Float32Array,
  width: number,
  sigmasPx: readonly number[],
): Float32Array[] {
  const height = grey.length / width;
  let last = grey;
  return sigmasPx.map((sigmaPx, level) => {
    const morePx = Math.sqrt(sigmaPx ** 2 - (sigmasPx[level - 1] ?? 0) ** 2);
    return (last = blurAcross(blurAcross(last, width, morePx), height, morePx));
  });
}

/** Blurs along rows, and writes them as columns: twice over is a whole blur. */
function blurAcross(values: Float32Array, width: number, sigmaPx: number): Float32Array {
  const [reach, height] = [Math.ceil(2.5 * sigmaPx), values.length / width];
  const bell = new Float32Array(reach + 1).map((_, i) => Math.exp(-0.5 * (i / sigmaPx) ** 2));
  const total = 2 * bell.reduce((sum, value) => sum + value) - 1;
  const [row, turned] = [new Float32Array(width + 2 * reach), new Float32Array(values.length)];
  for (let y = 0; y < height; y++) {
    row.fill(values[y * width], 0, reach).fill(values[(y + 1) * width - 1], reach + width);
    row.set(values.subarray(y * width, (y + 1) * width), reach);
    for (let x = 0, at = reach; x < width; x++, at++) {
      let sum = row[at];
      for (let i = 1; i <= reach; i++) sum += bell[i] * (row[at - i] + row[at + i]);
      turned[x * height + y] = sum / total;
    }
  }
  return turned;
}
