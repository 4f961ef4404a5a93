import { radians, separation, TURN_RAD } from '../../../../native-bridge/angles';
import type { RgbImage } from '../../../../native-bridge/video/frame';
import type { Light } from '../../../contract/conic';
import { TABLE_SIZE } from '../../../imaging/segmenter';

export const PRIMARY_LIGHTS: readonly Light[] = ['red', 'green', 'blue'].map((name, i) => ({
  name,
  hueRad: (i * TURN_RAD) / 3,
}));

/** A pixel whose channels differ by less than this is grey, whatever its hue. */
export const MIN_CHROMA = 40;
/** Chroma over brightness. The tint of a warm or cool white lamp stays under it. */
const MIN_PURITY = 0.33;
const HUE_TOLERANCE_RAD = radians(35);
const TEACHING_RADIUS_PX = 8;

export function hueOf(r: number, g: number, b: number): number {
  return Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);
}

export function chromaOf(r: number, g: number, b: number): number {
  return Math.max(r, g, b) - Math.min(r, g, b);
}

function isVivid(r: number, g: number, b: number): boolean {
  return chromaOf(r, g, b) >= Math.max(MIN_CHROMA, MIN_PURITY * Math.max(r, g, b));
}

/** The class of every colour: 0 for grey, 1 for the first light, and `otherwise` for no light's. */
export function colourTable(lights: readonly Light[], otherwise = 0): Uint8Array {
  return Uint8Array.from({ length: TABLE_SIZE }, (_, index) => {
    const level = (shift: number): number => 8 * ((index >> shift) & 31) + 3.5;
    const [r, g, b] = [level(10), level(5), level(0)];
    if (!isVivid(r, g, b)) return 0;
    const apart = lights.map(({ hueRad }) => separation(hueRad, hueOf(r, g, b)));
    const nearest = Math.min(...apart);
    return nearest <= HUE_TOLERANCE_RAD ? apart.indexOf(nearest) + 1 : otherwise;
  });
}

/** The hue of the vivid pixels about a point, if there are any. */
export function hueNear(image: RgbImage, xPx: number, yPx: number): number | undefined {
  const { rgb, width, height } = image;
  const span = (centre: number, size: number): [number, number] => [
    Math.max(0, Math.round(centre) - TEACHING_RADIUS_PX),
    Math.min(size - 1, Math.round(centre) + TEACHING_RADIUS_PX),
  ];
  const [[left, right], [top, bottom]] = [span(xPx, width), span(yPx, height)];
  let [red, green, blue] = [0, 0, 0];
  for (let y = top; y <= bottom; y++) {
    for (let x = left; x <= right; x++) {
      const [r, g, b] = rgb.subarray(3 * (y * width + x));
      if (isVivid(r, g, b)) [red, green, blue] = [red + r, green + g, blue + b];
    }
  }
  return red + green + blue > 0 ? hueOf(red, green, blue) : undefined;
}
