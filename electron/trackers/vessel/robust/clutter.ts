import type { Box } from '../../../contract/box';
import { areaOf, intersection, spanOf, wholeOf, type Size } from '../../../imaging/box';

/**
 * How rough a plane is about a box of whole pixels: its root mean square over strips on the four
 * sides. The roughest side is left out, since a pier, a wake or another vessel may lie there.
 */
export function clutterAbout(box: Box, plane: Uint8Array, size: Size): number {
  const gap = 2 + Math.round(0.1 * spanOf(box));
  const depth = 2 * gap + 6;
  const across = { x: box.x - gap, width: box.width + 2 * gap, height: depth };
  const down = { y: box.y - gap, width: depth, height: box.height + 2 * gap };
  const calmest = [
    { ...across, y: box.y - gap - depth },
    { ...across, y: box.y + box.height + gap },
    { ...down, x: box.x - gap - depth },
    { ...down, x: box.x + box.width + gap },
  ]
    .map((strip) => meanSquare(intersection(strip, wholeOf(size)), plane, size.width))
    .sort((a, b) => a - b)
    .slice(0, -1);
  return Math.sqrt(calmest.reduce((a, b) => a + b) / calmest.length);
}

function meanSquare(strip: Box, plane: Uint8Array, stride: number): number {
  let sum = 0;
  for (let y = strip.y; y < strip.y + strip.height; y++) {
    const start = y * stride + strip.x;
    for (let at = start; at < start + strip.width; at++) sum += plane[at] * plane[at];
  }
  return sum / Math.max(1, areaOf(strip));
}
