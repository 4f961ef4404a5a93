import { xmodemCrc } from '../../links/checksum';
import { concatenate } from '../../links/frame-scanner';

export const DEFAULT_ADDRESS = 0x80;

/** Only reads: nothing here can turn a motor. M1 is taken to be the left wheel. */
export const Command = { readLeft: 16, readRight: 17, readVersion: 21, readBoth: 78 } as const;

/** Old firmware ends its replies with a 7-bit sum. */
export type Check = 'crc' | 'sum';

/** The check covers the request too, though the reply does not repeat it. */
export function encodeReply(request: Uint8Array, data: Uint8Array, check: Check): Uint8Array {
  const covered = concatenate([request, data]);
  if (check === 'sum') return Uint8Array.of(...data, covered.reduce((a, b) => a + b) & 0x7f);
  const crc = xmodemCrc(covered);
  return Uint8Array.of(...data, crc >> 8, crc & 0xff);
}

/** The data in a reply. */
export function decodeReply(
  request: Uint8Array,
  reply: Uint8Array,
  dataBytes: number,
  check: Check,
): Uint8Array | 'incomplete' | 'garbled' {
  if (reply.length <= dataBytes) return 'incomplete';
  const data = reply.subarray(0, dataBytes);
  const expected = encodeReply(request, data, check);
  if (reply.some((byte, i) => byte !== expected[i])) return 'garbled';
  return reply.length < expected.length ? 'incomplete' : data;
}
