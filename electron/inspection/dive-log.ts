import type { DiveRecord, Reset } from '../contract/dive-record';
import type { Finding } from '../contract/finding';
import type { Measured } from '../contract/place';
import type { Sample, SampleOf } from '../contract/samples';
import { only, type Recording } from '../recording/recording';
import { openRecording } from './library';

export const LOGGED = ['settings', 'command', 'place', 'position', 'marker'] as const;
/** The command that is recorded when a correction moves the vehicle's station in a dive. */
export const MOVE_STATION = 'move station';

/** More than a vehicle travels between two places. */
const JUMP_M = 0.5;
/** Settings are recorded every ten seconds. */
const SETTINGS_SPAN_S = 11;

/** Gathers the pool levels and the resets of the station from a dive's samples, live or recorded. */
export class DiveLog {
  readonly #levels: DiveRecord['levels'] = [];
  readonly #resets: Reset[] = [];
  #station?: Measured;
  /** Of what has come since the last place. */
  #ordered?: Reset;
  #positionedS?: number;

  constructor(readonly recording: string) {}

  get record(): DiveRecord {
    return { recording: this.recording, levels: [...this.#levels], resets: [...this.#resets] };
  }

  /** Says whether the record has changed. */
  add(sample: Sample): boolean {
    if (sample.kind === 'settings') return this.#addLevel(sample);
    if (sample.kind === 'command') return this.#addOrder(sample);
    if (sample.kind === 'place') return this.#addPlace(sample);
    if (sample.kind === 'position' || sample.kind === 'marker') this.#positionedS = sample.timeS;
    return false;
  }

  #addLevel(settings: SampleOf<'settings'>): boolean {
    const poolLevelM = poolLevelIn(settings);
    if (poolLevelM === this.#levels.at(-1)?.poolLevelM) return false;
    this.#levels.push({ timeS: settings.timeS, poolLevelM });
    return true;
  }

  #addOrder({ timeS, command, args }: SampleOf<'command'>): boolean {
    const toM = { fix: args.stationM, 'flat wall': 0, [MOVE_STATION]: args.stationM }[command];
    if (typeof toM !== 'number') return false;
    const by = command === MOVE_STATION ? 'correction' : 'fix';
    const from = typeof args.fromM === 'number' ? { valueM: args.fromM, sigmaM: 0 } : this.#station;
    this.#ordered = { timeS, by, from, toM };
    this.#resets.push(this.#ordered);
    this.#station = { valueM: toM, sigmaM: 0 };
    return true;
  }

  #addPlace({ station }: SampleOf<'place'>): boolean {
    const [before, ordered, positionedS] = [this.#station, this.#ordered, this.#positionedS];
    [this.#station, this.#ordered, this.#positionedS] = [station, undefined, undefined];
    if (ordered) {
      // Older recordings also hold the orders that were refused, which moved nothing.
      const isRefused = !wasTaken(ordered, station);
      if (isRefused) this.#resets.pop();
      return isRefused;
    }
    if (!station || positionedS === undefined) return false;
    const hasJumped = !before || Math.abs(station.valueM - before.valueM) > JUMP_M;
    const follows = this.#resets.at(-1)?.by ?? 'positioning';
    if (!hasJumped || follows === 'positioning') return false;
    this.#resets.push({ timeS: positionedS, by: 'positioning', from: before, toM: station.valueM });
    return true;
  }
}

function wasTaken({ from, toM }: Reset, next: Measured | undefined): boolean {
  if (!next) return false;
  return (
    !from || Math.abs(next.valueM - toM) <= Math.max(JUMP_M, Math.abs(next.valueM - from.valueM))
  );
}

/** Without a site, elevations are counted from the surface. */
export function poolLevelIn({ site }: SampleOf<'settings'>): number {
  return site?.poolLevelM ?? 0;
}

/** The level that a finding's elevations were counted from, if its recording says. */
export async function recordedPoolLevel(
  recording: Recording,
  { timeS, vehicle }: Finding,
): Promise<number | undefined> {
  let settings: SampleOf<'settings'> | undefined;
  const fromS = timeS - SETTINGS_SPAN_S;
  for await (const { samples } of recording.read({ wants: only('settings', 'place'), fromS })) {
    const earlier = samples.filter((sample) => sample.timeS <= timeS);
    settings = earlier.findLast((sample) => sample.kind === 'settings') ?? settings;
    if (earlier.length < samples.length) break;
  }
  // A station needs a site, so settings without one are not those that it was marked under.
  if (!settings || (vehicle.station && !settings.site)) return undefined;
  return poolLevelIn(settings);
}

/** A job. A recording that cannot be read costs only itself, and gives a sentence. */
export async function readDiveRecords(
  { folder, recordings }: { folder: string; recordings: readonly string[] },
  onProgress: (progress: number) => void,
): Promise<{ records: DiveRecord[]; faults: string[] }> {
  const [records, faults]: [DiveRecord[], string[]] = [[], []];
  for (const [done, file] of recordings.entries()) {
    try {
      const log = new DiveLog(file);
      const batches = (await openRecording(folder, file)).read({ wants: only(...LOGGED) });
      for await (const { samples, progress } of batches) {
        for (const sample of samples) log.add(sample);
        onProgress((done + progress) / recordings.length);
      }
      records.push(log.record);
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  return { records, faults };
}
