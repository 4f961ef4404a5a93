import { noise, type Octave } from './noise';
import { clamp01, hash, type Colour, type FacePoint, type Patch } from './patch';

export const JOINT_SPACING_M = 5;
export const LIFT_HEIGHT_M = 2;
const PANEL = { widthM: 1.25, heightM: 1 } as const;
/** Algae need daylight, and have all but gone by this depth. */
const GROWTH_DEPTH_M = 3.5;

const CEMENT: Colour = [170, 165, 152];
const SILT: Colour = [116, 104, 76];
const ALGAE: Colour = [78, 86, 50];
const WEED: Colour = [30, 38, 22];
export const SHADOW: Colour = [24, 24, 21];
export const PALE: Colour = [226, 222, 208];

// prettier-ignore
const MOTTLE: Octave[] = [[1.7, 0.08], [0.53, 0.06], [0.19, 0.05], [0.071, 0.05], [0.027, 0.055], [0.012, 0.07], [0.0055, 0.08], [0.11, 0.04, 12]];
// prettier-ignore
const STAINS: Octave[] = [[1.3, 0.5], [0.33, 0.35, 4], [0.13, 0.25], [0.043, 0.2], [0.016, 0.17]];
// prettier-ignore
const TUFTS: Octave[] = [[0.17, 0.3], [0.05, 0.4, 1.5], [0.018, 0.45, 2], [0.008, 0.3, 2]];

/** Sound concrete, as it came from the forms and has weathered since. */
export function paintConcrete(patch: Patch, seed: number, jointsM?: readonly number[]): void {
  paintCement(patch, seed);
  scatter(patch, seed + 2, 0.04, (point, pick) => {
    const grey = 70 + 165 * pick(0);
    const radiusM = 0.003 + 0.008 * pick(1) ** 2;
    patch.spot(
      point,
      radiusM,
      [grey, 0.96 * grey, 0.88 * grey],
      0.55 * pick(2),
      0.75 + 0.6 * pick(3),
    );
  });
  scatter(patch, seed + 3, 0.17, (point, pick) => {
    paintHole(patch, point, 0.002 + 0.008 * pick(0) ** 3, 0.6);
  });
  paintFormwork(patch, seed + 4);
  paintFilm(patch, seed + 1);
  paintJoints(patch, jointsM);
}

/** Visits one seeded point in each cell of a grid, unless the cells are too small to show. */
export function scatter(
  patch: Patch,
  salt: number,
  cellM: number,
  visit: (point: FacePoint, pick: (n: number) => number) => void,
): void {
  if (cellM < 2 * patch.texelM) return;
  const columns = patch.multiples('stationM', cellM, 1.5 * cellM);
  for (const row of patch.multiples('depthM', cellM, 1.5 * cellM)) {
    for (const column of columns) {
      const pick = (n: number): number => hash(column, row, 8 * salt + n);
      visit({ stationM: (column + pick(6)) * cellM, depthM: (row + pick(7)) * cellM }, pick);
    }
  }
}

/** Each panel of the forms left its own shade. */
function paintCement(patch: Patch, seed: number): void {
  const { size, texelM, rgb } = patch;
  const mottle = noise(patch, seed, MOTTLE);
  const shades = new Float32Array(size);
  let shadedRow = NaN;
  for (let j = 0; j < size; j++) {
    const row = Math.floor((patch.depthM + j * texelM) / PANEL.heightM);
    for (let i = 0; i < size && row !== shadedRow; i++) {
      const column = Math.floor((patch.stationM + i * texelM) / PANEL.widthM);
      shades[i] = 0.95 + 0.1 * hash(column, row, seed);
    }
    shadedRow = row;
    for (let i = 0, at = j * size; i < size; i++, at++) {
      const shade = shades[i] + mottle[at];
      rgb[3 * at] = CEMENT[0] * shade;
      rgb[3 * at + 1] = CEMENT[1] * shade;
      rgb[3 * at + 2] = CEMENT[2] * shade;
    }
  }
}

function paintHole(
  patch: Patch,
  { stationM, depthM }: FacePoint,
  radiusM: number,
  opacity: number,
): void {
  patch.spot({ stationM, depthM: depthM + 0.45 * radiusM }, radiusM, PALE, 0.6 * opacity);
  patch.spot({ stationM, depthM }, radiusM, SHADOW, opacity);
}

/** The seams between panels, and the holes of the ties that held them. */
function paintFormwork(patch: Patch, salt: number): void {
  for (const [axis, spacingM] of [
    ['stationM', PANEL.widthM],
    ['depthM', PANEL.heightM],
  ] as const) {
    for (const n of patch.multiples(axis, spacingM, 0.02)) {
      patch.band(axis, n * spacingM, 0.006, SHADOW, 0.22);
      patch.band(axis, n * spacingM + 0.007, 0.006, PALE, 0.2);
    }
  }
  for (const row of patch.multiples('depthM', PANEL.heightM, PANEL.heightM)) {
    for (const column of patch.multiples('stationM', PANEL.widthM / 2, PANEL.widthM / 2)) {
      const stationM = ((column + 0.5) * PANEL.widthM) / 2 + 0.03 * hash(column, row, salt);
      const depthM = (row + 0.5) * PANEL.heightM + 0.03 * hash(row, column, salt);
      const wear = hash(column, row, ~salt);
      patch.spot({ stationM, depthM }, 0.026, SILT, 0.4 * wear);
      paintHole(patch, { stationM, depthM }, 0.014, 0.25 + 0.55 * wear);
    }
  }
}

/** Silt everywhere, in streaks and blotches; algae on top of it near the surface. */
function paintFilm(patch: Patch, salt: number): void {
  const { size } = patch;
  const stains = noise(patch, salt, STAINS);
  const tufts = noise(patch, ~salt, patch.depthM < 2 * GROWTH_DEPTH_M ? TUFTS : []);
  for (let j = 0; j < size; j++) {
    const depthM = patch.depthM + j * patch.texelM;
    const growth = 1.3 - (2.2 * depthM) / GROWTH_DEPTH_M;
    const underLift = Math.exp(
      -(depthM - LIFT_HEIGHT_M * Math.floor(depthM / LIFT_HEIGHT_M)) / 0.25,
    );
    for (let at = j * size; at < (j + 1) * size; at++) {
      patch.blend(at, SILT, 0.62 * clamp01(0.22 + 0.3 * underLift + 0.9 * stains[at]));
      const algae = growth + 1.4 * stains[at];
      if (algae <= 0) continue;
      const cover = algae / (algae + 0.45);
      patch.blend(at, ALGAE, 0.8 * cover);
      patch.blend(at, WEED, 0.75 * cover * clamp01(0.3 + tufts[at]));
    }
  }
}

function paintJoints(
  patch: Patch,
  jointsM = patch
    .multiples('stationM', JOINT_SPACING_M, 0.1)
    .map((n) => n * JOINT_SPACING_M) as readonly number[],
): void {
  for (const n of patch.multiples('depthM', LIFT_HEIGHT_M, 0.05)) {
    patch.band('depthM', n * LIFT_HEIGHT_M, 0.04, SILT, 0.3);
    patch.band('depthM', n * LIFT_HEIGHT_M, 0.012, SHADOW, 0.55);
  }
  for (const stationM of jointsM) {
    patch.band('stationM', stationM, 0.085, PALE, 0.15);
    patch.band('stationM', stationM, 0.06, SHADOW, 0.4);
    patch.band('stationM', stationM, 0.024, SHADOW, 0.9);
  }
}
