import { isLocked } from '../../electron/contract/estimates';
import { degrees, wrap } from '../../electron/geometry/plane';
import { Rig } from '../../electron/rig/rig';
import { surveyRoute } from '../../electron/simulator/scripted-pilot';
import { World } from '../../electron/simulator/world';
import { createWallTracker } from '../../electron/trackers/wall';
import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { rms } from './numbers';

const AIDS = {
  none: ['sonar'],
  heading: ['sonar', 'heading'],
  full: ['sonar', 'heading', 'velocity', 'depth'],
};

/** Flies a simulated dive, and keeps each reading with the truth at its time. */
export function fly(seconds, { scan = DEFAULT_SCAN, ...options } = {}) {
  const log = [];
  const world = new World({ route: surveyRoute, sonarModel: 'seanet', ...options });
  const onReading = (reading) =>
    AIDS.full.includes(reading.kind) && log.push({ reading, truth: world.truth });
  new Rig({ profile: world.profile, clock: world.clock, wiring: world, scan, onReading }).start();
  world.clock.advance(seconds);
  return log;
}

/** Runs a tracker over a flown log: one `{ estimate, truth }` a beam. */
export function track(log, { aids = 'full', ...options } = {}) {
  const tracker = createWallTracker(options);
  return log.flatMap(({ reading, truth }) => {
    const estimate = AIDS[aids].includes(reading.kind) ? tracker.step(reading) : undefined;
    return estimate ? [{ estimate, truth }] : [];
  });
}

export const share = (items, test) => items.filter(test).length / items.length;
export const during = (rows, fromS, toS = Infinity) =>
  rows.filter(({ estimate }) => estimate.timeS >= fromS && estimate.timeS < toS);

export function judge(rows) {
  const errors = rows
    .filter(({ estimate }) => isLocked(estimate))
    .map(({ estimate, truth }) => ({
      distanceM: estimate.distanceM - truth.distanceM,
      angleRad: wrap(estimate.angleRad - truth.angleRad),
      estimate,
    }));
  const distanceM = rms(errors.map((e) => e.distanceM));
  const angleRad = rms(errors.map((e) => e.angleRad));
  return {
    locked: errors.length / rows.length,
    distanceCm: 100 * distanceM,
    angleDeg: degrees(angleRad),
    within2Sigma: Math.min(
      share(errors, (e) => Math.abs(e.distanceM) <= 2 * e.estimate.distanceSigmaM),
      share(errors, (e) => Math.abs(e.angleRad) <= 2 * e.estimate.angleSigmaRad),
    ),
    sigmaOverError: Math.max(
      rms(errors.map((e) => e.estimate.distanceSigmaM)) / distanceM,
      rms(errors.map((e) => e.estimate.angleSigmaRad)) / angleRad,
    ),
  };
}
