import type { RgbImage } from '../../../../native-bridge/video/frame';
import { blurred, shrunk } from '../../../imaging/grey';

/** A point on an edge, with the unit vector across it. */
export interface Edge {
  readonly x: number;
  readonly y: number;
  readonly nx: number;
  readonly ny: number;
}

/** Pictures are shrunk until their shorter side is about this, which also quietens their noise. */
const WORKING_SIZE = 240;
/** Grey levels a working pixel. A rim against a wall of the same shade is hardly more. */
const MIN_SLOPE = 0.8;
const MAX_EDGES = 6000;

/** A picture's edges, thinned and placed to a fraction of a pixel. Faint ones count as any other. */
export function edgesOf(image: RgbImage): Edge[] {
  const scale = Math.max(1, Math.round(Math.min(image.width, image.height) / WORKING_SIZE));
  const [width, height] = [Math.floor(image.width / scale), Math.floor(image.height / scale)];
  const grey = blurred(shrunk(image, scale, width, height), width);
  const gx = grey.map((_, i) => (grey[i + 1] - grey[i - 1]) / 2);
  const gy = grey.map((_, i) => (grey[i + width] - grey[i - width]) / 2);
  const slope = gx.map((along, i) => Math.hypot(along, gy[i]));

  const edges: Edge[] = [];
  for (let y = 4; y < height - 4; y++) {
    for (let x = 4; x < width - 4; x++) {
      const i = y * width + x;
      const isUpright = Math.abs(gx[i]) > Math.abs(gy[i]);
      const step = isUpright ? 1 : width;
      const [before, here, after] = [slope[i - step], slope[i], slope[i + step]];
      if (here < MIN_SLOPE || here <= before || here < after) continue;
      const shift = (before - after) / (2 * (before - 2 * here + after));
      edges.push({
        x: scale * (x + (isUpright ? shift : 0) + 0.5) - 0.5,
        y: scale * (y + (isUpright ? 0 : shift) + 0.5) - 0.5,
        nx: gx[i] / here,
        ny: gy[i] / here,
      });
    }
  }
  const stride = Math.ceil(edges.length / MAX_EDGES);
  return edges.filter((_, i) => i % stride === 0);
}
