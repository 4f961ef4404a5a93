import { rm } from 'node:fs/promises';
import { every, type Cancel, type Clock } from '../../native-bridge/clock';
import type { Sample } from '../contract/samples';
import { readRange } from '../files/read-range';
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
const COPY_BYTES = 1 << 20;

/** Writes a dive to one MCAP file, which is readable at every moment. It never throws or waits. */
export class Recorder {
  readonly path: string;
  readonly disk: DiskQueue;
  lostSamples = 0;
  readonly #options: RecorderOptions;
  readonly #samples = new SampleEncoder();
  readonly #mcap = new McapEncoder();
  readonly #heading: Uint8Array;
  readonly #stopCutting: Cancel;
  #isClosed = false;

  constructor(options: RecorderOptions) {
    const { path, label, clock, create = createFile } = (this.#options = options);
    this.path = path;
    this.disk = new DiskQueue(() => create(path));
    this.#heading = this.#mcap.begin(label);
    this.disk.append(this.#heading);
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

  /** Offers the disk all that has been recorded so far, and waits for its answer. */
  flush(): Promise<void> {
    if (!this.#isClosed) this.#cut();
    return this.disk.drained();
  }

  /** Afterwards, `disk.fault` says whether everything reached the file. What did not is kept. */
  async close(): Promise<void> {
    this.#stopCutting();
    this.#isClosed = true;
    for (const bytes of this.#mcap.finish()) {
      this.disk.append(bytes);
      await this.disk.drained();
    }
    await this.disk.close();
  }

  /**
   * Writes a closed recording to a new file: what its own file has, and then what the disk refused.
   * False if some of the former could not be read. The chunks that there are can be read without it.
   */
  async copyTo(path: string): Promise<boolean> {
    const { writtenBytes, queued } = this.disk;
    const file = await createFile(path);
    try {
      let copied = 0;
      while (copied < writtenBytes) {
        const length = Math.min(COPY_BYTES, writtenBytes - copied);
        const bytes = await readRange(this.path, copied, length).catch(() => new Uint8Array(0));
        if (bytes.length === 0) break;
        await file.appendFile(bytes);
        copied += bytes.length;
      }
      if (copied < writtenBytes) await file.appendFile(this.#heading.subarray(copied));
      for (const bytes of queued) await file.appendFile(bytes);
      await file.sync();
      return copied === writtenBytes;
    } catch (error) {
      await rm(path, { force: true });
      throw error;
    } finally {
      await file.close();
    }
  }

  #cut(): void {
    this.disk.append(this.#mcap.cut());
  }
}
