import { statedSizes } from '../../native-bridge/video/stated-size';
import type { DiveRecord } from '../contract/dive-record';
import { recordOf } from '../derived/dive-record';
import type { Measured, Place } from '../contract/place';
import type { Profile } from '../contract/profile';
import type { TimelineEvent } from '../contract/review';
import type { SampleOf } from '../contract/samples';
import { Corrections } from '../derived/corrections';
import { redactedAlarm } from '../derived/redaction';
import { DiveLog, LOGGED } from '../inspection/dive-log';
import { EVENTFUL, EventLog } from '../recording/events';
import { only, type Recording } from '../recording/recording';
import { Thinned } from '../recording/thinning';
import type { Evidence } from './evidence';
import { sha256Of } from './revisions';

const KINDS = [...LOGGED, 'depth', 'velocity', 'view'] as const;
/** About one to each point across a plot. */
const PLOTTED = 1000;
/** More than a crew would ever make; it bounds the memory. */
const MAX_PROFILES = 20;

export type Quantity = 'station' | 'elevation' | 'standOff';

/** As much of one recording as a report needs, in memory that does not grow with the dive. */
export class DiveDigest {
  readonly places = new Thinned<SampleOf<'place'>>(PLOTTED);
  readonly depths = new Thinned<SampleOf<'depth'>>(PLOTTED);
  /** Those that were placed on the face. */
  readonly views = new Thinned<SampleOf<'view'>>(PLOTTED);
  /** Of the pictures of each camera that has such a view. */
  readonly widthsPx = new Map<string, number>();
  /** Each different one, with the time from which it applied. */
  readonly profiles: { timeS: number; profile: Profile }[] = [];
  readonly counts = { place: 0, byCamera: 0, velocity: 0, position: 0, damaged: 0 };
  readonly known: Record<Quantity, { count: number; worstSigmaM: number }> = {
    station: { count: 0, worstSigmaM: 0 },
    elevation: { count: 0, worstSigmaM: 0 },
    standOff: { count: 0, worstSigmaM: 0 },
  };
  durationS = 0;
  deepestM?: number;
  sha256 = '';
  readonly #log = new EventLog();
  readonly #diveLog: DiveLog;
  readonly #corrections: Corrections;

  constructor(
    readonly title: string,
    readonly file: string,
    readonly recording: Recording,
    private readonly inspection: Pick<Evidence, 'dives' | 'site'>,
  ) {
    this.#diveLog = new DiveLog(file);
    this.#corrections = new Corrections(inspection, file);
  }

  /** Its pool level and fixes, with any corrections. */
  get record(): DiveRecord {
    return recordOf(this.inspection, this.file) ?? this.#diveLog.record;
  }

  get events(): readonly TimelineEvent[] {
    return this.#log.events;
  }

  async read(onProgress: (progress: number) => void): Promise<this> {
    const { recording } = this;
    this.sha256 = await sha256Of(recording.path, recording.sizeBytes);
    this.durationS = await recording.durationS();

    const batches = recording.read({
      wants: only(...KINDS, ...EVENTFUL),
      onDamage: () => this.counts.damaged++,
    });
    for await (const { samples, progress } of batches) {
      for (const sample of samples) this.#add(sample);
      onProgress(progress);
    }
    const firstViews = new Map(
      this.views.items.map((view) => [view.camera, view] as const).reverse(),
    );
    for (const view of firstViews.values()) await this.#readWidth(view);
    return this;
  }

  async #readWidth({ camera, timeS }: SampleOf<'view'>): Promise<void> {
    // From the start, if no key frame follows the view.
    for (const fromS of [timeS, 0]) {
      for await (const { samples } of this.recording.read({ wants: only('video'), fromS })) {
        const key = samples.find((packet) => packet.camera === camera && packet.isKey);
        const size = key && statedSizes(key.codec, key.bytes).at(0);
        if (!size) continue;
        this.widthsPx.set(camera, size.width);
        return;
      }
    }
  }

  #add(sample: SampleOf<(typeof KINDS | typeof EVENTFUL)[number]>): void {
    const { timeS } = sample;
    if (sample.kind !== 'view') this.#diveLog.add(sample);
    if (sample.kind === 'place') {
      this.#addPlace(this.#corrections.place(sample));
    } else if (sample.kind === 'depth') {
      this.depths.add(sample);
      this.deepestM = Math.max(this.deepestM ?? -Infinity, sample.depthM);
    } else if (sample.kind === 'view') {
      if (sample.station && sample.elevation && !sample.isObscured) this.views.add(sample);
    } else if (sample.kind === 'settings') {
      const isNew =
        JSON.stringify(sample.profile) !== JSON.stringify(this.profiles.at(-1)?.profile);
      if (isNew && this.profiles.length < MAX_PROFILES)
        this.profiles.push({ timeS, profile: sample.profile });
    } else if (sample.kind === 'velocity' || sample.kind === 'position') {
      this.counts[sample.kind]++;
    } else if (sample.kind !== 'command' && sample.kind !== 'marker') {
      this.#log.add(sample.kind === 'alarm' ? redactedAlarm(sample) : sample);
    }
  }

  #addPlace(place: SampleOf<'place'>): void {
    this.places.add(place);
    this.counts.place++;
    if (place.camera?.status === 'tracking') this.counts.byCamera++;
    for (const quantity of QUANTITIES) {
      const [measured, known] = [quantityOf(place, quantity), this.known[quantity]];
      if (!measured) continue;
      known.count++;
      known.worstSigmaM = Math.max(known.worstSigmaM, measured.sigmaM);
    }
  }
}

export const QUANTITIES: readonly Quantity[] = ['station', 'elevation', 'standOff'];

export function quantityOf(place: Place, quantity: Quantity): Measured | undefined {
  return quantity === 'standOff' ? place.wall?.standOff : place[quantity];
}

export async function digestDives(
  evidence: Evidence,
  onProgress: (progress: number) => void,
): Promise<DiveDigest[]> {
  const { recordings, faults } = evidence;
  const dives: DiveDigest[] = [];
  for (const [i, [file, recording]] of [...recordings].entries()) {
    if (!recording) continue;
    const dive = await faults.attempt(`The recording ${file}`, () =>
      new DiveDigest(`Dive ${i + 1}`, file, recording, evidence).read((progress) => {
        onProgress((i + progress) / recordings.size);
      }),
    );
    if (!dive) continue;
    dives.push(dive);
    if (dive.counts.damaged > 0)
      faults.add(`The recording ${file} is damaged or cut short; what could be read is used`);
  }
  return dives;
}
