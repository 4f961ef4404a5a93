import { viewOf } from './frame-scanner';

export const SUM_BYTES = 2;

function sumOf(frame: Uint8Array): number {
  let sum = 0;
  for (let i = 0; i < frame.length - SUM_BYTES; i++) sum += frame[i];
  return sum & 0xffff;
}

/** Whether a frame ends in the little-endian sum of its other bytes, as Ping and PD0 frames do. */
export function endsInSum(frame: Uint8Array): boolean {
  return sumOf(frame) === viewOf(frame).getUint16(frame.length - SUM_BYTES, true);
}

/** Fills in that sum. */
export function sealWithSum(frame: Uint8Array): Uint8Array {
  viewOf(frame).setUint16(frame.length - SUM_BYTES, sumOf(frame), true);
  return frame;
}

export function xmodemCrc(bytes: Uint8Array): number {
  let crc = 0;
  for (const byte of bytes) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc;
}
