import type { Wall } from '../contract/estimates';
import { fromFrame, polar, radians, toFrame, wrap, type Point, type Pose } from '../geometry/plane';
import type { Vector3 } from '../geometry/space';
import type { DamModel, Inlet, Place, Waypoint } from './dam-model';
import type { FacePoint } from './face/patch';

export interface DamOptions {
  /** Of the arch; Infinity for a straight dam. */
  readonly radiusM?: number;
  /** The compass bearing of someone who faces the middle of the dam from the water. */
  readonly facingRad?: number;
  readonly lengthM?: number;
  readonly bedDepthM?: number;
  readonly pierStationM?: number;
  readonly intakeStationM?: number;
  /** A step along the whole face, which only the DVL hears. */
  readonly ledge?: { readonly reachM: number; readonly depthM: number };
}

/** Where a level ray meets concrete. */
export interface Strike {
  readonly rangeM: number;
  readonly incidenceRad: number;
  /** Whether that is above, within or below the intake's opening, as opposed to beside it. */
  readonly isAtIntake: boolean;
}

export const POOL_LEVEL_M = 412;
export const INTAKE = { widthM: 3, recessM: 1.5, topDepthM: 9, bottomDepthM: 12 } as const;
export const PIER = { widthM: 1.6, reachM: 1.8 } as const;
export const CREST = { freeboardM: 2.5 } as const;
/** Short enough that the chords of a 40 m arch stay within a millimetre of it. */
const CHORD_M = 0.5;

/**
 * A vertical dam, which is quicker to fly than a `SiteDam`. Stations run to the right from its
 * middle, which is the world's origin.
 */
export class Dam implements DamModel {
  readonly poolLevelM = POOL_LEVEL_M;
  readonly start: Pose;
  readonly facingRad: number;
  readonly inlets: readonly Inlet[];
  readonly options: Required<DamOptions>;
  /** The pier's four corners in plan: from the face, out, and back again. */
  readonly pier: readonly Point[];
  readonly #curvaturePerM: number;
  readonly #frame: Pose;
  readonly #segments: readonly { from: Point; to: Point; isAtIntake: boolean }[];

  constructor({
    radiusM = Infinity,
    facingRad = radians(35),
    lengthM = 70,
    bedDepthM = 18,
    pierStationM = 11,
    intakeStationM = -6,
    ledge = { reachM: 0, depthM: bedDepthM },
  }: DamOptions = {}) {
    this.options = { radiusM, facingRad, lengthM, bedDepthM, pierStationM, intakeStationM, ledge };
    this.#curvaturePerM = 1 / radiusM;
    this.#frame = { xM: 0, yM: 0, headingRad: facingRad };
    this.facingRad = facingRad;
    this.start = this.poseAt(-lengthM / 2, 0);
    const depthM = (INTAKE.topDepthM + INTAKE.bottomDepthM) / 2;
    this.inlets = [{ ...this.poseAt(intakeStationM, 0), depthM, widthM: INTAKE.widthM }];

    const chords = Math.ceil(lengthM / CHORD_M);
    const stations = Array.from({ length: chords + 1 }, (_, i) => (i / chords - 0.5) * lengthM);
    const face = stations.map((stationM) => this.poseAt(stationM, 0));
    const pierFoot = this.poseAt(pierStationM, 0);
    const pier = [
      { xM: 0.1, yM: -PIER.widthM / 2 },
      { xM: -PIER.reachM, yM: -PIER.widthM / 2 },
      { xM: -PIER.reachM, yM: PIER.widthM / 2 },
      { xM: 0.1, yM: PIER.widthM / 2 },
    ].map((corner) => fromFrame(pierFoot, corner));

    this.pier = pier;
    this.#segments = [
      ...face.slice(1).map((to, i) => ({
        from: face[i],
        to,
        isAtIntake: Math.abs(stations[i] + CHORD_M / 2 - intakeStationM) < INTAKE.widthM / 2,
      })),
      ...pier.slice(1).map((to, i) => ({ from: pier[i], to, isAtIntake: false })),
    ];
  }

  poseAt(stationM: number, standOffM: number): Pose {
    const k = this.#curvaturePerM;
    const turnRad = k * stationM;
    const foot =
      k === 0
        ? { xM: 0, yM: stationM }
        : { xM: (1 - Math.cos(turnRad)) / k, yM: Math.sin(turnRad) / k };
    const headingRad = this.#frame.headingRad - turnRad;
    const point = fromFrame(
      { ...fromFrame(this.#frame, foot), headingRad },
      { xM: -standOffM, yM: 0 },
    );
    return { ...point, headingRad };
  }

  wallFrom(pose: Pose): Wall {
    const k = this.#curvaturePerM;
    const { xM, yM } = toFrame(this.#frame, pose);
    const distanceM = k === 0 ? -xM : Math.hypot(1 / k - xM, yM) - 1 / k;
    const facingRad = this.#frame.headingRad - Math.atan2(k * yM, 1 - k * xM);
    return { distanceM, angleRad: wrap(facingRad - pose.headingRad), curvaturePerM: k };
  }

  whereIs({ pose, depthM }: Place): Waypoint {
    const { distanceM, angleRad } = this.wallFrom(pose);
    return { stationM: this.stationOf(pose), standOffM: distanceM, depthM, yawRad: -angleRad };
  }

  bedDepthAt(): number {
    return this.options.bedDepthM;
  }

  footOf({ pose, depthM }: Place): FacePoint {
    return { stationM: this.stationOf(pose), depthM };
  }

  pointAt({ stationM, depthM }: FacePoint): Vector3 {
    const { xM, yM } = this.poseAt(stationM, 0);
    return [xM, yM, depthM];
  }

  pushOut({ pose, depthM }: Place, radiusM: number): Place | undefined {
    const { distanceM, angleRad } = this.wallFrom(pose);
    if (distanceM >= radiusM) return undefined;
    const facing: Pose = { ...pose, headingRad: pose.headingRad + angleRad };
    return { pose: { ...pose, ...fromFrame(facing, { xM: distanceM - radiusM, yM: 0 }) }, depthM };
  }

  sound(origin: Point, depthM: number, bearingRad: number, dipRad: number): number {
    const { ledge, bedDepthM } = this.options;
    const downTo = (levelM: number): number => (levelM - depthM) / Math.sin(dipRad);
    const onLedge = fromFrame(
      { ...origin, headingRad: bearingRad },
      { xM: downTo(ledge.depthM) * Math.cos(dipRad), yM: 0 },
    );
    const isOnLedge =
      depthM < ledge.depthM &&
      this.wallFrom({ ...onLedge, headingRad: 0 }).distanceM < ledge.reachM;
    const faceM = (this.cast(origin, bearingRad)?.rangeM ?? Infinity) / Math.cos(dipRad);
    if (dipRad <= 0) return -faceM * Math.sin(dipRad) < depthM ? faceM : Infinity;
    return Math.min(faceM, downTo(isOnLedge ? ledge.depthM : bedDepthM));
  }

  stationOf(point: Point): number {
    const k = this.#curvaturePerM;
    const { xM, yM } = toFrame(this.#frame, point);
    return k === 0 ? yM : Math.atan2(k * yM, 1 - k * xM) / k;
  }

  cast(origin: Point, bearingRad: number): Strike | undefined {
    const ray = polar(1, bearingRad);
    let nearest: Strike | undefined;
    for (const { from, to, isAtIntake } of this.#segments) {
      const [alongX, alongY] = [to.xM - from.xM, to.yM - from.yM];
      const [offX, offY] = [from.xM - origin.xM, from.yM - origin.yM];
      const cross = ray.xM * alongY - ray.yM * alongX;
      const share = (offX * ray.yM - offY * ray.xM) / cross;
      if (!(share >= 0 && share <= 1)) continue;
      const rangeM = (offX * alongY - offY * alongX) / cross;
      if (rangeM <= 0 || rangeM >= (nearest?.rangeM ?? Infinity)) continue;
      const incidenceRad = Math.acos(Math.min(1, Math.abs(cross) / Math.hypot(alongX, alongY)));
      nearest = { rangeM, incidenceRad, isAtIntake };
    }
    return nearest;
  }
}
