import { detectEncoding } from '../text/lines';

const HEADER_BYTES = 4096;

/** The top of a file as text. Girona's logger puts its settings there, in `%` comments. */
export function headerOf(head: Uint8Array): string {
  return new TextDecoder(detectEncoding(head)).decode(head.subarray(0, HEADER_BYTES));
}
