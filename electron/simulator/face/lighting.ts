import type { Colour } from './patch';
import type { RayHit } from './scenery';

/** A pixel is its material's colour times the gain, plus the veil of light scattered back. */
export interface Light {
  readonly gain: Colour;
  readonly veil: Colour;
}

/** Of pixel values, which are gamma-coded, and there and back. Fresh water passes green best. */
const ATTENUATION_PER_M: Colour = [0.33, 0.2, 0.225];
const WATER_COLOUR: Colour = [20, 76, 78];
const VEIL_PER_M = 0.27;
const DAYLIGHT = { strength: 0.5, fadePerM: 0.2 } as const;
const LAMP = { strength: 2.9, softeningM: 0.7 } as const;
/** The camera turns its gain down at close range, and has only so much to add in the dark. */
const EXPOSURE = { target: 0.8, most: 1.45 } as const;

export interface LightPath {
  readonly hit: RayHit;
  /** Between the ray and the optical axis, along which the lamps point. */
  readonly cosOffAxis: number;
  readonly eyeDepthM: number;
  /** The ray's downward part. */
  readonly sinDip: number;
}

export function lightOn(
  { hit, cosOffAxis, eyeDepthM, sinDip }: LightPath,
  lights: number,
  exposure: number,
): Light {
  const { rangeM, cosIncidence, surface } = hit;
  const beam = lights * cosOffAxis ** 2;
  // The inverse square, gamma-coded, is close to the plain inverse.
  const lamp = (LAMP.strength * beam * (0.55 + 0.45 * cosIncidence)) / (rangeM + LAMP.softeningM);
  const daylight = daylightAt(eyeDepthM + rangeM * sinDip);
  const lit = surface.material === 'water' ? 0 : exposure * surface.openness * (lamp + daylight);
  const glow = 0.15 + 0.55 * beam + 1.7 * daylightAt(eyeDepthM + Math.min(rangeM, 4) * sinDip);
  const haze = exposure * glow * (1 - Math.exp(-VEIL_PER_M * rangeM));
  return {
    gain: [
      lit * Math.exp(-ATTENUATION_PER_M[0] * rangeM),
      lit * Math.exp(-ATTENUATION_PER_M[1] * rangeM),
      lit * Math.exp(-ATTENUATION_PER_M[2] * rangeM),
    ],
    veil: [haze * WATER_COLOUR[0], haze * WATER_COLOUR[1], haze * WATER_COLOUR[2]],
  };
}

/** Meters on the best-lit parts of a picture. */
export function exposureFor(paths: readonly LightPath[], lights: number): number {
  const meanFourth =
    paths.reduce((sum, path) => sum + lightOn(path, lights, 1).gain[1] ** 4, 0) / paths.length;
  return Math.min(EXPOSURE.most, EXPOSURE.target / meanFourth ** 0.25);
}

function daylightAt(depthM: number): number {
  return DAYLIGHT.strength * Math.exp(-DAYLIGHT.fadePerM * Math.max(0, depthM));
}
