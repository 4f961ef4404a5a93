import type { Sample } from '../contract/samples';
import type { Channel, Message } from './channel';
import { FoxgloveMirrors } from './foxglove-mirrors';
import { SAMPLE_CHANNELS, type JsonKind } from './sample-schemas';
import { decodeVideo, FIRST_VIDEO_CHANNEL, VideoChannels } from './video-channels';
import { jsonSchemaOf } from './viewer-schema';

const KINDS = Object.keys(SAMPLE_CHANNELS) as JsonKind[];
const KIND_OF_CHANNEL = new Map(KINDS.map((kind) => [SAMPLE_CHANNELS[kind][0], kind]));
const CHANNEL_OF_KIND = Object.fromEntries(
  KINDS.map((kind): [JsonKind, Channel] => [
    kind,
    {
      id: SAMPLE_CHANNELS[kind][0],
      topic: `/${kind}`,
      encoding: 'json',
      schemaName: `forebay.${kind}`,
      schema: () => JSON.stringify(jsonSchemaOf(SAMPLE_CHANNELS[kind][1])),
    },
  ]),
);
const utf8 = new TextDecoder();

/** Turns one recording's samples into its messages. */
export class SampleEncoder {
  readonly #video = new VideoChannels();
  readonly #mirrors = new FoxgloveMirrors();

  encode(sample: Sample, timeNs: bigint): Message[] {
    if (sample.kind === 'video') return [this.#video.encode(sample, timeNs)];
    const own = { channel: CHANNEL_OF_KIND[sample.kind], data: Buffer.from(toJson(sample)) };
    const mirror = this.#mirrors.mirror(sample, timeNs);
    return mirror ? [own, mirror] : [own];
  }
}

/** Undefined for a channel that is only for other programs, or from a later Forebay. */
export function kindOnChannel(id: number): Sample['kind'] | undefined {
  return id >= FIRST_VIDEO_CHANNEL ? 'video' : KIND_OF_CHANNEL.get(id);
}

/** Throws if the message is not what its channel promises. */
export function decodeSample(
  kind: Sample['kind'],
  data: Uint8Array,
  timeS: number,
  timeNs: bigint,
): Sample {
  if (kind === 'video') return decodeVideo(data, timeS, timeNs);
  return SAMPLE_CHANNELS[kind][1].parse(JSON.parse(utf8.decode(data)));
}

/** JSON keeps every bit of a double, which is what makes a replay exact. */
function toJson(sample: Sample): string {
  if (sample.kind === 'sonar') return JSON.stringify({ ...sample, bins: base64(sample.bins) });
  if (sample.kind === 'raw') return JSON.stringify({ ...sample, bytes: base64(sample.bytes) });
  return JSON.stringify(sample);
}

function base64({ buffer, byteOffset, length }: Uint8Array): string {
  return Buffer.from(buffer, byteOffset, length).toString('base64');
}
