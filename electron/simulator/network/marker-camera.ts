import type { RgbImage } from '../../../native-bridge/video/frame';
import type { NetworkCamera } from '../../contract/network';
import { cameraCentre, pixelOf, rayThrough } from '../../geometry/placed-camera';
import { TURN_RAD } from '../../geometry/plane';
import { cross, minus, norm, plus, unit, type Vector3 } from '../../geometry/space';

type Colour = readonly [number, number, number];

const WATER: Colour = [38, 84, 98];
const SKY: Colour = [160, 185, 210];
const BUOY: Colour = [240, 100, 20];
const MARK = { rim: [15, 15, 15], centre: [235, 235, 235] } as const;
export const BUOY_RADIUS_M = 0.25;
const MARK_RADIUS_M = 0.2;
/** Of a ball in the corner of a wide picture, against one in the middle. */
const MOST_STRETCH = 4;

/** Two trains of ripples that cross: cycles a metre along north and east, and a second. */
const RIPPLES = [
  { north: 0.9, east: 0.45, hz: 0.9 },
  { north: -0.35, east: 0.5, hz: 0.55 },
];
/** How much of the sky's colour a ripple's face adds or takes away. */
const GLINT = 0.07;
const PHASES = 256;
const SINES = Float32Array.from({ length: PHASES }, (_, i) => Math.sin((TURN_RAD * i) / PHASES));
/** Clouds pass: the light swings by this share, over this long. */
const LIGHT = { swing: 0.2, periodS: 90 };

/** What one fixed camera sees of the water at z = 0, of a buoy on it, and of surveyed marks. */
export class MarkerCamera {
  readonly #camera: NetworkCamera;
  readonly #marks: readonly Vector3[];
  readonly #centreM: Vector3;
  /** For each pixel: its ray, each ripple's phase where that meets the water, and the sky's share. */
  readonly #rays: Float32Array;
  readonly #phases: Uint8Array;
  readonly #skyShares: Float32Array;

  constructor(camera: NetworkCamera, surveyedPoints: readonly Vector3[] = []) {
    const { widthPx, heightPx } = camera.size;
    this.#camera = camera;
    this.#marks = surveyedPoints;
    this.#centreM = cameraCentre(camera);
    this.#rays = new Float32Array(3 * widthPx * heightPx);
    this.#phases = new Uint8Array(2 * widthPx * heightPx);
    this.#skyShares = new Float32Array(widthPx * heightPx).fill(1);
    for (let pixel = 0; pixel < widthPx * heightPx; pixel++) {
      const ray = rayThrough(camera, { xPx: pixel % widthPx, yPx: Math.floor(pixel / widthPx) });
      this.#rays.set(ray, 3 * pixel);
      const rangeM = -this.#centreM[2] / ray[2];
      if (!(rangeM > 0 && rangeM < Infinity)) continue;
      const [xM, yM] = plus(this.#centreM, ray, rangeM);
      this.#phases.set(
        RIPPLES.map(({ north, east }) => PHASES * (north * xM + east * yM)),
        2 * pixel,
      );
      // Water mirrors more of the sky the more it is grazed.
      this.#skyShares[pixel] = 0.1 + 0.7 * (1 - Math.abs(ray[2])) ** 3;
    }
  }

  /** Without a buoy, the water is empty. */
  render(timeS: number, buoyM?: Vector3): RgbImage {
    const { widthPx: width, heightPx: height } = this.#camera.size;
    const light = 1 + LIGHT.swing * Math.sin((TURN_RAD * timeS) / LIGHT.periodS);
    const rgb = new Uint8ClampedArray(3 * width * height);
    this.#paintWater(rgb, timeS, light);
    const lit = (colour: Colour): number[] => colour.map((value) => light * value);
    for (const mark of this.#marks) {
      this.#paintBall(rgb, mark, MARK_RADIUS_M, lit(MARK.rim));
      this.#paintBall(rgb, mark, MARK_RADIUS_M / 2, lit(MARK.centre));
    }
    if (buoyM) this.#paintBall(rgb, buoyM, BUOY_RADIUS_M, lit(BUOY));
    return { width, height, rgb: new Uint8Array(rgb.buffer) };
  }

  #paintWater(rgb: Uint8ClampedArray, timeS: number, light: number): void {
    const [phases, skyShares] = [this.#phases, this.#skyShares];
    const [first, second] = RIPPLES.map(({ hz }) => Math.round(PHASES * ((hz * timeS) % 1)));
    const [r, g, b] = WATER.map((value) => light * value);
    const [dr, dg, db] = SKY.map((value, i) => light * (value - WATER[i]));
    for (let pixel = 0; pixel < skyShares.length; pixel++) {
      const slope =
        SINES[(phases[2 * pixel] + first) & (PHASES - 1)] +
        SINES[(phases[2 * pixel + 1] + second) & (PHASES - 1)];
      const share = skyShares[pixel] === 1 ? 1 : skyShares[pixel] + GLINT * slope;
      rgb[3 * pixel] = r + share * dr;
      rgb[3 * pixel + 1] = g + share * dg;
      rgb[3 * pixel + 2] = b + share * db;
    }
  }

  /** Traced ray by ray, so that it stretches towards the corners as a real ball does. */
  #paintBall(
    rgb: Uint8ClampedArray,
    ballM: Vector3,
    radiusM: number,
    colour: readonly number[],
  ): void {
    const { size, intrinsics } = this.#camera;
    const middle = pixelOf(this.#camera, ballM);
    if (!middle) return;
    const offset = minus(ballM, this.#centreM);
    const towards = unit(offset);
    const radiusPx = (intrinsics.fxPx * radiusM) / norm(offset);
    const reachPx = MOST_STRETCH * (radiusPx + 1);
    const span = (centrePx: number, count: number): number[] => [
      Math.max(0, Math.floor(centrePx - reachPx)),
      Math.min(count - 1, centrePx + reachPx),
    ];
    const [[left, right], [top, bottom]] = [
      span(middle.xPx, size.widthPx),
      span(middle.yPx, size.heightPx),
    ];
    const rays = this.#rays;
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const at = 3 * (y * size.widthPx + x);
        const offPx =
          intrinsics.fxPx * norm(cross([rays[at], rays[at + 1], rays[at + 2]], towards));
        const cover = Math.min(1, radiusPx + 0.5 - offPx);
        if (cover > 0) colour.forEach((value, i) => (rgb[at + i] += cover * (value - rgb[at + i])));
      }
    }
  }
}
