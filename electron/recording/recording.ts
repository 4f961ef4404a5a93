import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Sample, SampleOf } from '../contract/samples';
import { describeFileError } from '../files/file-error';
import { readRange } from '../files/read-range';
import { diveTimeS } from './channel';
import { ChunkScanner, messagesIn, type Chunk } from './chunks';
import { isMcap, readLabel, type RecordingLabel } from './label';
import { decodeSample, kindOnChannel } from './sample-codec';

export interface ReadOptions<Kind extends Sample['kind']> {
  /** The rest are passed over without being decoded. */
  readonly wants: (kind: Sample['kind']) => kind is Kind;
  /** Reading starts at the chunk that holds this time, and so a little before it. */
  readonly fromS?: number;
  readonly onDamage?: (place: string, cause: string) => void;
}

export const only =
  <Kind extends Sample['kind']>(...kinds: Kind[]) =>
  (kind: Sample['kind']): kind is Kind =>
    (kinds as string[]).includes(kind);

const HEAD_BYTES = 4096;
const READ_BYTES = 1 << 18;

/** A dive's recording, whether it was closed, cut short or is still being written. */
export class Recording {
  private constructor(
    readonly path: string,
    readonly label: RecordingLabel,
    readonly sizeBytes: number,
  ) {}

  /** `name` is what messages call the file. */
  static async open(path: string, name = path): Promise<Recording> {
    try {
      const head = await readRange(path, 0, HEAD_BYTES);
      if (!isMcap(head)) throw new Error('it is not a Forebay recording');
      return new Recording(path, readLabel(head), (await stat(path)).size);
    } catch (error) {
      throw new Error(`${name}: ${describeFileError(error)}`, { cause: error });
    }
  }

  async durationS(): Promise<number> {
    for (let tailBytes = READ_BYTES; ; tailBytes *= 4) {
      const from = Math.max(0, this.sizeBytes - tailBytes);
      let last: Chunk | undefined;
      for await (const chunk of this.#chunks(from)) last = chunk;
      if (last) return this.#endS(last);
      if (from === 0) return 0;
    }
  }

  /** A batch a chunk, in the order recorded, each with how far through the file it is. */
  async *read<Kind extends Sample['kind']>(
    options: ReadOptions<Kind>,
  ): AsyncGenerator<{ samples: SampleOf<Kind>[]; progress: number }, void> {
    const { fromS = 0, onDamage } = options;
    const from = fromS > 0 ? await this.#offsetBefore(fromS) : 0;
    const onGap = (offset: number): void => onDamage?.(`byte ${from + offset}`, GAP);
    for await (const chunk of this.#chunks(from, onGap)) {
      if (this.#endS(chunk) < fromS) continue;
      const samples = samplesIn(chunk, this.label, options);
      yield { samples, progress: (from + chunk.offset + chunk.records.length) / this.sizeBytes };
    }
  }

  /** By bisection of the file itself, in which time never goes back. */
  async #offsetBefore(timeS: number): Promise<number> {
    let [low, high] = [0, this.sizeBytes];
    while (high - low > READ_BYTES) {
      const middle = Math.floor((low + high) / 2);
      const chunks = this.#chunks(middle);
      const { value: next } = await chunks.next();
      await chunks.return();
      if (next && this.#endS(next) < timeS) low = middle + next.offset;
      else high = middle;
    }
    return low;
  }

  async *#chunks(start: number, onGap?: (offset: number) => void): AsyncGenerator<Chunk, void> {
    const scanner = new ChunkScanner(onGap);
    const stream = createReadStream(this.path, {
      start,
      end: this.sizeBytes - 1,
      highWaterMark: READ_BYTES,
    });
    for await (const bytes of stream as AsyncIterable<Buffer>) yield* scanner.push(bytes);
    yield* scanner.finish();
  }

  #endS({ endNs }: Chunk): number {
    return diveTimeS(this.label.startedMs, endNs);
  }
}

export const GAP = 'part of the recording is unreadable';

export function samplesIn<Kind extends Sample['kind']>(
  chunk: Chunk,
  { startedMs }: RecordingLabel,
  { wants, onDamage }: ReadOptions<Kind>,
): SampleOf<Kind>[] {
  const samples: SampleOf<Kind>[] = [];
  for (const { channelId, publishNs, data } of messagesIn(chunk)) {
    const kind = kindOnChannel(channelId);
    if (kind === undefined || !wants(kind)) continue;
    const timeS = diveTimeS(startedMs, publishNs);
    try {
      samples.push(decodeSample(kind, data, timeS, publishNs) as SampleOf<Kind>);
    } catch {
      onDamage?.(`${timeS.toFixed(2)} s`, `a ${kind} message is malformed`);
    }
  }
  return samples;
}
