import type { RgbImage } from '../../native-bridge/video/frame';
import type { Board, BoardSearch } from '../contract/calibration';
import type { Pixel } from '../contract/lens';
import { scaleSpace, shrunk } from '../imaging/grey';
import { apartPx, findGrids, transposed, type Grid } from './grid';
import { findSaddles, greyAt, type Plane } from './saddles';

/** The search begins on a copy of at least this size, and doubles it while it stays under the other. */
const COARSEST_PX = 300;
const FINEST_PX = 2100;
const SEARCH_BLUR_PX = 1.4;
const REFINING_BLUR_PX = 0.8;
/** A corner is judged over this share of a square. Further out, perspective spoils its symmetry. */
const WINDOW_SHARE = 0.3;
const WINDOW_SAMPLES = 8;
const REFINING_STEPS = 12;
const SETTLED_PX = 0.003;

/** Finds all of a chessboard's inner corners, to a fraction of a pixel. */
export function findBoard(image: RgbImage, board: Board): BoardSearch {
  const size = { widthPx: image.width, heightPx: image.height };
  const sidePx = Math.max(image.width, image.height);
  let other: Board | undefined;
  let scale = 2 ** Math.max(0, Math.floor(Math.log2(sidePx / COARSEST_PX)));
  for (; scale >= 1 && sidePx / scale < FINEST_PX; scale /= 2) {
    const plane = planeOf(image, scale, SEARCH_BLUR_PX);
    for (const found of findGrids(plane, findSaddles(plane))) {
      const grid = found.length === board.down ? found : transposed(found);
      const [across, down] = [grid[0].length, grid.length];
      if (across === board.across && down === board.down) {
        const corners = refinedGrid(image, enlarged(grid, scale));
        if (corners) return { size, corners };
      } else if (!other || across * down > other.across * other.down) {
        other = { across: Math.max(across, down), down: Math.min(across, down) };
      }
    }
  }
  return { size, other };
}

function planeOf(image: RgbImage, scale: number, blurPx: number): Plane {
  const [width, height] = [Math.floor(image.width / scale), Math.floor(image.height / scale)];
  const [grey] = scaleSpace(shrunk(image, scale, width, height), width, [blurPx]);
  return { grey, width, height };
}

function enlarged(grid: Grid, scale: number): Grid {
  const whole = (px: number): number => (px + 0.5) * scale - 0.5;
  return grid.map((row) => row.map(({ xPx, yPx }) => ({ xPx: whole(xPx), yPx: whole(yPx) })));
}

function refinedGrid(image: RgbImage, grid: Grid): Pixel[] | undefined {
  const plane = planeOf(image, 1, REFINING_BLUR_PX);
  const corners = grid.flatMap((row, j) =>
    row.map((corner, i) => {
      const neighbours = [row[i === 0 ? 1 : i - 1], grid[j === 0 ? 1 : j - 1][i]];
      const squarePx = Math.min(...neighbours.map((other) => apartPx(corner, other)));
      return refined(plane, corner, WINDOW_SHARE * squarePx);
    }),
  );
  return corners.every((corner) => corner !== undefined) ? corners : undefined;
}

/** The point about which the picture is most nearly symmetric, which blur and glare do not move. */
function refined(plane: Plane, start: Pixel, reachPx: number): Pixel | undefined {
  const { width, height } = plane;
  const roomPx = Math.min(start.xPx, start.yPx, width - 1 - start.xPx, height - 1 - start.yPx);
  const stepPx = Math.min(reachPx, roomPx) / WINDOW_SAMPLES;
  let { xPx, yPx } = start;
  for (let step = 0; step < REFINING_STEPS; step++) {
    let [xx, xy, yy, pullX, pullY] = [0, 0, 0, 0, 0];
    for (let j = 0.5; j < WINDOW_SAMPLES; j++) {
      for (let i = 0.5 - WINDOW_SAMPLES; i < WINDOW_SAMPLES; i++) {
        const weight = 1 - (i * i + j * j) / WINDOW_SAMPLES ** 2;
        if (weight <= 0) continue;
        const differenceAt = (x: number, y: number): number =>
          greyAt(plane, x + i * stepPx, y + j * stepPx) -
          greyAt(plane, x - i * stepPx, y - j * stepPx);
        const byX = differenceAt(xPx + 0.5, yPx) - differenceAt(xPx - 0.5, yPx);
        const byY = differenceAt(xPx, yPx + 0.5) - differenceAt(xPx, yPx - 0.5);
        const difference = differenceAt(xPx, yPx);
        xx += weight * byX * byX;
        xy += weight * byX * byY;
        yy += weight * byY * byY;
        pullX -= weight * byX * difference;
        pullY -= weight * byY * difference;
      }
    }
    const determinant = xx * yy - xy * xy;
    const [dx, dy] = [
      (yy * pullX - xy * pullY) / determinant,
      (xx * pullY - xy * pullX) / determinant,
    ];
    [xPx, yPx] = [xPx + dx, yPx + dy];
    if (!(Math.hypot(dx, dy) > SETTLED_PX)) break;
  }
  return apartPx(start, { xPx, yPx }) < reachPx ? { xPx, yPx } : undefined;
}
