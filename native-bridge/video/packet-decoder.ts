import type { Frame as FfmpegFrame } from 'node-av/lib';
import { Converter } from './ffmpeg/converter';
import { Decoder } from './ffmpeg/decoder';
import { decodeUnit } from './ffmpeg/h264-decoder';
import { loadFfmpeg, type Ffmpeg } from './ffmpeg/library';
import { decodeImage, type Frame } from './images';
import { shownTimeOf, type VideoPacket } from './packet';
import { checkStatedSize } from './stated-size';

/** The most pictures that H.264 lets a decoder hold back. */
const MOST_REORDERED = 16;

interface Session {
  readonly av: Ffmpeg;
  readonly decoder: Decoder;
  readonly converter: Converter;
  /** The packets that have gone in and not yet come out. */
  pending: { readonly tag: number; readonly timeS: number }[];
  /** Whether packets say when their own pictures are shown. */
  isTimed?: boolean;
}

/**
 * One camera's packets as pixels. A damaged packet, or one before the first key frame, gives no
 * frame, and one over the size limit is an error. Only H.264 loads FFmpeg. Each call must finish
 * before the next is made.
 */
export class PacketDecoder {
  #session: Session | undefined;
  #packets = 0;
  #frames = 0;
  #timeS = 0;

  async decode(packet: VideoPacket): Promise<Frame[]> {
    const { codec, isKey, bytes } = packet;
    const timeS = shownTimeOf(packet);
    if (codec === 'jpeg') {
      checkStatedSize({ codec, bytes });
      const held = this.flush();
      const image = await decodeImage(bytes).catch(() => undefined);
      return image ? [...held, { index: this.#frames++, timeS, ...image }] : held;
    }
    if (!this.#session) {
      if (!isKey) return [];
      const av = await loadFfmpeg();
      this.#session = { av, decoder: new Decoder(av), converter: new Converter(av), pending: [] };
    }
    const session = this.#session;
    const tag = this.#packets++;
    if (packet.shownS !== undefined) session.isTimed = true;
    session.pending = [...session.pending.slice(-2 * MOST_REORDERED), { tag, timeS }];
    const frames = decodeUnit(session.av, session.decoder, bytes, tag);
    return Array.from(frames, (frame) => this.#frameOf(session, frame));
  }

  /** Gives the frames still held and frees the decoder, which starts again at a key frame. */
  flush(): Frame[] {
    const session = this.#session;
    if (!session) return [];
    this.#session = undefined;
    const frames = Array.from(session.decoder.decode(null), (frame) =>
      this.#frameOf(session, frame),
    );
    session.decoder.close();
    session.converter.close();
    return frames;
  }

  #frameOf(session: Session, frame: FfmpegFrame): Frame {
    this.#timeS = takeTime(session, Number(frame.pts)) ?? this.#timeS;
    return { index: this.#frames++, timeS: this.#timeS, ...session.converter.toRgb(frame) };
  }
}

/** Live packets are timed as they arrive, so reordered frames take those times in turn. */
function takeTime({ decoder, pending, isTimed }: Session, tag: number): number | undefined {
  if (isTimed) return pending.find((each) => each.tag === tag)?.timeS;
  const oldestTag = tag - (decoder.isReordering ? MOST_REORDERED : 0);
  while (pending.length > 1 && pending[0].tag < oldestTag) pending.shift();
  return pending.shift()?.timeS;
}
