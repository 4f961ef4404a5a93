import { isLocked } from '../../electron/contract/estimates';
import { lensOfView, isInPicture } from '../../electron/geometry/lens';
import { pixelOf } from '../../electron/geometry/placed-camera';
import { poseLooking } from '../../electron/simulator/network/crest-cameras';
import { Random } from '../../electron/simulator/random';
import { createNetworkTracker } from '../../electron/trackers/network';
import { runTracker } from '../../electron/trackers/tracker';

export const apart = (a, b) => Math.hypot(...a.map((value, i) => value - b[i]));
export const average = (values) => values.reduce((a, b) => a + b, 0) / values.length;

export function cameraAt(id, centreM, aimM, { widthPx = 640, heightPx = 480, viewRad = 1.4 } = {}) {
  const [north, east, down] = aimM.map((value, i) => value - centreM[i]);
  const size = { widthPx, heightPx };
  const pose = poseLooking(
    centreM,
    Math.atan2(east, north),
    Math.atan2(down, Math.hypot(north, east)),
  );
  return {
    id,
    size,
    intrinsics: lensOfView(size, viewRad).intrinsics,
    distortion: [-0.1, 0.02],
    pose,
  };
}

/** Round a tank 30 m across, 6 m above the water. */
export function ring(count) {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return cameraAt(`c${i}`, [15 * Math.cos(angle), 15 * Math.sin(angle), -6], [0, 0, 0]);
  });
}

export const afloat = (timeS) => [4 * Math.cos(0.2 * timeS), 3 * Math.sin(0.2 * timeS), 0];
export const aloft = (timeS) => [...afloat(timeS).slice(0, 2), -2 - Math.sin(0.3 * timeS)];

/** What the cameras see of a path, in order of time. Each has its own phase unless `inStep`. */
export function film(
  cameras,
  path,
  { seconds = 20, frameS = 0.1, noisePx = 1, seed = 1, inStep = false } = {},
) {
  const random = new Random(seed);
  const detections = [];
  for (const camera of cameras) {
    for (let timeS = inStep ? 0 : random.uniform(0, frameS); timeS < seconds; timeS += frameS) {
      const pixel = pixelOf(camera, path(timeS));
      if (!pixel || !isInPicture(camera, pixel)) continue;
      const [xPx, yPx] = [pixel.xPx + random.normal(noisePx), pixel.yPx + random.normal(noisePx)];
      detections.push({ timeS, camera: camera.id, xPx, yPx });
    }
  }
  return detections.sort((a, b) => a.timeS - b.timeS);
}

/** Runs a tracker, and scores the last estimate at each time against the path. */
export function follow(options, inputs, path) {
  const all = runTracker(createNetworkTracker(options), inputs);
  const estimates = all.filter(({ timeS }, i) => all[i + 1]?.timeS !== timeS);
  const fixes = estimates.filter(isLocked);
  const axes = options.planeZM === undefined ? [0, 1, 2] : [0, 1];
  const sigmas = fixes.flatMap(({ timeS, positionM, covarianceM2 }) =>
    axes.map((i) => Math.abs(positionM[i] - path(timeS)[i]) / Math.sqrt(covarianceM2[i][i])),
  );
  return {
    estimates,
    locked: fixes.length / estimates.length,
    errorM: average(fixes.map(({ timeS, positionM }) => apart(positionM, path(timeS)))),
    measurements: estimates.reduce((total, { measurements }) => total + measurements, 0),
    inBand: average(sigmas.map((count) => Number(count < 3))),
    rmsSigmas: Math.sqrt(average(sigmas.map((count) => count ** 2))),
  };
}

/**
 * The paper's experiment. It gives the nodes' size and rate and the loss of cameras 2 and 3, but
 * not its room, path or noise: these are chosen so that, as there, camera 1 alone fixes only y.
 */
export function paperExperiment() {
  const node = { widthPx: 352, heightPx: 288, viewRad: 1.2 };
  const places = [
    [-14, 0],
    [-3, -13],
    [4, 14],
    [15, 3],
    [7, -9],
  ];
  const cameras = places.map(([x, y], i) => cameraAt(`${i + 1}`, [x, y, -0.8], [0, 0, 0], node));
  const path = (timeS) => [4 * Math.sin(0.11 * timeS - 1.9), 3 * Math.sin(0.16 * timeS), 0];
  const isLost = ({ timeS, camera }) => timeS >= 10 && timeS <= 25 && ['2', '3'].includes(camera);

  const runs = Array.from({ length: 10 }, (_, seed) => {
    // Each camera is aimed a little otherwise than its calibration says.
    const random = new Random(100 + seed);
    const real = cameras.map(({ intrinsics: K, ...camera }) => ({
      ...camera,
      intrinsics: { ...K, cxPx: K.cxPx + random.normal(2), cyPx: K.cyPx + random.normal(2) },
    }));
    const filming = { seconds: 52, frameS: 0.56, noisePx: 3, seed, inStep: true };
    return film(real, path, filming).filter((detection) => !isLost(detection));
  });
  const column = (method, count) => {
    const known = cameras.slice(0, count).map((camera) => ({ ...camera, errorPx: 2 }));
    const scores = runs.map((run) => follow({ cameras: known, method, planeZM: 0 }, run, path));
    const names = ['errorM', 'measurements', 'locked', 'inBand', 'rmsSigmas'];
    return Object.fromEntries(names.map((name) => [name, average(scores.map((s) => s[name]))]));
  };
  return {
    ml: column('ml', 3),
    eif3: column('eif', 3),
    eif5: column('eif', 5),
    active: column('active', 5),
  };
}
