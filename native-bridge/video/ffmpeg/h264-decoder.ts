import type { Frame } from 'node-av/lib';
import type { RgbImage } from '../images';
import { checkStatedSize } from '../stated-size';
import { Converter } from './converter';
import { Decoder } from './decoder';
import { loadFfmpeg, type Ffmpeg } from './library';

/** One access unit into a decoder. Its frame will carry the tag as its time stamp. */
export function* decodeUnit(
  av: Ffmpeg,
  decoder: Decoder,
  unit: Uint8Array,
  tag = 0,
): Generator<Frame> {
  // An empty packet would be taken for the end of the stream.
  if (unit.length === 0) return;
  checkStatedSize({ codec: 'h264', bytes: unit });
  const packet = new av.Packet();
  packet.alloc();
  try {
    packet.data = Buffer.from(unit.buffer, unit.byteOffset, unit.length);
    packet.pts = BigInt(tag);
    yield* decoder.decode(packet);
  } finally {
    packet.free();
  }
}

/** The last that the units show, going no further than the picture of the one numbered `until`. */
export async function lastPictureOf(
  units: readonly Uint8Array[],
  until?: number,
): Promise<RgbImage> {
  const av = await loadFfmpeg();
  const decoder = new Decoder(av);
  const converter = new Converter(av);
  const last = new av.Frame();
  last.alloc();
  try {
    const steps = [
      ...units.map((unit, i) => decodeUnit(av, decoder, unit, i)),
      decoder.decode(null),
    ];
    for (const frames of steps) {
      for (const frame of frames) {
        if (Number(frame.pts) === until) return converter.toRgb(frame);
        last.unref();
        last.ref(frame);
      }
    }
    if (last.width === 0) throw new Error('the video is too damaged to decode');
    return converter.toRgb(last);
  } finally {
    last.free();
    converter.close();
    decoder.close();
  }
}
