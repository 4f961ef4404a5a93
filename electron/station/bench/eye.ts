import type { Frame } from '../../../native-bridge/video/frame';
import { encodeJpeg } from '../../../native-bridge/video/images';
import type { VideoPacket } from '../../../native-bridge/video/packet';
import { PacketDecoder } from '../../../native-bridge/video/packet-decoder';
import type { Sensor } from '../../contract/bench';
import type { Sighting } from '../../contract/conic';
import { LiveTracker } from '../../workers/live';
import type { WorkerPool } from '../../workers/pool';

export interface EyeOptions {
  readonly pool: WorkerPool;
  /** Called before the frame is looked at. */
  readonly onFrame: (frame: Frame) => void;
  readonly onSighting: (sighting: Sighting) => void;
  readonly onHealth: (fault?: string) => void;
}

/** Beyond this many packets undecoded, the rest are dropped up to the next key frame. */
const MAX_BACKLOG = 10;

/** From a camera's packets to sightings, by way of the bearing tracker in the pool. */
export class Eye {
  /** The latest. */
  frame?: Frame;
  readonly #options: EyeOptions;
  readonly #decoder = new PacketDecoder();
  #packet?: VideoPacket;
  #tracker?: LiveTracker<'bearing'>;
  #decoding = Promise.resolve();
  #backlog = 0;
  #isSkipping = false;
  /** The tracker answers one frame before it is given the next, so it never falls behind. */
  #looking?: Promise<void>;

  constructor(options: EyeOptions) {
    this.#options = options;
  }

  configure({ mirror, lights, isMirrored }: Sensor): void {
    const { pool, onSighting, onHealth } = this.#options;
    this.#tracker?.close();
    this.#tracker = new LiveTracker({
      pool,
      tracker: 'bearing',
      options: {
        lights,
        mirror: mirror ?? undefined,
        isMirrored: isMirrored ?? false,
        isTeaching: true,
      },
      maxWaiting: 1,
      onOutput: onSighting,
      onHealth,
    });
  }

  take(packet: VideoPacket): void {
    this.#isSkipping = this.#backlog >= MAX_BACKLOG || (this.#isSkipping && !packet.isKey);
    if (this.#isSkipping) return;
    this.#backlog += 1;
    this.#decoding = this.#decoding
      .then(() => this.#decode(packet))
      .catch((error: unknown) => {
        this.#options.onHealth(
          `The mirror's picture cannot be decoded: ${(error as Error).message}`,
        );
      })
      .finally(() => (this.#backlog -= 1));
  }

  /** The latest frame as a JPEG, which stands alone as a frame of H.264 does not. */
  async picture(): Promise<VideoPacket | null> {
    const [packet, frame] = [this.#packet, this.frame];
    if (!packet || !frame) return null;
    if (packet.codec === 'jpeg') return packet;
    const bytes = await encodeJpeg(frame.rgb, frame.width, frame.height);
    return { ...packet, codec: 'jpeg', isKey: true, bytes };
  }

  /** Resolves once every packet so far has given its sighting. */
  async settled(): Promise<void> {
    await this.#decoding;
    await this.#looking;
  }

  async close(): Promise<void> {
    await this.#decoding;
    this.#tracker?.close();
    this.#decoder.flush();
  }

  async #decode(packet: VideoPacket): Promise<void> {
    const frame = (await this.#decoder.decode(packet)).at(-1);
    if (!frame) return;
    [this.#packet, this.frame] = [packet, frame];
    this.#options.onFrame(frame);
    if (this.#looking) return;
    this.#tracker?.push(frame);
    this.#looking = this.#tracker?.settled().finally(() => (this.#looking = undefined));
  }
}
