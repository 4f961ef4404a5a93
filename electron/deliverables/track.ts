import { stringify } from 'csv-stringify/sync';
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import type { Measured } from '../contract/place';
import type { LengthUnit } from '../derived/units';
import { degrees, TURN_RAD } from '../geometry/plane';
import { only } from '../recording/recording';
import type { Evidence } from '../report/evidence';
import { CSV_OPTIONS } from '../report/formats/csv-options';
import { damageOf, divesOf, type Dive } from './dives';
import { share, type OnProgress } from './progress';
import { TRACKED, TrackPoints, type TrackPoint } from './track-points';

type Cell = string | number | undefined;

/** The vehicle's way through every dive as CSV, with a row for each place that was recorded. */
export function writeTrack(evidence: Evidence, out: string, onProgress: OnProgress): Promise<void> {
  return pipeline(linesOf(evidence, onProgress), createWriteStream(out));
}

async function* linesOf(evidence: Evidence, onProgress: OnProgress): AsyncGenerator<string> {
  const { notation, faults, lettering } = evidence;
  const options = { ...CSV_OPTIONS, bom: false };
  yield stringify([headerOf(notation.unit)], CSV_OPTIONS);
  const dives = divesOf(evidence);
  for (const [i, dive] of dives.entries()) {
    const points = new TrackPoints(evidence, dive.file);
    const source = [
      evidence.isSimulated ? 'simulated' : 'live',
      lettering.show(dive.file),
    ] as const;
    const batches = dive.recording.read({
      wants: only(...TRACKED),
      onDamage: () => {
        faults.add(damageOf(dive));
      },
    });
    let count = 0;
    for await (const { samples, progress } of batches) {
      const rows = samples
        .flatMap((sample) => points.add(sample) ?? [])
        .map((point) => [...rowOf(dive, point, notation.unit), ...source]);
      count += rows.length;
      yield stringify(rows, options);
      share(onProgress, i, dives.length)(progress);
    }
    if (count === 0) faults.add(`Dive ${dive.number} has no track: no place was recorded in it`);
  }
}

function headerOf({ symbol }: LengthUnit): string[] {
  const measured = (name: string): string[] => [`${name}_${symbol}`, `${name}_2sigma_${symbol}`];
  return [
    ...['dive', 'time_s', 'utc', ...measured('station'), ...measured('elevation')],
    ...[`depth_${symbol}`, ...measured('stand_off'), 'off_square_deg', 'heading_deg'],
    ...['data', 'recording'],
  ];
}

function rowOf({ number, startedMs }: Dive, point: TrackPoint, { perM }: LengthUnit): Cell[] {
  const { timeS, station, elevation, depthM, wall, headingRad } = point;
  const figure = (value: number | undefined, scale: number, digits = 3): Cell =>
    value === undefined ? undefined : Number((value * scale).toFixed(digits));
  const measured = (length?: Measured): Cell[] => [
    figure(length?.valueM, perM),
    figure(length?.sigmaM, 2 * perM),
  ];
  const bearingRad = headingRad === undefined ? undefined : (headingRad + TURN_RAD) % TURN_RAD;
  return [
    number,
    figure(timeS, 1),
    startedMs === undefined
      ? undefined
      : new Date(startedMs + Math.round(1000 * timeS)).toISOString(),
    ...measured(station),
    ...measured(elevation),
    figure(depthM, perM),
    ...measured(wall?.standOff),
    figure(wall?.yawRad, degrees(1), 1),
    figure(bearingRad, degrees(1), 1),
  ];
}
