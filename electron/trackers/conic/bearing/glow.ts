import type { RgbImage } from '../../../../native-bridge/video/frame';
import type { Spot } from '../../../contract/conic';
import { median } from '../../estimation/statistics';
import { chromaOf, hueOf } from './colours';
import type { Region } from './segmenter';

export interface Glow extends Omit<Spot, 'light' | 'bearingRad' | 'sigmaRad'> {
  /** Of its place, along either axis. */
  readonly sigmaPx: number;
  /** Its length over its width. */
  readonly elongation: number;
}

/** Every channel of a burnt-out pixel is above this. */
const WHITE = 215;
/** The surroundings are read this far outside the region, in its own radii. */
const SURROUND = 1.5;
const SURROUND_SAMPLES = 48;
/** The share of the peak under which a glow's skirt is more background than light. */
const SKIRT = 0.2;
/** What compression and uneven backgrounds leave, however clean the picture. */
const MIN_SIGMA_PX = 0.05;

/** Measures the light that a region of colour belongs to. Undefined if it does not shine. */
export function measureGlow(image: RgbImage, region: Region): Glow | undefined {
  const { rgb, width, height } = image;
  const { level, noise } = surroundings(image, region);
  const margin = 2;
  const [left, right] = [Math.max(0, region.left - margin), Math.min(width - 1, region.right + margin)];
  const [top, bottom] = [Math.max(0, region.top - margin), Math.min(height - 1, region.bottom + margin)];
  const eachPixel = (visit: (at: number, x: number, y: number) => void): void => {
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) visit(3 * (y * width + x), x, y);
    }
  };

  let [peak, white, red, green, blue] = [0, 0, 0, 0, 0];
  eachPixel((at) => {
    if (Math.min(rgb[at], rgb[at + 1], rgb[at + 2]) > WHITE) white += 1;
    const chroma = chromaOf(rgb[at], rgb[at + 1], rgb[at + 2]);
    red += chroma * rgb[at];
    green += chroma * rgb[at + 1];
    blue += chroma * rgb[at + 2];
    peak = Math.max(peak, brightness(rgb, at) - level);
  });
  if (peak <= 0) return undefined;

  let [count, sum, sx, sy, sxx, sxy, syy] = [0, 0, 0, 0, 0, 0, 0];
  eachPixel((at, x, y) => {
    const weight = brightness(rgb, at) - level - SKIRT * peak;
    if (weight <= 0) return;
    count += 1;
    sum += weight;
    sx += weight * x;
    sy += weight * y;
    sxx += weight * x * x;
    sxy += weight * x * y;
    syy += weight * y * y;
  });
  const [xPx, yPx] = [sx / sum, sy / sum];
  const [xx, xy, yy] = [sxx / sum - xPx ** 2, sxy / sum - xPx * yPx, syy / sum - yPx ** 2];
  const [spread, skew] = [(xx + yy) / 2 + 1 / 12, Math.hypot((xx - yy) / 2, xy)];
  return {
    xPx,
    yPx,
    // Noise on a disc of n pixels moves its barycentre by noise n / (sum sqrt(4 pi)).
    sigmaPx: Math.hypot(MIN_SIGMA_PX, (noise * count) / (sum * Math.sqrt(4 * Math.PI))),
    diameterPx: 2 * Math.sqrt((region.area + white) / Math.PI),
    elongation: Math.sqrt((spread + skew) / (spread - skew)),
    hueRad: hueOf(red, green, blue),
    saturation: white / (white + region.area),
    contrast: peak,
  };
}

/** Luma, which compressed video keeps at full resolution, as it does not keep colour. */
function brightness(rgb: Uint8Array, at: number): number {
  return 0.299 * rgb[at] + 0.587 * rgb[at + 1] + 0.114 * rgb[at + 2];
}

function surroundings(image: RgbImage, region: Region): { level: number; noise: number } {
  const { rgb, width, height } = image;
  const around = (least: number, most: number, size: number, towards: number): number => {
    const at = (least + most) / 2 + towards * ((SURROUND * (most - least)) / 2 + 3);
    return Math.min(size - 1, Math.max(0, Math.round(at)));
  };
  const ring = Array.from({ length: SURROUND_SAMPLES }, (_, i) => {
    const angleRad = (2 * Math.PI * i) / SURROUND_SAMPLES;
    const x = around(region.left, region.right, width, Math.cos(angleRad));
    const y = around(region.top, region.bottom, height, Math.sin(angleRad));
    return brightness(rgb, 3 * (y * width + x));
  });
  const level = median(ring);
  return { level, noise: 1.48 * median(ring.map((value) => Math.abs(value - level))) };
}
