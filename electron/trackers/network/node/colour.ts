import { radians } from '../../../geometry/plane';

/** A range of colour in hue, saturation and intensity, which holds as the light changes. */
export interface MarkerColour {
  /** From red, through green at a third of a turn. */
  readonly hueRad: number;
  /** To either side, and under a quarter of a turn. */
  readonly hueSpreadRad: number;
  /** From 0 to 1. */
  readonly leastSaturation: number;
  readonly leastIntensity: number;
}

export const ORANGE: MarkerColour = {
  hueRad: radians(20),
  hueSpreadRad: radians(22),
  leastSaturation: 0.35,
  leastIntensity: 0.12,
};

export type ColourTest = (rgb: Uint8Array, pixel: number) => boolean;

/** Hue is the angle of the chroma, so a dot product tests it with no arc cosine for each pixel. */
export function colourTest(colour: MarkerColour): ColourTest {
  const [cos, sin] = [Math.cos(colour.hueRad), Math.sin(colour.hueRad)];
  const leastCos2 = Math.cos(colour.hueSpreadRad) ** 2;
  const leastTotal = 3 * 255 * colour.leastIntensity;
  const mostGrey = (1 - colour.leastSaturation) / 3;
  return (rgb, pixel) => {
    const r = rgb[3 * pixel];
    const g = rgb[3 * pixel + 1];
    const b = rgb[3 * pixel + 2];
    const alpha = r - (g + b) / 2;
    const beta = (Math.sqrt(3) / 2) * (g - b);
    const along = alpha * cos + beta * sin;
    if (along <= 0 || along * along < leastCos2 * (alpha * alpha + beta * beta)) return false;
    return r + g + b >= leastTotal && Math.min(r, g, b) <= mostGrey * (r + g + b);
  };
}
