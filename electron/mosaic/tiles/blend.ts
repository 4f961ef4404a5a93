import type { RgbImage } from '../../../native-bridge/video/images';
import { TILE_PX } from '../../contract/mosaic';
import { addColour, samplerOf, type Layer, type Source } from '../picture';
import { unwarped } from '../warp';
import type { Sheet, Tile } from './sheet';

/** Geometry is worked out on a mesh of this spacing, and is as good as linear within it. */
const STEP_PX = 8;
const CELLS = TILE_PX / STEP_PX;
const NODES = CELLS + 1;
/** Sharpened, a weight below this share of the best counts for less than a thousandth. */
const CONTENDING = 0.8;

/** The 32nd power. It hands over from one picture to the next within a few pixels. */
function sharpened(weight: number): number {
  const fourth = weight * weight * weight * weight;
  const sixteenth = fourth * fourth * fourth * fourth;
  return sixteenth * sixteenth;
}

/** x, y and weight in one picture, for each node. */
function meshOf({ picture, warp }: Layer, sheet: Sheet, [column, row]: Tile): Float64Array {
  const lens = samplerOf(picture);
  const mesh = new Float64Array(3 * NODES * NODES);
  for (let node = 0; node < NODES * NODES; node++) {
    const { x, y, weight } = lens(
      unwarped(warp, [
        sheet.left + (column * TILE_PX + (node % NODES) * STEP_PX + 0.5) * sheet.pixel,
        sheet.top + (row * TILE_PX + Math.floor(node / NODES) * STEP_PX + 0.5) * sheet.pixel,
      ]),
    );
    mesh[3 * node] = x;
    mesh[3 * node + 1] = y;
    mesh[3 * node + 2] = weight;
  }
  return mesh;
}

/** One of the three values that a mesh has for each node, at a pixel of the tile. */
function meshAt(mesh: Float64Array, x: number, y: number, k: number): number {
  const i = 3 * (((y / STEP_PX) | 0) * NODES + ((x / STEP_PX) | 0)) + k;
  const j = i + 3 * NODES;
  const across = (x % STEP_PX) / STEP_PX;
  const upper = mesh[i] + across * (mesh[i + 3] - mesh[i]);
  const lower = mesh[j] + across * (mesh[j + 3] - mesh[j]);
  return upper + ((y % STEP_PX) / STEP_PX) * (lower - upper);
}

/** At each node, what turns the tone of the best picture into the mean tone of them all. */
function toneShifts(layers: readonly Layer[], meshes: readonly Float64Array[]): Float64Array {
  const shifts = new Float64Array(3 * NODES * NODES);
  for (let at = 0; at < shifts.length; at += 3) {
    let [soft, sharp] = [0, 0];
    for (const mesh of meshes) {
      soft += mesh[at + 2] ** 2;
      sharp += sharpened(mesh[at + 2]);
    }
    for (let i = 0; i < meshes.length && sharp > 0; i++) {
      const mesh = meshes[i];
      const share = mesh[at + 2] ** 2 / soft - sharpened(mesh[at + 2]) / sharp;
      if (share) addColour(layers[i].picture.thumbnail, mesh[at], mesh[at + 1], share, shifts, at);
    }
  }
  return shifts;
}

function addCell(image: RgbImage, mesh: Float64Array, cell: number, sums: Float64Array): void {
  const [left, top] = [(cell % CELLS) * STEP_PX, Math.floor(cell / CELLS) * STEP_PX];
  for (let y = top; y < top + STEP_PX; y++) {
    for (let x = left, at = 4 * (y * TILE_PX + x); x < left + STEP_PX; x++, at += 4) {
      const u = meshAt(mesh, x, y, 0);
      const v = meshAt(mesh, x, y, 1);
      if (!(u > 0 && u < 1 && v > 0 && v < 1)) continue;
      const weight = sharpened(meshAt(mesh, x, y, 2));
      addColour(image, u, v, weight, sums, at);
      sums[at + 3] += weight;
    }
  }
}

/**
 * A tile's RGBA, or undefined if it is empty. It is blended in two bands (Brown and Lowe 2003):
 * detail comes from the best picture alone, so there are no ghosts, and tone from all, so no seams.
 */
export async function blendTile(
  layers: readonly Layer[],
  sheet: Sheet,
  tile: Tile,
  load: (picture: Source) => Promise<RgbImage>,
): Promise<Uint8ClampedArray | undefined> {
  const meshes = layers.map((layer) => meshOf(layer, sheet, tile));
  const best = new Float64Array(NODES * NODES).map((_, node) =>
    meshes.reduce((most, mesh) => Math.max(most, mesh[3 * node + 2]), 0),
  );
  if (best.every((weight) => weight === 0)) return undefined;

  const sums = new Float64Array(4 * TILE_PX * TILE_PX);
  for (const [i, mesh] of meshes.entries()) {
    const contends = (node: number): boolean => mesh[3 * node + 2] > CONTENDING * best[node];
    let image: RgbImage | undefined;
    for (let cell = 0; cell < CELLS * CELLS; cell++) {
      const n = cell + Math.floor(cell / CELLS);
      if (contends(n) || contends(n + 1) || contends(n + NODES) || contends(n + NODES + 1))
        addCell((image ??= await load(layers[i].picture)), mesh, cell, sums);
    }
  }
  return finished(sums, toneShifts(layers, meshes));
}

function finished(sums: Float64Array, shifts: Float64Array): Uint8ClampedArray {
  const rgba = new Uint8ClampedArray(sums.length);
  for (let y = 0, at = 0; y < TILE_PX; y++) {
    for (let x = 0; x < TILE_PX; x++, at += 4) {
      if (sums[at + 3] === 0) continue;
      for (let k = 0; k < 3; k++)
        rgba[at + k] = sums[at + k] / sums[at + 3] + meshAt(shifts, x, y, k);
      rgba[at + 3] = 255;
    }
  }
  return rgba;
}
