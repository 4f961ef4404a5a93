import { FrameScanner, type Framing } from '../../../native-bridge/links/frame-scanner';
import { Ping360Decoder, pingFraming } from '../../../native-bridge/sonar/ping/decoder';
import { SeaNetDecoder, type HeadMessage } from '../../../native-bridge/sonar/seanet/decoder';
import { beamOf } from '../../../native-bridge/sonar/seanet/head-data';
import { seaNetFraming } from '../../../native-bridge/sonar/seanet/packet';
import type { Reading } from '../../../native-bridge/readings';
import { assumedTimes, type LogFormat, type ParseContext, type Recogniser } from '../format';

const seaNetBytes: LogFormat = {
  id: 'seanet-bytes',
  title: 'raw SeaNet bytes',
  holds: 'sonar',
  lacks: ['time'],
  createParser(context) {
    const decoder = new SeaNetDecoder(brokenPacket(context));
    const stamp = assumedTimes(context.soundSpeedMps);
    const beams = (messages: HeadMessage[]): Reading[] =>
      messages.flatMap((message) =>
        message.kind === 'line' ? [stamp(beamOf(message.line, context.soundSpeedMps))] : [],
      );
    return { push: (bytes) => beams(decoder.push(bytes)), finish: () => beams(decoder.finish()) };
  },
};

const pingBytes: LogFormat = {
  id: 'ping-bytes',
  title: 'raw Ping bytes',
  holds: 'sonar',
  lacks: ['time'],
  createParser(context) {
    const decoder = new Ping360Decoder(context.soundSpeedMps, brokenPacket(context));
    const stamp = assumedTimes(context.soundSpeedMps);
    return {
      push: (bytes) => decoder.push(bytes).map(stamp),
      finish: () => decoder.finish().map(stamp),
    };
  },
};

/** A capture of the serial line may begin anywhere, so it is known by the frames that it holds. */
export const recogniseRawBytes: Recogniser = (head) => {
  const seaNet = framedBytes(head, seaNetFraming);
  const ping = framedBytes(head, pingFraming);
  if (seaNet === 0 && ping === 0) return undefined;
  return seaNet > ping ? seaNetBytes : pingBytes;
};

function framedBytes(head: Uint8Array, framing: Framing): number {
  const scanner = new FrameScanner(framing);
  const frames = [...scanner.push(head), ...scanner.finish()];
  return frames.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

function brokenPacket({ onDamage }: ParseContext): (offset: number) => void {
  return (offset) => {
    onDamage(`byte ${offset}`, 'a packet is cut short or corrupt');
  };
}
