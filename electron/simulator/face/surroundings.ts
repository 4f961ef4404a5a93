import { noise } from './noise';
import { clamp01, type Patch } from './patch';

const RACK = { barSpacingM: 0.15, barWidthM: 0.035, beamSpacingM: 0.75, beamWidthM: 0.07 } as const;

/** Rusty bars before the darkness of the conduit. */
export function paintTrashRack(patch: Patch): void {
  for (const n of patch.multiples('depthM', RACK.beamSpacingM, RACK.beamWidthM)) {
    patch.band('depthM', n * RACK.beamSpacingM, RACK.beamWidthM, [120, 88, 60], 1);
  }
  for (const n of patch.multiples('stationM', RACK.barSpacingM, RACK.barWidthM)) {
    patch.band('stationM', n * RACK.barSpacingM, RACK.barWidthM, [205, 150, 104], 1);
  }
  noise(patch, 1, [
    [0.3, 0.4],
    [0.05, 0.4],
  ]).forEach((fouling, texel) => {
    patch.blend(texel, [0, 0, 0], clamp01(0.2 + 0.5 * fouling));
  });
}

export function paintBed(patch: Patch): void {
  noise(patch, 2, [
    [1.1, 0.3],
    [0.3, 0.25],
    [0.08, 0.2],
    [0.02, 0.15],
  ]).forEach((relief, texel) => {
    patch.blend(texel, [170, 150, 112], clamp01(0.65 + 0.35 * relief));
  });
}
