import { TURN_RAD } from '../../geometry/plane';
import { PALE, scatter, SHADOW } from './concrete';
import type { Blemish, Defect } from './defects';
import { noise, type Octave } from './noise';
import { clamp01, type Colour, type FacePoint, type Patch } from './patch';

const RUST: Colour = [150, 72, 28];
const STEEL: Colour = [74, 38, 22];
const CALCITE: Colour = [246, 244, 232];
const BAR = { spacingM: 0.16, diameterM: 0.024 } as const;
// prettier-ignore
const ROUGH: Octave[] = [[0.09, 0.4], [0.035, 0.45], [0.014, 0.4], [0.006, 0.3]];
// prettier-ignore
const RUNS: Octave[] = [[0.06, 0.55, 7], [0.019, 0.4, 12], [0.012, 0.2]];

export function paintDefect(patch: Patch, defect: Defect, salt: number): void {
  const isNear = (['stationM', 'depthM'] as const).every((axis) => {
    const [first, last] = patch.span(
      axis,
      defect[axis] - defect.lengthM,
      defect[axis] + defect.lengthM,
    );
    return first <= last;
  });
  if (!isNear) return;
  switch (defect.type) {
    case 'crack':
      patch.stroke(defect.path, 3 * defect.widthM, SHADOW, 0.13);
      patch.stroke(defect.path, defect.widthM, SHADOW, 0.92);
      break;
    case 'efflorescence or staining':
      paintDeposit(patch, defect, salt);
      break;
    case 'honeycombing':
      paintStones(patch, defect, salt, 0.55);
      break;
    case 'spall':
      paintHollow(patch, defect, salt);
      break;
    case 'exposed reinforcement':
      paintHollow(patch, defect, salt);
      paintBars(patch, defect, salt);
  }
}

/** How far a point is inside the outline, along the line from the middle. */
function insetM(blemish: Blemish, { stationM, depthM }: FacePoint): number {
  const { outline } = blemish;
  const [x, y] = [stationM - blemish.stationM, depthM - blemish.depthM];
  const place = (Math.atan2(y, x) / TURN_RAD + 1) * outline.length;
  const radiusM = (n: number): number => {
    const point = outline[n % outline.length];
    return Math.sqrt(
      (point.stationM - blemish.stationM) ** 2 + (point.depthM - blemish.depthM) ** 2,
    );
  };
  const n = Math.floor(place);
  return radiusM(n) + (place - n) * (radiusM(n + 1) - radiusM(n)) - Math.sqrt(x * x + y * y);
}

function eachInside(
  patch: Patch,
  blemish: Blemish,
  visit: (texel: number, insideM: number, point: FacePoint) => void,
): void {
  const [[left, right], [top, bottom]] = (['stationM', 'depthM'] as const).map((axis) => {
    const values = blemish.outline.map((point) => point[axis]);
    return patch.span(axis, Math.min(...values), Math.max(...values));
  });
  for (let j = top; j <= bottom; j++) {
    for (let i = left; i <= right; i++) {
      const point = {
        stationM: patch.stationM + i * patch.texelM,
        depthM: patch.depthM + j * patch.texelM,
      };
      const insideM = insetM(blemish, point) + patch.texelM / 2;
      if (insideM > 0) visit(j * patch.size + i, insideM, point);
    }
  }
}

function paintDeposit(patch: Patch, blemish: Blemish, salt: number): void {
  const runs = noise(patch, salt, RUNS);
  eachInside(patch, blemish, (texel, insideM, { depthM }) => {
    const thickness = 0.55 - (depthM - blemish.depthM) / blemish.lengthM + 0.8 * runs[texel];
    patch.blend(texel, CALCITE, 0.9 * clamp01(insideM / 0.06) * clamp01(thickness));
  });
}

/** Broken concrete, in shadow under its upper edge and catching the light on its lower one. */
function paintHollow(patch: Patch, blemish: Blemish, salt: number): void {
  const rough = noise(patch, salt, ROUGH);
  eachInside(patch, blemish, (texel, insideM) => {
    const grey = 128 + 52 * rough[texel];
    patch.blend(texel, [grey, 0.95 * grey, 0.85 * grey], clamp01(insideM / patch.texelM));
  });
  paintStones(patch, blemish, salt, 0);
  eachInside(patch, blemish, (texel, insideM, { depthM }) => {
    const lowness = clamp01(0.4 + (1.5 * (depthM - blemish.depthM)) / blemish.widthM);
    const rim =
      clamp01(insideM / patch.texelM) *
      clamp01(1 + 0.6 * rough[texel] - insideM / (0.055 - 0.035 * lowness));
    patch.blend(texel, SHADOW, 0.85 * rim * (1 - lowness));
    patch.blend(texel, PALE, 0.6 * rim * lowness ** 2);
  });
}

/** Coarse aggregate, with the voids between it as dark as `gloom`. */
function paintStones(patch: Patch, blemish: Blemish, salt: number, gloom: number): void {
  eachInside(patch, blemish, (texel, insideM) => {
    patch.blend(texel, SHADOW, gloom * clamp01(insideM / 0.07));
  });
  scatter(patch, salt, gloom > 0 ? 0.024 : 0.036, (point, pick) => {
    const radiusM = 0.005 + 0.009 * pick(0);
    if (insetM(blemish, point) < radiusM) return;
    const grey = 105 + 90 * pick(1);
    const aspect = 0.75 + 0.6 * pick(2);
    patch.spot({ ...point, depthM: point.depthM + 0.004 }, 1.1 * radiusM, SHADOW, 0.45, aspect);
    patch.spot(point, radiusM, [grey, 0.95 * grey, 0.86 * grey], 0.9, aspect);
  });
}

function paintBars(patch: Patch, blemish: Blemish, salt: number): void {
  const rough = noise(patch, salt + 1, ROUGH);
  const offBarM = (atM: number): number =>
    Math.abs(atM - BAR.spacingM * Math.round(atM / BAR.spacingM));
  eachInside(patch, blemish, (texel, insideM, { stationM, depthM }) => {
    const offM = Math.min(
      offBarM(stationM - blemish.stationM + 0.05),
      offBarM(depthM - blemish.depthM + 0.07),
    );
    const bared = clamp01((insideM - 0.025 + 0.02 * rough[texel]) / 0.02);
    const onBar = bared * clamp01(0.5 + (BAR.diameterM / 2 - offM) / patch.texelM);
    patch.blend(texel, RUST, 0.6 * bared * clamp01(1 + 0.6 * rough[texel] - offM / 0.045));
    patch.blend(texel, STEEL, onBar);
    patch.blend(texel, RUST, onBar * clamp01(0.7 + 0.6 * rough[texel] - offM / 0.012));
  });
}
