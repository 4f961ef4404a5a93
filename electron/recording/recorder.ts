import { every, type Cancel, type Clock } from '../../native-bridge/clock';
import type { Sample } from '../contract/samples';
import { utcNs } from './channel';
import { createFile, DiskQueue, type DiskFile } from './disk-queue';
import type { RecordingLabel } from './label';
import { McapEncoder } from './mcap-encoder';
import { SampleEncoder } from './sample-codec';

export interface RecorderOptions {
  readonly path: string;
  readonly label: RecordingLabel;
  /** The dive's clock. */
  readonly clock: Clock;
  /** What may wait in memory for a failing disk. Beyond it samples are lost, and counted. */
  readonly maxQueuedBytes?: number;
  readonly create?: (path: string) => Promise<DiskFile>;
}

/** Half of the second that a crash may cost; the other half is left to the disk. */
const CHUNK_PERIOD_S = 0.5;
const MAX_CHUNK_BYTES = 4 << 20;

/** Writes a dive to one MCAP file, which is readable at every moment. It never throws or waits. */
export class Recorder {
  readonly path: string;
  readonly disk: DiskQueue;
  lostSamples = 0;
  readonly #options: RecorderOptions;
  readonly #samples = new SampleEncoder();
  readonly #mcap = new McapEncoder();
  readonly #stopCutting: Cancel;
  #isClosed = false;

  constructor(options: RecorderOptions) {
    const { path, label, clock, create = createFile } = (this.#options = options);
    this.path = path;
    this.disk = new DiskQueue(() => create(path));
    this.disk.append(this.#mcap.begin(label));
    this.#stopCutting = every(clock, CHUNK_PERIOD_S, this.#cut.bind(this));
  }

  record(sample: Sample): void {
    if (this.#isClosed) return;
    const { label, clock, maxQueuedBytes = 256 << 20 } = this.#options;
    // Alarms are few, and are what will explain the gap.
    if (this.disk.queuedBytes > maxQueuedBytes && sample.kind !== 'alarm') {
      this.lostSamples += 1;
      return;
    }
    const [logNs, sampleNs] = [
      utcNs(label.startedMs, clock.nowS()),
      utcNs(label.startedMs, sample.timeS),
    ];
    for (const message of this.#samples.encode(sample, sampleNs))
      this.#mcap.add(message, logNs, sampleNs);
    if (this.#mcap.pendingBytes > MAX_CHUNK_BYTES) this.#cut();
  }

  /** Afterwards, `disk.fault` says whether everything reached the file. */
  async close(): Promise<void> {
    this.#stopCutting();
    this.#isClosed = true;
    for (const bytes of this.#mcap.finish()) {
      this.disk.append(bytes);
      await this.disk.drained();
    }
    await this.disk.close();
  }

  #cut(): void {
    this.disk.append(this.#mcap.cut());
  }
}
