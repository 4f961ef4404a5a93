import type { Reading } from '../../native-bridge/readings';
import { tiltRadOf } from '../contract/equipment';
import type { NamedFile } from '../contract/footage';
import type { Sample } from '../contract/samples';
import { Log } from '../logs/log';
import { DeadReckoning } from '../navigation/dead-reckoning';
import { Arbiter } from '../rig/arbiter';
import { createWallTracker } from '../trackers/wall';
import { SeriesBuilder } from './clocks/series';
import type { Series, Telemetry } from './reconstruction';

/** Read beyond each end of the video, so that the wall is held and every series is whole at once. */
const MARGIN_S = 10;

export interface PlacedLog extends NamedFile {
  /** What its clock read at the video's first frame. */
  readonly zeroS: number;
  readonly rangeM?: number;
}

/**
 * The logs' readings on the video's clock, with the wall that a sonar finds. Where two logs tell of
 * the same thing at the same time, the earlier in the list is believed.
 */
export async function* samplesOf(
  logs: readonly PlacedLog[],
  durationS: number,
): AsyncGenerator<Sample, void> {
  const [arbiter, reckoning, tracker] = [new Arbiter(), new DeadReckoning(), createWallTracker()];
  const streams = logs.map((log) => readingsOf(log, durationS));
  const heads = await Promise.all(streams.map(async (stream) => (await stream.next()).value));
  for (;;) {
    const times = heads.map((head) => head?.timeS ?? Infinity);
    const rank = times.indexOf(Math.min(...times));
    const reading = heads.at(rank);
    if (!reading) return;
    heads[rank] = (await streams[rank].next()).value;
    if (!arbiter.admits(reading, rank)) continue;
    yield* reckoning.place(reading);
    const wall = tracker.step(reading);
    if (wall) yield { kind: 'wall', ...wall };
  }
}

async function* readingsOf(
  { path, name, zeroS, rangeM }: PlacedLog,
  durationS: number,
): AsyncGenerator<Reading, undefined> {
  for await (const batch of (await Log.open(path, name)).read({ rangeM })) {
    const readings = batch.map((reading) => ({ ...reading, timeS: reading.timeS - zeroS }));
    if (readings.every(({ timeS }) => timeS > durationS + MARGIN_S)) return;
    yield* readings.filter(({ timeS }) => timeS >= -MARGIN_S && timeS <= durationS + MARGIN_S);
  }
}

/** With the tilt of the vehicle's own camera, which need not be the one that took the footage. */
export async function telemetryOf(
  samples: AsyncIterable<Sample>,
): Promise<Telemetry & { tiltRad: Series }> {
  const [depth, heading, roll, pitch, standOff, bySonar, tilt] = Array.from(
    { length: 7 },
    () => new SeriesBuilder(),
  );
  for await (const sample of samples) {
    const { timeS } = sample;
    if (sample.kind === 'depth') depth.add(timeS, sample.depthM);
    else if (sample.kind === 'heading') heading.addAngle(timeS, sample.headingRad);
    else if (sample.kind === 'standOff') standOff.add(timeS, sample.standOffM);
    else if (sample.kind === 'wall' && sample.status === 'tracking')
      bySonar.add(timeS, sample.distanceM);
    else if (sample.kind === 'vehicle') tilt.add(timeS, tiltRadOf(sample.tilt ?? NaN));
    else if (sample.kind === 'attitude') {
      roll.add(timeS, sample.rollRad);
      pitch.add(timeS, sample.pitchRad);
    }
  }
  return {
    depthM: depth.points,
    headingRad: heading.points,
    rollRad: roll.points,
    pitchRad: pitch.points,
    standOffM: (standOff.points.length > 0 ? standOff : bySonar).points,
    tiltRad: tilt.points,
  };
}
