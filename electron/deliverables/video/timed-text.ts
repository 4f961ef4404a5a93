/** MP4's own subtitles, "tx3g", as 3GPP TS 26.245 lays them out. */

const FONT = Buffer.from('Sans-Serif');
/** What players take for a tag, a style override, an escape or an entity. */
const MARKUP = /[<>{}\\]|&(?=#?\w+;)/g;
const TO_FULL_WIDTH = 0xfee0;

const u16 = (value: number): number[] => [value >> 8, value & 0xff];

/** White on black, at the middle of the picture's foot. */
export function timedTextHeader(heightPx: number): Buffer {
  const sizePx = Math.max(10, Math.min(255, Math.round(heightPx / 26)));
  const [flags, centred, atFoot, black] = [[0, 0, 0, 0], 1, 0xff, [0, 0, 0, 0xff]];
  const box = [0, 0, 0, 0].flatMap(u16);
  const style = [...u16(0), ...u16(0), ...u16(1), 0, sizePx, 0xff, 0xff, 0xff, 0xff];
  const fonts = [...Buffer.from('ftab'), ...u16(1), ...u16(1), FONT.length, ...FONT];
  const fontsLength = [0, 0, ...u16(4 + fonts.length)];
  return Buffer.from([flags, centred, atFoot, black, box, style, fontsLength, fonts].flat());
}

/**
 * The format has no markup and so no escape, yet players read markup in it. What they would obey
 * is therefore given in its full-width form, which looks much the same.
 */
export function timedTextSample(lines: readonly string[]): Buffer {
  const text = lines
    .join('\n')
    .replace(MARKUP, (sign) => String.fromCharCode(sign.charCodeAt(0) + TO_FULL_WIDTH));
  return Buffer.concat([Buffer.from(u16(Buffer.byteLength(text))), Buffer.from(text)]);
}
