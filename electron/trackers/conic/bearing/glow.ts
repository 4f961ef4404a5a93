import type { RgbImage } from '../../../../native-bridge/video/frame';
import type { Mirror, Spot } from '../../../contract/conic';
import { clamp } from '../../../geometry/plane';
import { median } from '../../estimation/statistics';
import { chromaOf, hueOf } from './colours';
import type { Region } from '../../../imaging/segmenter';

export interface Glow extends Omit<Spot, 'light' | 'bearingRad' | 'sigmaRad'> {
  /** Of its place, along either axis. */
  readonly sigmaPx: number;
  /** Its length over its width. */
  readonly elongation: number;
}

interface Pixel {
  readonly x: number;
  readonly y: number;
  /** Where its channels begin. */
  readonly at: number;
}

/** Every channel of a burnt-out pixel is above this. */
const WHITE = 215;
const MARGIN_PX = 3;
/** Video keeps luma at full resolution, but a blue light has little: its own colour counts too. */
const LUMA = [0.299, 0.587, 0.114];
const COLOUR_WEIGHT = 0.5;
/** The room is read this many radii and pixels from the glow's middle, either way along a ray. */
const REACH = 1.15;
const BEYOND_PX = [1, 2, 3, 4, 5, 6];
/** The share of the peak under which a glow's skirt is more background than light. */
const SKIRT = 0.25;
/** What compression leaves, however clean the picture. */
const MIN_SIGMA_PX = 0.05;
/** From roughness to noise: compression smooths the one, and errs over whole blocks. */
const NOISE_GAIN = 3;
/** A larger region is sampled on a coarser grid. */
const MAX_SIDE_SAMPLES = 64;

/** Measures the light that a region of colour belongs to. Undefined if it does not shine. */
export function measureGlow(image: RgbImage, region: Region, mirror: Mirror): Glow | undefined {
  const { rgb } = image;
  const { pixels, areaEach } = pixelsAbout(region, image);
  const hueRad = hueOver(pixels, rgb);
  const [r, g, b] = LUMA.map(
    (luma, i) => luma + COLOUR_WEIGHT * Math.cos(hueRad - (2 * Math.PI * i) / 3),
  );
  const shine = (at: number): number => r * rgb[at] + g * rgb[at + 1] + b * rgb[at + 2];
  const room = roomBehind(region, mirror, image, shine);
  const excess = pixels.map((pixel) => shine(pixel.at) - room(pixel));
  const peak = Math.max(...excess);
  if (!(peak > 0)) return undefined;

  const weights = excess.map((value) => Math.max(0, value - SKIRT * peak));
  const total = weights.reduce((sum, weight) => sum + weight);
  const average = (of: (pixel: Pixel) => number): number =>
    pixels.reduce((sum, pixel, i) => sum + weights[i] * of(pixel), 0) / total;
  const [xPx, yPx] = [average(({ x }) => x), average(({ y }) => y)];
  const [xx, yy] = [average(({ x }) => (x - xPx) ** 2), average(({ y }) => (y - yPx) ** 2)];
  const xy = average(({ x, y }) => (x - xPx) * (y - yPx));
  const [spread, skew] = [(xx + yy) / 2 + 1 / 12, Math.hypot((xx - yy) / 2, xy)];

  const roughness = excess
    .slice(2)
    .map((next, i) => Math.abs(excess[i + 1] - (excess[i] + next) / 2));
  const noise = NOISE_GAIN * median(roughness);
  const lit = weights.filter((weight) => weight > 0).length;
  const isWhite = ({ at }: Pixel): boolean => Math.min(rgb[at], rgb[at + 1], rgb[at + 2]) > WHITE;
  const white = areaEach * pixels.filter(isWhite).length;
  return {
    xPx,
    yPx,
    // Noise over a disc of n pixels moves its barycentre by noise n / (total sqrt(4 pi)).
    sigmaPx: Math.hypot(MIN_SIGMA_PX, (noise * lit) / (total * Math.sqrt(4 * Math.PI))),
    diameterPx: 2 * Math.sqrt((region.area + white) / Math.PI),
    elongation: Math.sqrt((spread + skew) / (spread - skew)),
    hueRad,
    saturation: white / (white + region.area),
    contrast: peak,
  };
}

function pixelsAbout(region: Region, image: RgbImage): { pixels: Pixel[]; areaEach: number } {
  const { width, height } = image;
  const [left, top] = [region.left, region.top].map((edge) => Math.max(0, edge - MARGIN_PX));
  const right = Math.min(width - 1, region.right + MARGIN_PX);
  const bottom = Math.min(height - 1, region.bottom + MARGIN_PX);
  const stride = Math.ceil((Math.max(right - left, bottom - top) + 1) / MAX_SIDE_SAMPLES);
  const pixels: Pixel[] = [];
  for (let y = top; y <= bottom; y += stride) {
    for (let x = left; x <= right; x += stride) pixels.push({ x, y, at: 3 * (y * width + x) });
  }
  return { pixels, areaEach: stride ** 2 };
}

function hueOver(pixels: readonly Pixel[], rgb: Uint8Array): number {
  const sumOf = (channel: number): number =>
    pixels.reduce(
      (sum, { at }) => sum + rgb[at + channel] * chromaOf(rgb[at], rgb[at + 1], rgb[at + 2]) ** 2,
      0,
    );
  return hueOf(sumOf(0), sumOf(1), sumOf(2));
}

/**
 * What each pixel would show without the light. A cone draws the room out into rays, and a bright
 * ray beside a light would pull its bearing, so the room is read along the pixel's own ray.
 */
function roomBehind(
  { left, right, top, bottom, area }: Region,
  mirror: Mirror,
  { width, height }: RgbImage,
  shine: (at: number) => number,
): (pixel: Pixel) => number {
  const { xPx, yPx } = mirror;
  const middlePx = Math.hypot((left + right) / 2 - xPx, (top + bottom) / 2 - yPx);
  const reachPx = REACH * Math.sqrt(area / Math.PI);
  const radii = BEYOND_PX.flatMap((beyond) =>
    [-1, 1].map((way) => middlePx + way * (reachPx + beyond)),
  ).filter((radiusPx) => radiusPx > 0 && radiusPx < mirror.radiusPx - MARGIN_PX);
  return ({ x, y }) => {
    const perPx = 1 / Math.max(1, Math.hypot(x - xPx, y - yPx));
    let sum = 0;
    for (const radiusPx of radii) {
      const column = clamp(Math.round(xPx + (x - xPx) * radiusPx * perPx), 0, width - 1);
      const row = clamp(Math.round(yPx + (y - yPx) * radiusPx * perPx), 0, height - 1);
      sum += shine(3 * (row * width + column));
    }
    return sum / radii.length;
  };
}
