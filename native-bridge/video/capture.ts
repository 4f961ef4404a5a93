import type { Packet } from 'node-av/lib';
import { setTimeout as sleep } from 'node:timers/promises';
import type { FfmpegSource } from './ffmpeg/addresses';
import { Decoder } from './ffmpeg/decoder';
import { H264Encoder } from './ffmpeg/h264-encoder';
import { Input } from './ffmpeg/input';
import { AccessUnits } from './h264';
import type { EncodedFrame } from './messages';

/** A longer step in a file's times is a cut, and to wait it out would look like a dead camera. */
const LONGEST_STEP_S = 2;
/** After a stall, a file goes on from where it was instead of racing to catch up. */
const MOST_BEHIND_S = 0.25;

/** Turns packets into pictures; `null` asks for any still held. */
interface Repacker {
  repack(packet: Packet | null): Iterable<EncodedFrame>;
  close?(): void;
}

/** Reads a source until it fails. A file is played at its own pace, over and over. */
export async function capture(
  source: FfmpegSource,
  onPicture: (picture: EncodedFrame) => void,
): Promise<never> {
  const pace = pacer();
  for (;;) {
    const input = await Input.open(source);
    const repacker = repackerFor(input);
    let keyFrames = 0;
    const deliver = (packet: Packet | null): void => {
      for (const picture of repacker.repack(packet)) {
        if (picture.isKey) keyFrames++;
        if (keyFrames > 0) onPicture(picture);
      }
    };
    let lastS = NaN;
    for await (const packet of input.packets()) {
      const timeS = input.secondsOf(packet.dts) ?? NaN;
      if (source.kind === 'file') await pace(timeS > lastS ? timeS - lastS : input.periodS);
      lastS = timeS;
      deliver(packet);
    }
    deliver(null);
    if (source.kind !== 'file') throw new Error('the stream has ended');
    if (keyFrames === 0) throw new Error('it holds no picture that can be decoded');
    repacker.close?.();
    await input.close();
  }
}

function pacer(): (stepS: number) => Promise<void> {
  let dueS: number | undefined;
  return (stepS) => {
    const nowS = performance.now() / 1000;
    dueS =
      dueS === undefined
        ? nowS
        : Math.max(dueS + Math.min(stepS, LONGEST_STEP_S), nowS - MOST_BEHIND_S);
    return sleep(Math.max(0, dueS - nowS) * 1000);
  };
}

function repackerFor({ av, stream: { codecpar }, periodS }: Input): Repacker {
  if (codecpar.codecId === av.AV_CODEC_ID_H264) {
    const units = new AccessUnits(codecpar.extradata);
    return passThrough((bytes) => units.fromPacket(bytes));
  }
  if (codecpar.codecId === av.AV_CODEC_ID_MJPEG) {
    return passThrough((bytes) => ({ codec: 'jpeg', isKey: true, bytes }));
  }
  const decoder = new Decoder(av, codecpar);
  const encoder = new H264Encoder(av, periodS);
  return {
    *repack(packet) {
      for (const frame of decoder.decode(packet)) yield* encoder.encode(frame);
    },
    close() {
      encoder.close();
      decoder.close();
    },
  };
}

function passThrough(pictureOf: (bytes: Buffer) => EncodedFrame | undefined): Repacker {
  return {
    *repack(packet) {
      const bytes = packet?.data;
      const picture = bytes && pictureOf(bytes);
      if (picture) yield picture;
    },
  };
}
