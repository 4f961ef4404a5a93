import type { VideoPacket } from '../../../electron/contract/video';
import { codecStringOf } from './codec-string';
import type { PictureSink } from './picture-sink';

/** The rest wait outside the decoder, where a key frame can still overtake them. */
const MOST_IN_DECODER = 4;
/** Twice what a seek brings. */
const MOST_KEPT = 600;
/** A pause this long is the end of a burst, not the gap between two pictures. */
const PAUSE_MS = 300;
/** Drawing costs as much as decoding: when this far behind, only one in so many is drawn. */
const RUSH_STRIDE = 15;
const DAMAGED = 'The video came damaged. Waiting for its next key frame.';

/** H.264 through WebCodecs. It is never further behind than the newest key frame. */
export class H264Stream {
  readonly codec = 'h264';
  readonly #sink: PictureSink;
  #decoder: VideoDecoder | undefined;
  #codecString: string | undefined;
  #acceleration: HardwareAcceleration = 'no-preference';
  /** The packets since the last key frame, of which the decoder has had the first `#fed`. */
  #packets: VideoPacket[] = [];
  #fed = 0;
  /** A packet's number, which serves as its time stamp in the decoder, is this plus its place. */
  #firstNumber = 0;
  #count = 0;
  readonly #timesS = new Map<number, number>();
  /** The highest number that has come out. Reordered pictures are timed by it, so time only rises. */
  #newest = -1;
  /** The last packet's time, in a stream whose packets say when their own pictures are due. */
  #dueS: number | undefined;
  /** The numbers of the pictures that a flush brought out before they were due. */
  readonly #early = new Set<number>();
  /** After a flush, the packets below this number are decoded again but not shown again. */
  #flushedCount = 0;
  #isFlushed = false;
  /** How many pictures have gone in and not come out. */
  #held = 0;
  #pause: number | undefined;

  constructor(sink: PictureSink) {
    this.#sink = sink;
  }

  push(packet: VideoPacket): void {
    if (packet.isKey) this.#beginAt(packet);
    if (!this.#decoder) return;
    if (this.#isFlushed) this.#resume();
    this.#packets.push(packet);
    if ((packet.shownS ?? this.#dueS) !== undefined) this.#dueS = packet.timeS;
    this.#timesS.set(this.#count, packet.shownS ?? packet.timeS);
    this.#timesS.delete(this.#count++ - 2 * MOST_KEPT);
    if (this.#packets.length > MOST_KEPT) this.#forgetFed();
    this.#feed();
  }

  close(): void {
    clearTimeout(this.#pause);
    if (this.#decoder?.state === 'configured') this.#decoder.close();
    this.#decoder = undefined;
    this.#held = 0;
    this.#packets = [];
    this.#fed = 0;
  }

  #beginAt({ bytes }: VideoPacket): void {
    const codec = codecStringOf(bytes);
    if (!codec) this.#fail(DAMAGED);
    else if (!this.#decoder || codec !== this.#codecString) this.#open(codec);
    this.#packets = [];
    this.#fed = 0;
    this.#firstNumber = this.#count;
    this.#early.clear();
  }

  #open(codec: string): void {
    this.close();
    if (!('VideoDecoder' in globalThis)) {
      this.#sink.onFault('This browser cannot show H.264 here. Use Chrome, on localhost or HTTPS.');
      return;
    }
    const decoder = new VideoDecoder({
      output: (frame) => {
        this.#show(frame);
      },
      error: ({ name }) => {
        if (decoder !== this.#decoder) return;
        // Graphics drivers refuse streams that software takes, and the other way about.
        this.#acceleration =
          this.#acceleration === 'no-preference' ? 'prefer-software' : 'no-preference';
        this.#fail(
          name === 'NotSupportedError'
            ? `This browser cannot decode this kind of H.264 (${codec}).`
            : DAMAGED,
        );
      },
    });
    decoder.addEventListener('dequeue', () => {
      this.#feed();
    });
    decoder.configure({
      codec,
      optimizeForLatency: true,
      hardwareAcceleration: this.#acceleration,
    });
    this.#decoder = decoder;
    this.#codecString = codec;
  }

  /** A flushed decoder takes only a key frame. */
  #resume(): void {
    this.#isFlushed = false;
    this.#fed = 0;
  }

  /** Keeps memory bounded when key frames are rare, or the decoder cannot keep up. */
  #forgetFed(): void {
    if (this.#fed === 0) {
      this.#fail('This computer cannot keep up with the video. Waiting for its next key frame.');
      return;
    }
    this.#packets.splice(0, this.#fed);
    this.#firstNumber += this.#fed;
    this.#fed = 0;
  }

  #feed(): void {
    const decoder = this.#decoder;
    if (decoder?.state !== 'configured') return;
    try {
      while (this.#fed < this.#packets.length && decoder.decodeQueueSize < MOST_IN_DECODER) {
        const { isKey, bytes } = this.#packets[this.#fed];
        const timestamp = this.#firstNumber + this.#fed++;
        decoder.decode(
          new EncodedVideoChunk({ type: isKey ? 'key' : 'delta', timestamp, data: bytes }),
        );
        this.#held++;
      }
    } catch {
      this.#fail(DAMAGED);
      return;
    }
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => {
      this.#flush(decoder);
    }, PAUSE_MS);
  }

  /** A stream that may reorder its pictures leaves the last few in the decoder until it is flushed. */
  #flush(decoder: VideoDecoder): void {
    const canResume = this.#packets.at(0)?.isKey && this.#fed === this.#packets.length;
    if (this.#held === 0 || !canResume || this.#isFlushed) return;
    this.#isFlushed = true;
    const count = this.#count;
    decoder.flush().then(
      () => (this.#flushedCount = count),
      // The decoder's error callback has reported it, unless it was closed on purpose.
      () => undefined,
    );
  }

  #show(frame: VideoFrame): void {
    this.#held--;
    this.#newest = Math.max(this.#newest, frame.timestamp);
    const timeS = this.#timesS.get(this.#dueS === undefined ? this.#newest : frame.timestamp);
    const isRepeat = frame.timestamp < this.#flushedCount && !this.#early.delete(frame.timestamp);
    const isEarly = (timeS ?? 0) > (this.#dueS ?? Infinity);
    if (isEarly) this.#early.add(frame.timestamp);
    const isRushing = this.#packets.length - this.#fed > RUSH_STRIDE;
    const isSkipped = isRushing && frame.timestamp % RUSH_STRIDE !== 0;
    if (timeS === undefined || isSkipped || isRepeat || isEarly) frame.close();
    else this.#sink.onPicture(frame, timeS);
  }

  #fail(advice: string): void {
    this.close();
    this.#sink.onFault(advice);
  }
}
