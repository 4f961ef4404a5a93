import { viewOf } from '../../native-bridge/links/frame-scanner';
import { frameIdOf, timeOfFrame, type VideoPacket } from '../../native-bridge/video/packet';
import { timestampOf, type Channel, type Message } from './channel';

/** Each camera takes the next id from here. Its messages name it, so no table is needed. */
export const FIRST_VIDEO_CHANNEL = 1000;

/** Foxglove's CompressedVideo and CompressedImage, in ROS 1 form because JSON would inflate them. */
const SCHEMA = 'time timestamp\nstring frame_id\nuint8[] data\nstring format\n';
const SCHEMA_NAMES = { h264: 'CompressedVideo', jpeg: 'CompressedImage' } as const;
const Nal = { slice: 1, keySlice: 5 } as const;

export class VideoChannels {
  readonly #channels = new Map<string, Channel>();

  /** The message's own time stamp is that of its picture. */
  encode({ camera, codec, bytes, timeS, shownS = timeS }: VideoPacket, timeNs: bigint): Message {
    const topic = `/camera/${camera}/${codec}`;
    const channel = this.#channels.get(topic) ?? {
      id: FIRST_VIDEO_CHANNEL + this.#channels.size,
      topic,
      encoding: 'ros1',
      schemaName: `foxglove_msgs/${SCHEMA_NAMES[codec]}`,
      schema: () => SCHEMA,
    };
    this.#channels.set(topic, channel);

    const { sec, nsec } = timestampOf(timeNs + BigInt(Math.round(1e9 * (shownS - timeS))));
    const fields = [Buffer.from(camera), bytes, Buffer.from(codec)];
    const parts = fields.flatMap((field) => [u32(field.length), field]);
    return { channel, data: Buffer.concat([u32(sec), u32(nsec), ...parts]) };
  }
}

/** Throws if the message is cut short, or of another codec. */
export function decodeVideo(data: Uint8Array, timeS: number, timeNs: bigint): VideoPacket {
  let at = 8;
  const field = (): Uint8Array => {
    const start = at + 4;
    at = start + viewOf(data).getUint32(at, true);
    return data.subarray(start, at);
  };
  const text = (): string => new TextDecoder().decode(field());
  const [camera, bytes, codec] = [text(), field().slice(), text()];
  if (codec !== 'h264' && codec !== 'jpeg') throw new Error(`the video format is ${codec}`);
  const [sec, nsec] = [0, 4].map((offset) => viewOf(data).getUint32(offset, true));
  const own = timestampOf(timeNs);
  const laterNs = 1e9 * (sec - own.sec) + nsec - own.nsec;
  return {
    kind: 'video',
    timeS,
    camera,
    codec,
    isKey: codec === 'jpeg' || isKeyFrame(bytes),
    bytes,
    ...(laterNs !== 0 && { shownS: timeOfFrame(frameIdOf({ timeS }) + laterNs) }),
  };
}

/** By the type of the first slice. */
function isKeyFrame(annexB: Uint8Array): boolean {
  for (let i = 3; i < annexB.length; i++) {
    if (annexB[i - 1] !== 1 || annexB[i - 2] !== 0 || annexB[i - 3] !== 0) continue;
    const type = annexB[i] & 0x1f;
    if (type === Nal.slice || type === Nal.keySlice) return type === Nal.keySlice;
  }
  return false;
}

function u32(value: number): Buffer {
  const bytes = Buffer.allocUnsafe(4);
  bytes.writeUInt32LE(value);
  return bytes;
}
