import { describe, expect, test } from 'vitest';
import { isLocked } from '../../../../electron/contract/estimates';
import { degrees, radians } from '../../../../electron/geometry/plane';
import { Random } from '../../../../electron/simulator/random';
import { runTracker } from '../../../../electron/trackers/tracker';
import { createWallTracker } from '../../../../electron/trackers/wall';
import { rms } from '../../../support/numbers';

const [BINS, RANGE_M, BEAMS_HZ] = [600, 10, 25];

/** Yaw, then pitch, then roll, as a matrix from the vehicle's axes to level ones. */
function rotation(yaw, pitch, roll) {
  const [cy, cp, cr] = [yaw, pitch, roll].map(Math.cos);
  const [sy, sp, sr] = [yaw, pitch, roll].map(Math.sin);
  return [
    [cy * cp, cy * sp * sr - sy * cr, cy * sp * cr + sy * sr],
    [sy * cp, sy * sp * sr + cy * cr, sy * sp * cr - cy * sr],
    [-sp, cp * sr, cp * cr],
  ];
}

/**
 * Rays cast at a plane through a line array's sinc pattern, with speckle: neither the tracker's
 * Gaussian shapes nor the simulator's sonar.
 */
function sweeps({
  leanDeg,
  distanceM = 1.5,
  yawDeg = 10,
  pitchDeg = 0,
  rollDeg = 0,
  fanDeg = 25,
  downMps = 0,
}) {
  const random = new Random(leanDeg + 100);
  const [lean, pitchRad, rollRad] = [leanDeg, pitchDeg, rollDeg].map(radians);
  const R = rotation(radians(yawDeg), pitchRad, rollRad);
  const normal = [0, 1, 2].map((i) => R[0][i] * Math.cos(lean) + R[2][i] * Math.sin(lean));
  // It follows the face down, so that the distance stays as it is.
  const [surgeMps, swayMps, heaveMps] = [0, 1, 2].map(
    (i) => downMps * (R[2][i] - R[0][i] * Math.tan(lean)),
  );
  return Array.from({ length: 14 * BEAMS_HZ }, (_, beam) => {
    const timeS = beam / BEAMS_HZ;
    const bearingRad = radians(1.8 * Math.abs((beam % 100) - 50) - 45);
    const power = new Float64Array(BINS + 2);
    for (let upDeg = -fanDeg; upDeg < fanDeg; upDeg += 0.1) {
      const [up, phase] = [radians(upDeg), (2.783 * upDeg) / fanDeg + 1e-9];
      const cos =
        Math.cos(up) * (normal[0] * Math.cos(bearingRad) + normal[1] * Math.sin(bearingRad)) -
        normal[2] * Math.sin(up);
      const bin = Math.round((BINS * distanceM) / cos / RANGE_M);
      if (cos > 0 && bin < BINS)
        for (const late of [0, 1]) power[bin + late] += (Math.sin(phase) / phase) ** 4 * cos ** 2;
    }
    const bins = Uint8Array.from({ length: BINS }, (_, bin) =>
      Math.min(255, Math.sqrt((100 + 900 * power[bin]) * random.exponential())),
    );
    return [
      { kind: 'heading', timeS, headingRad: radians(yawDeg) },
      { kind: 'attitude', timeS, rollRad, pitchRad },
      ...(beam % 5 === 0 ? [{ kind: 'velocity', timeS, surgeMps, swayMps, heaveMps }] : []),
      { kind: 'sonar', timeS, bearingRad, rangeM: RANGE_M, bins },
    ];
  }).flat();
}

const tracked = (scene) => runTracker(createWallTracker(), sweeps(scene));
const settled = (estimates) => estimates.slice(-5 * BEAMS_HZ);
const overshoots = (estimates, trueM) =>
  estimates.filter(isLocked).map((each) => each.distanceM - 2 * each.distanceSigmaM - trueM);

describe.each([
  { leanDeg: 0, pitchDeg: 10, rollDeg: 10, downMps: 0.2 },
  { leanDeg: 10, downMps: 0.25 },
  { leanDeg: -18, downMps: -0.25 },
  { leanDeg: 27 },
  { leanDeg: 39, downMps: 0.2 },
  { leanDeg: 39, pitchDeg: -8, rollDeg: 10 },
  { leanDeg: 45, distanceM: 3 },
  { leanDeg: 56 },
])('with no site described, %j', (scene) => {
  test('gives the distance along the normal, the bearing and the lean', () => {
    const { leanDeg, distanceM = 1.5 } = scene;
    const estimates = tracked(scene);
    const late = settled(estimates);
    expect(late.every(isLocked)).toBe(true);
    expect(rms(late.map((each) => each.distanceM / distanceM - 1))).toBeLessThan(0.06);
    expect(rms(late.map((each) => degrees(each.angleRad) + 10))).toBeLessThan(2);
    expect(rms(late.map((each) => degrees(each.leanRad) - leanDeg))).toBeLessThan(4);
    expect(Math.max(...overshoots(estimates, distanceM))).toBeLessThan(0.05);
  });
});

test('a taller fan than is assumed puts a slope nearer than it is, and never further', () => {
  const estimates = tracked({ leanDeg: 39, fanDeg: 40 });
  expect(settled(estimates).every(({ distanceM }) => distanceM < 1.5)).toBe(true);
  expect(Math.max(...overshoots(estimates, 1.5))).toBeLessThan(0.05);
});
