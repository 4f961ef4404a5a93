import { poseInFrame, radians, type Pose } from '../../../geometry/plane';
import { HoughSpace, type SonarModel } from '../hough';
import type { EchoNoise } from './echo-noise';
import type { Echo } from './echoes';
import type { HeardBeam } from './pass';
import { fitSurface, type PlacedEcho, type Surface } from './surface-fit';

export const MIN_HITS = 7;

/** Concrete is rough at these wavelengths, and echoes well beyond the paper's 30 degrees. */
const ROUGH_WALL: SonarModel = { apertureRad: radians(3), incidenceRad: radians(140) };
const ANGLE_CELLS = 120;
const DISTANCE_CELLS = 100;
const MAX_SURFACES = 5;

/** Takes the strongest line of the Hough vote, fits it, withdraws its echoes, and repeats. */
export class SurfaceFinder {
  readonly #noise: EchoNoise;
  #hough?: HoughSpace;

  constructor(noise: EchoNoise) {
    this.#noise = noise;
  }

  find(beams: readonly HeardBeam[]): Surface[] {
    const latest = beams[beams.length - 1];
    const hough = this.#emptyHough(latest);
    let free = beams.flatMap((beam) => place(beam, latest.pose));
    for (const placed of free) hough.vote(placed.sighting, votesOf(placed.echo));

    const surfaces: Surface[] = [];
    for (let tries = 1; ; tries++) {
      const peak = hough.peak();
      if (!peak || peak.votes < MIN_HITS) break;
      const surface = fitSurface(peak, hough.distanceStepM / 2, free, this.#noise);
      if (surface.hits.length >= MIN_HITS) surfaces.push(surface);

      if (tries === MAX_SURFACES) break;

      const spent = new Set(surface.hits.map(({ echo }) => echo));
      for (const { echo, sighting } of free) {
        if (spent.has(echo)) hough.vote(sighting, -votesOf(echo));
      }
      free = free.filter(({ echo }) => !spent.has(echo));
      hough.suppress(peak);
    }
    return surfaces;
  }

  #emptyHough({ rangeM, binM }: HeardBeam): HoughSpace {
    const noiseM = this.#noise.rangeSigmaM(rangeM / 2, binM);
    const distanceStepM = Math.max(rangeM / DISTANCE_CELLS, 1.5 * noiseM);
    if (this.#hough?.distanceStepM !== distanceStepM) {
      const grid = { angleCells: ANGLE_CELLS, distanceCells: DISTANCE_CELLS, distanceStepM };
      this.#hough = new HoughSpace(grid, ROUGH_WALL);
    }
    this.#hough.clear();
    return this.#hough;
  }
}

/** A clear echo has up to three votes, so that a haze of faint ones cannot outvote a wall. */
function votesOf({ contrast }: Echo): number {
  return Math.min(3, Math.floor(contrast / 2));
}

/** Compounds a beam's echoes with the way that the vehicle has come since. */
function place(beam: HeardBeam, here: Pose): PlacedEcho[] {
  const origin = poseInFrame(here, beam.pose);
  const bearingRad = origin.headingRad + beam.bearingRad;
  return beam.echoes.map((echo) => {
    const xM = origin.xM + echo.rangeM * Math.cos(bearingRad);
    const yM = origin.yM + echo.rangeM * Math.sin(bearingRad);
    return {
      beam,
      echo,
      sighting: { origin, bearingRad, rangeM: echo.rangeM },
      rangeM: Math.sqrt(xM * xM + yM * yM),
      bearingRad: Math.atan2(yM, xM),
    };
  });
}
