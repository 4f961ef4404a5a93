import type { Point } from './geometry';

/** A dam's shape in the world, as a drawing of the site would give it. */
export interface DamShape {
  /** The upstream face in plan, left to right as seen from the water. */
  readonly face: readonly Point[];
  /** The downstream side of the crest, point for point. */
  readonly back: readonly Point[];
  readonly freeboardM: number;
  readonly bedDepthM: number;
  /** The pier's four corners in plan, from the face, out and back again. */
  readonly pier: readonly Point[];
  readonly intake: Intake;
}

/** An opening in the face. */
export interface Intake {
  readonly left: Point;
  readonly right: Point;
  readonly topDepthM: number;
  readonly bottomDepthM: number;
}
