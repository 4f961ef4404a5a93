import { SteppedClock } from '../../native-bridge/clock';
import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { packetsOf } from '../../native-bridge/video/video-file';
import type { TimedView } from '../contract/footage';
import type { Place } from '../contract/place';
import type { Sample, SettingsSample } from '../contract/samples';
import { poolLevelIn } from '../inspection/dive-log';
import { Recorder } from '../recording/recorder';
import { valueAt } from './clocks/series';
import type { Followed } from './handovers';
import type { Series } from './reconstruction';
import { CAMERA } from './sources';

/** As in a live dive, so that a replay can start anywhere. */
const SETTINGS_STEP_S = 10;
const MOST_QUEUED_BYTES = 8 << 20;
const DEPTH_SIGMA_M = 0.05;

export interface Contents extends Followed {
  readonly settings: Pick<SettingsSample, 'profile' | 'site'>;
  readonly telemetry: AsyncGenerator<Sample, void>;
  readonly depthM: Series;
  readonly views: readonly TimedView[];
}

/** Writes imported footage as the recording of a dive, in memory that does not grow with it. */
export async function recordFootage(
  path: string,
  startedMs: number,
  contents: Contents,
  onProgress: (progress: number) => void,
): Promise<void> {
  const clock = new SteppedClock();
  const recorder = new Recorder({ path, clock, label: { startedMs, isSimulated: false } });
  const { disk } = recorder;
  const durationS = contents.videos[contents.videos.length - 1].scan.endS;
  try {
    for await (const sample of samplesIn(contents)) {
      clock.advance(Math.max(0, sample.timeS - clock.nowS()));
      recorder.record(sample);
      if (disk.queuedBytes > MOST_QUEUED_BYTES) await disk.drained();
      if (disk.fault !== undefined) break;
      onProgress(sample.timeS / durationS);
    }
  } finally {
    await recorder.close();
  }
  if (disk.fault !== undefined) throw new Error(`cannot write ${path}: ${disk.fault}`);
}

/** In order of time. Each view follows its own frame. */
async function* samplesIn(contents: Contents): AsyncGenerator<Sample, void> {
  const { videos, tracedS, telemetry, depthM } = contents;
  const settings = {
    kind: 'settings',
    timeS: 0,
    scan: DEFAULT_SCAN,
    ...contents.settings,
  } as const;
  const views = new Map(contents.views.map((view) => [view.timeS, view]));
  let [next, traced, settingsDueS] = [await telemetry.next(), 0, SETTINGS_STEP_S];
  yield settings;
  for (const { path, scan } of videos) {
    for await (const packet of packetsOf(path, scan)) {
      for (; !next.done && next.value.timeS <= packet.timeS; next = await telemetry.next())
        if (next.value.timeS >= 0) yield next.value;
      if (packet.timeS >= settingsDueS) {
        settingsDueS = packet.timeS + SETTINGS_STEP_S;
        yield { ...settings, timeS: packet.timeS };
      }
      yield { kind: 'video', camera: CAMERA, ...packet };
      for (; tracedS[traced] <= packet.timeS; traced++) {
        const timeS = tracedS[traced];
        const view = views.get(timeS);
        const place = view
          ? placeBy(view)
          : placeAt(poolLevelIn(settings) - valueAt(depthM, timeS));
        yield { kind: 'place', timeS, tetherTurns: 0, ...place };
        if (view) yield { kind: 'view', camera: CAMERA, ...view };
      }
    }
  }
}

/** The camera is all that is known of the vehicle. */
function placeBy(view: TimedView): Place {
  const { station, elevation, yawRad, yawSigmaRad, leanRad } = view;
  const standOff = { valueM: view.standOffM, sigmaM: view.standOffSigmaM };
  const wall = { standOff, yawRad, yawSigmaRad, leanRad, closingMps: 0, isSpeedMeasured: false };
  return { station, elevation, wall };
}

function placeAt(elevationM: number): Place {
  return Number.isNaN(elevationM)
    ? {}
    : { elevation: { valueM: elevationM, sigmaM: DEPTH_SIGMA_M } };
}
