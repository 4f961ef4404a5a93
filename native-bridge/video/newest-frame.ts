import type { Frame } from './frame';
import type { VideoPacket } from './packet';
import type { PacketDecoder } from './packet-decoder';

/** Decodes no more of the packets than the last picture among them needs. */
export async function newestFrame(
  decoder: PacketDecoder,
  packets: readonly VideoPacket[],
): Promise<Frame | undefined> {
  const lastKey = packets.findLastIndex(({ isKey }) => isKey);
  let newest: Frame | undefined;
  for (const packet of packets.slice(Math.max(0, lastKey)))
    newest = (await decoder.decode(packet)).at(-1) ?? newest;
  return newest;
}
