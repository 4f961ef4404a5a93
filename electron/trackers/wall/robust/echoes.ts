import type { BeamProfile } from './beam-profile';
import { leadingEdge } from './leading-edge';

/** A place in a beam where something solid may stand. */
export interface Echo {
  /** Halfway up the leading edge. */
  readonly rangeM: number;
  /** How long the edge takes from a quarter to three quarters of its height. */
  readonly riseM: number;
  /** The step, in multiples of the beam's own roughness: the same on any sonar's scale. */
  readonly contrast: number;
  /** The mean strength just behind the edge, on the sonar's scale. */
  readonly level: number;
}

export const MIN_CONTRAST = 2.2;
const MAX_RISES = 5;
/** How much the background's own scatter counts, beside the roughness of the whole beam. */
const SCATTER_WEIGHT = 0.6;

/** A loud stretch this many windows long is the bed, and not one object. */
const BED_WINDOWS = 8;
/** The shadow begins this many windows behind the wall, once the fan's smear has passed. */
const SMEAR_WINDOWS = 2.2;
const MIN_SHADOW_RANGE_M = 2;

/** The few clearest echoes of a beam. */
export function findEchoes(profile: BeamProfile): Echo[] {
  const rises = findRises(profile);
  const shadow = findShadow(profile);
  if (!shadow) return rises;
  const apartM = 1.5 * profile.windowAt(shadow.rangeM / profile.binM) * profile.binM;
  const isNew = rises.every(({ rangeM }) => Math.abs(rangeM - shadow.rangeM) > apartM);
  return isNew ? [...rises, shadow] : rises;
}

function findRises(profile: BeamProfile): Echo[] {
  const { steps, roughness, first, end, binM } = profile;
  const peaks: { bin: number; contrast: number }[] = [];
  for (let bin = first; bin < end; bin++) {
    if (steps[bin] < MIN_CONTRAST * roughness) continue;
    const scatter = SCATTER_WEIGHT ** 2 * profile.scatter(bin);
    const contrast = steps[bin] / Math.sqrt(roughness ** 2 + scatter);
    if (contrast < MIN_CONTRAST) continue;

    const last = peaks.at(-1);
    if (!last || bin - last.bin > 2 * profile.windowAt(bin)) peaks.push({ bin, contrast });
    else if (contrast > last.contrast) peaks[peaks.length - 1] = { bin, contrast };
  }

  return peaks
    .sort((a, b) => b.contrast - a.contrast)
    .slice(0, MAX_RISES)
    .map(({ bin, contrast }) => {
      const { middle, rise } = leadingEdge(profile, bin);
      return { rangeM: middle * binM, riseM: rise * binM, contrast, level: profile.level(bin) };
    });
}

/** In shallow water a wall hardly rises above the echo of the bed, but the bed ends at it. */
function findShadow(profile: BeamProfile): Echo | undefined {
  const { steps, roughness, first, end, binM } = profile;
  let fall = Math.max(first, Math.ceil(MIN_SHADOW_RANGE_M / binM));
  if (fall >= end) return undefined;
  for (let bin = fall, lowest = steps[fall]; bin < end; bin++) {
    if (steps[bin] >= lowest) continue;
    fall = bin;
    lowest = steps[bin];
  }

  const contrast = -steps[fall] / roughness;
  const window = profile.windowAt(fall);
  const bedStart = fall - BED_WINDOWS * window;
  if (contrast < MIN_CONTRAST || bedStart < first) return undefined;
  const level = profile.background(fall);
  const bed = profile.mean(bedStart, bedStart + (BED_WINDOWS / 2) * window);
  if (level - bed > -steps[fall] / 2) return undefined;

  const rangeM = (fall - SMEAR_WINDOWS * window) * binM;
  return { rangeM, riseM: (window * binM) / 2, contrast, level };
}
