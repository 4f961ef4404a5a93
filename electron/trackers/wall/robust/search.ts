import type { Wall } from '../../../contract/estimates';
import { radians, separation } from '../../../geometry/plane';
import { isParallel } from '../line';
import { LOOK_HALF_WIDTH_RAD } from '../options';
import type { EchoNoise } from './echo-noise';
import { spanRadOf, type HeardBeam } from './pass';
import { flatness } from './ring';
import type { Surface } from './surface-fit';
import { MIN_HITS, SurfaceFinder } from './surfaces';
import { CONVINCING, vet, type Candidate } from './vetting';

/** Less than this of an unfinished pass is too little to judge by. */
const MIN_PART_SPAN_RAD = radians(40);
/** Wider than this, a pass shows a wall's curve plainly, and a shoal cannot fill it. */
export const WIDE_SPAN_RAD = radians(55);
const STALE_RAD = radians(40);
/** In chi-squared, summed over passes. */
const CLEARLY_FLAT = 20;
/** As far as a vehicle can have moved between two passes. */
const SAME_WALL = { distanceShare: 0.12, angleRad: radians(15) } as const;

export interface Findings {
  /** The sure wall that is faced most squarely. */
  readonly best?: Surface;
  /** All that is more likely a wall than not: enough to bear out a wall in hand. */
  readonly likely: readonly Surface[];
}

/** Looks for walls in a pass. */
export class WallSearch {
  readonly #lookRad: number;
  readonly #finder: SurfaceFinder;
  #lastPassWalls?: readonly Wall[];
  /** A narrow sector shows too little of a wall to tell it from a ring, until passes add up. */
  #doubt?: { readonly wall: Wall; readonly flatness: number };

  constructor(lookRad: number, noise: EchoNoise) {
    this.#lookRad = lookRad;
    this.#finder = new SurfaceFinder(noise);
  }

  find(beams: readonly HeardBeam[], pass: 'whole' | 'part'): Findings {
    const spanRad = spanRadOf(beams);
    if (beams.length < MIN_HITS || (pass === 'part' && spanRad < MIN_PART_SPAN_RAD))
      return { likely: [] };

    const offLook = ({ wall }: Surface): number => separation(wall.angleRad, this.#lookRad);
    const all = this.#finder.find(beams);
    const candidates = vet(all, beams);
    const inView = candidates.filter(({ surface }) => offLook(surface) <= LOOK_HALF_WIDTH_RAD);
    const isWide = spanRad >= WIDE_SPAN_RAD;
    const convincing = inView.filter(({ evidence }) => evidence >= CONVINCING);
    const before = this.#lastPassWalls;
    if (pass === 'whole') this.#lastPassWalls = convincing.map(({ surface }) => surface.wall);

    // A shoal can line up well enough to convince, but seldom twice running.
    const isSure = ({ surface: { wall }, evidence }: Candidate): boolean =>
      evidence >= 2 * CONVINCING ||
      (isWide && (before?.some((other) => isSame(wall, other)) ?? true));
    // In a full turn, the oldest surfaces are cut off and long out of date.
    const isFresh = ({ surface: { hits } }: Candidate): boolean =>
      pass === 'whole' ||
      beams[beams.length - 1].travelRad - hits[hits.length - 1].beam.travelRad < STALE_RAD;
    const best = convincing
      .filter((candidate) => isSure(candidate) && isFresh(candidate))
      .map(({ surface }) => surface)
      // The vote puts the strongest first. A weaker one must be another wall, not a shred of it.
      .filter(
        ({ wall }, i, walls) => !walls.slice(0, i).some((other) => isParallel(wall, other.wall)),
      )
      .sort((a, b) => offLook(a) - offLook(b))
      .at(0);
    return {
      best: best ?? (pass === 'whole' && !isWide ? this.#settleDoubt(inView) : undefined),
      likely: candidates.filter(({ evidence }) => evidence > 0).map(({ surface }) => surface),
    };
  }

  #settleDoubt(candidates: readonly Candidate[]): Surface | undefined {
    const surface = candidates.find(({ isClear }) => isClear)?.surface;
    if (!surface) return undefined;

    const { wall, hits } = surface;
    const earlier = this.#doubt;
    const carried = earlier && isSame(wall, earlier.wall) ? earlier.flatness : 0;
    const total = Math.max(-CLEARLY_FLAT, carried + flatness(hits));
    this.#doubt = total < CLEARLY_FLAT ? { wall, flatness: total } : undefined;
    return this.#doubt ? undefined : surface;
  }
}

function isSame(a: Wall, b: Wall): boolean {
  return (
    Math.abs(a.distanceM - b.distanceM) < SAME_WALL.distanceShare * a.distanceM &&
    separation(a.angleRad, b.angleRad) < SAME_WALL.angleRad
  );
}
