import { KEY_FRAME_SPACING, type VideoPacket } from '../../../native-bridge/video/packet';
import type { Download, Overview, Rerun, Run, Trace } from '../../contract/review';
import type { Sample } from '../../contract/samples';
import { RecentVideo } from '../../derived/recent-video';
import { makeScratch, type Scratch } from '../../files/scratch';
import { only, Recording } from '../../recording/recording';
import type { Client } from '../client';
import { JobSlot } from '../job-slot';
import type { Services } from '../services';
import type { ReplayBatch } from './player';
import { Replay } from './replay';

/** Shown at once on a seek: enough for a sonar sweep, a key frame and the repeated settings. */
const RUN_UP_S = 12;

interface Origin {
  readonly path: string;
  readonly name: string;
  readonly inspection?: string;
}

const isShown = (kind: Sample['kind']): kind is Exclude<Sample['kind'], 'raw'> => kind !== 'raw';

/** A recording, shown as it was seen live: nothing is tracked again unless it is asked for. */
export class RecordingReplay extends Replay {
  readonly jobs: { overview: JobSlot<Overview>; rerun: JobSlot<readonly Trace[]> };
  #tracker = '';

  private constructor(
    services: Services,
    readonly recording: Recording,
    private readonly origin: Origin,
    private readonly durationS: number,
    private readonly tables: Record<Run, Scratch>,
    owned: readonly Scratch[],
  ) {
    super(services, [...owned, ...Object.values(tables)]);
    const { publisher } = services;
    this.jobs = {
      overview: new JobSlot((overview) => {
        publisher.set({ overview });
      }),
      rerun: new JobSlot((rerun) => {
        publisher.set({ rerun });
      }),
    };
  }

  /** It removes the files that it is given to own when it stops. */
  static async open(
    services: Services,
    origin: Origin,
    owned: readonly Scratch[] = [],
  ): Promise<RecordingReplay> {
    const { path, name } = origin;
    const recording = await Recording.open(path, name);
    const durationS = await recording.durationS();
    if (durationS === 0) throw new Error(`${name} ended before anything was recorded.`);
    const tables = { recorded: await makeScratch(), again: await makeScratch() };
    return new RecordingReplay(services, recording, origin, durationS, tables, owned);
  }

  start(): void {
    const {
      origin: { name, inspection },
      durationS,
      recording,
    } = this;
    const { publisher, pool } = this.services;
    publisher.set({
      replay: { kind: 'recording', name, inspection, durationS, ...recording.label },
    });
    this.jobs.overview.start((control) =>
      pool.run('overview', { recording: recording.path }, control),
    );
    this.seek(0);
  }

  seek(timeS: number): void {
    const startS = Math.min(Math.max(0, timeS), this.durationS);
    this.play(this.#batches(startS), startS);
  }

  rerun(settings: Rerun): void {
    const tables = { recorded: this.tables.recorded.path, again: this.tables.again.path };
    const args = {
      recording: this.recording.path,
      settings,
      tables,
      workerScript: this.services.workerScript,
    };
    this.#tracker = settings.tracker;
    this.jobs.rerun.start((control) => this.services.pool.run('rerun', args, control));
  }

  export(run: Run, client: Client): Promise<Download> {
    if (this.services.publisher.state.rerun.phase !== 'done')
      throw new Error('That table is not ready.');
    const name = `${this.origin.name.replace(/\.mcap$/, '')} ${this.#tracker}${run === 'again' ? ' rerun' : ''}.csv`;
    return client.offer(this.tables[run].path, name);
  }

  override async stop(): Promise<void> {
    await Promise.all(Object.values(this.jobs).map((job) => job.cancel()));
    await super.stop();
  }

  async *#batches(startS: number): AsyncGenerator<ReplayBatch, void> {
    // The run-up comes as one batch, with only the video that its last picture needs.
    let runUp: { samples: Sample[]; video: RecentVideo } | undefined = {
      samples: [],
      video: new RecentVideo(),
    };
    for await (const { samples } of this.recording.read({
      wants: isShown,
      fromS: startS - RUN_UP_S,
    })) {
      const progress = Math.min(1, (samples.at(-1)?.timeS ?? 0) / this.durationS);
      if (!runUp) {
        yield { samples, progress };
        continue;
      }
      const later = samples.filter(({ timeS }) => timeS > startS);
      for (const sample of samples.filter(({ timeS }) => timeS <= startS)) {
        if (sample.kind === 'video') runUp.video.add(sample);
        else runUp.samples.push(sample);
      }
      if (later.length === 0) continue;
      yield {
        samples: [...runUp.samples, ...(await this.#whole(runUp.video, startS)), ...later],
        progress,
      };
      runUp = undefined;
    }
    if (!runUp) return;
    yield { samples: [...runUp.samples, ...(await this.#whole(runUp.video, startS))], progress: 1 };
  }

  /** Imported video may have its key frames further apart than the run-up is long. */
  async #whole(video: RecentVideo, startS: number): Promise<VideoPacket[]> {
    if (video.cameras.every((camera) => video.of(camera).length > 0)) return video.all();
    const longer = new RecentVideo();
    const fromS = startS - KEY_FRAME_SPACING.seconds;
    for await (const { samples } of this.recording.read({ wants: only('video'), fromS })) {
      const due = samples.filter(({ timeS }) => timeS <= startS);
      for (const packet of due) longer.add(packet);
      if (due.length < samples.length) break;
    }
    return longer.all();
  }
}
