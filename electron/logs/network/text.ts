import { detectEncoding } from '../text/lines';

/** Camera names carry meaning and may have accents, so what is not UTF-8 is read as Windows text. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}
