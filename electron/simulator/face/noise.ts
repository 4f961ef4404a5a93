import { clamp01, hash, type PatchPlace } from './patch';

/** The width of a noise's cells, its amplitude, and how many times taller than wide the cells are. */
export type Octave = readonly [cellM: number, amplitude: number, stretch?: number];

/** A sum of value noises at each texel. They never repeat, and those too fine to show fade out. */
export function noise(place: PatchPlace, salt: number, octaves: readonly Octave[]): Float32Array {
  const field = new Float32Array(place.size ** 2);
  octaves.forEach(([cellM, amplitude, stretch = 1], n) => {
    const shown = amplitude * clamp01(cellM / place.texelM - 1);
    if (shown > 0) addOctave(field, place, 16 * salt + n, [cellM, shown, stretch]);
  });
  return field;
}

function ease(t: number): number {
  return t * t * (3 - 2 * t);
}

/** Interpolates along two rows of the lattice, and then only between them: one step a texel. */
function addOctave(
  field: Float32Array,
  { stationM, depthM, texelM, size }: PatchPlace,
  salt: number,
  [cellM, amplitude, stretch = 1]: Octave,
): void {
  const fillRow = (values: Float32Array, row: number): void => {
    // Each row is slid by its own amount, which hides the lattice.
    const start = stationM / cellM + hash(row, 0, ~salt);
    const step = texelM / cellM;
    let column = Math.floor(start);
    let left = hash(column, row, salt);
    let right = hash(column + 1, row, salt);
    for (let i = 0; i < size; i++) {
      const x = start + i * step;
      if (x >= column + 1) {
        left = right;
        right = hash(++column + 1, row, salt);
      }
      values[i] = amplitude * (2 * (left + (right - left) * ease(x - column)) - 1);
    }
  };
  const rowAt = (j: number): number =>
    (depthM + j * texelM) / (cellM * stretch) + hash(0, 1, ~salt);

  const [above, below] = [new Float32Array(size), new Float32Array(size)];
  let row = Math.floor(rowAt(0));
  fillRow(above, row);
  fillRow(below, row + 1);
  for (let j = 0; j < size; j++) {
    const y = rowAt(j);
    if (y >= row + 1) {
      above.set(below);
      fillRow(below, ++row + 1);
    }
    const t = ease(y - row);
    for (let i = 0, at = j * size; i < size; i++, at++)
      field[at] += above[i] + t * (below[i] - above[i]);
  }
}
