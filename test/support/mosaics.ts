import sharp from 'sharp';
import { radians } from '../../electron/geometry/plane';
import { newRecordingPath } from '../../electron/inspection/library';
import { Recorder } from '../../electron/recording/recorder';
import { Dam } from '../../electron/simulator/dam';
import { FaceCamera } from '../../electron/simulator/face/face-camera';
import { Random } from '../../electron/simulator/random';
import { SteppedClock } from '../../native-bridge/clock';
import { encodeJpeg } from '../../native-bridge/video/images';

export const POOL_LEVEL_M = 412;
const damOptions = { radiusM: 45 };

export function viewAt(timeS, stationM, depthM, changes = {}) {
  return {
    kind: 'view',
    timeS,
    camera: 'test',
    station: { valueM: stationM, sigmaM: 0.1 },
    elevation: { valueM: POOL_LEVEL_M - depthM, sigmaM: 0.02 },
    rightward: 1,
    standOffM: 1.5,
    standOffSigmaM: 0.02,
    yawRad: 0,
    yawSigmaRad: 0.01,
    pitchRad: 0,
    rollRad: 0,
    curvaturePerM: 1 / damOptions.radiusM,
    viewRad: radians(80),
    aspect: 16 / 9,
    speedMps: 0.25,
    ...changes,
  };
}

/** A lane past the joint at station 5, as filmed by the simulator and navigated with errors. */
export async function lane(depthM, { driftM = 0, rightward = 1 } = {}) {
  const [dam, camera] = [new Dam(damOptions), new FaceCamera({ damOptions, seed: 1 })];
  const random = new Random(Math.round(10 * depthM));
  const samples = [];
  for (const [i, stationM] of [3.6, 4.3, 5, 5.7, 6.4].entries()) {
    // As on a real clock, there are more digits than a recording keeps of a frame's time.
    const [timeS, yawRad] = [3 * i + Math.PI / 10, random.normal(0.05)];
    const square = dam.poseAt(stationM, 1.5);
    const pose = { ...square, headingRad: square.headingRad + yawRad };
    const rgb = camera.render({ pose, depthM, tiltRad: 0, lights: 1 });
    const bytes = await encodeJpeg(rgb, camera.width, camera.height);
    samples.push(
      { kind: 'video', timeS, camera: 'test', codec: 'jpeg', isKey: true, bytes },
      viewAt(timeS, rightward * (stationM + driftM), depthM + random.normal(0.02), {
        rightward,
        yawRad: yawRad + random.normal(0.01),
        standOffM: 1.5 + random.normal(0.015),
      }),
    );
  }
  return samples;
}

export async function record(folder, samples, dive = 0) {
  const label = { startedMs: Date.UTC(2024, 0, 1 + dive), isSimulated: true };
  const path = newRecordingPath(folder, label.startedMs);
  let nowS = 0;
  const clock = Object.assign(new SteppedClock(), { nowS: () => nowS });
  const recorder = new Recorder({ path, label, clock });
  for (const sample of [...samples].sort((a, b) => a.timeS - b.timeS)) {
    nowS = sample.timeS;
    recorder.record(sample);
  }
  await recorder.close();
  return path;
}

/** An exported picture, read by station and elevation through its world file alone. */
export async function onFace(path, worldText) {
  const { data, info } = await sharp(path).raw().toBuffer({ resolveWithObject: true });
  const [stepM, , , downM, leftM, topM] = worldText.trim().split('\n').map(Number);
  return (stationM, elevationM) => {
    const [x, y] = [(stationM - leftM) / stepM, (elevationM - topM) / downM].map(Math.round);
    if (x < 0 || x >= info.width) return [];
    const at = 4 * (y * info.width + x);
    return [...data.subarray(at, at + 4)];
  };
}

/** The middle of the darkest line within 0.3 m, given the level at each offset across it. */
export function lineOffsetM(levelAt) {
  const offsetsM = Array.from({ length: 301 }, (_, i) => 0.002 * i - 0.3);
  const levels = offsetsM.map(levelAt);
  const least = Math.min(...levels);
  const darkestM = offsetsM[levels.indexOf(least)];
  const dark = offsetsM.filter((m, i) => levels[i] < least + 15 && Math.abs(m - darkestM) < 0.04);
  return dark.reduce((sum, m) => sum + m) / dark.length;
}
