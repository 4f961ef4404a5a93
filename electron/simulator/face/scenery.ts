import { poseInFrame, toFrame, type Point, type Pose } from '../../geometry/plane';
import { Dam, INTAKE, type DamOptions } from '../dam';

export type Material = 'concrete' | 'rack' | 'bed' | 'water';

/** One smooth piece of the scene. */
export interface Surface {
  readonly material: Material;
  /** The share of the light that reaches it. */
  readonly openness: number;
}

/** Into the dam at its middle, to the right, and down from the water's surface. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface RayHit {
  readonly surface: Surface;
  readonly rangeM: number;
  /** Where on the material: station and depth, for the face. */
  readonly uM: number;
  readonly vM: number;
  readonly cosIncidence: number;
}

/** Nothing shows through more water than this. */
const VISIBILITY_M = 14;
/** Other concrete is cut from the face's texture beyond the dam's end, between two joints. */
export const SPARE_STATION_M = 1000.3;

export const surfaceOf = (material: Material, openness = 1): Surface => ({ material, openness });
const WATER = surfaceOf('water');
export const OPEN_WATER: RayHit = {
  surface: WATER,
  rangeM: VISIBILITY_M,
  uM: 0,
  vM: 0,
  cosIncidence: 1,
};
const FACE = surfaceOf('concrete');
const BED = surfaceOf('bed');
const RACK = surfaceOf('rack', 0.9);
const JAMB = surfaceOf('concrete', 0.6);
const SILL = surfaceOf('concrete', 0.6);

/** What a ray meets: the dam of `Dam`, with its arch exact and its third dimension. */
export class Scenery {
  readonly #frame: Pose;
  readonly #curvaturePerM: number;
  readonly #halfLengthM: number;
  readonly #bedDepthM: number;
  readonly #pier: readonly { from: Point; along: Point; lengthM: number; surface: Surface }[];
  readonly #intake: { stationM: number; frame: Pose };

  constructor(options?: DamOptions) {
    const dam = new Dam(options);
    this.#frame = dam.poseAt(0, 0);
    this.#curvaturePerM = dam.wallFrom(this.#frame).curvaturePerM;
    const local = (point: Point): Point => toFrame(this.#frame, point);
    this.#halfLengthM = dam.options.lengthM / 2;
    this.#bedDepthM = dam.options.bedDepthM;
    const corners = dam.pier.map(local);
    this.#pier = corners.slice(1).map((to, i) => {
      const from = corners[i];
      const lengthM = Math.hypot(to.xM - from.xM, to.yM - from.yM);
      const along = { xM: (to.xM - from.xM) / lengthM, yM: (to.yM - from.yM) / lengthM };
      return { from, along, lengthM, surface: surfaceOf('concrete') };
    });
    const stationM = this.#stationOf(local(dam.inlets[0]));
    this.#intake = { stationM, frame: this.localPose(dam.poseAt(stationM, 0)) };
  }

  /** A pose in the world, in the axes of `Vector`. */
  localPose(pose: Pose): Pose {
    return poseInFrame(this.#frame, pose);
  }

  /** @param ray of unit length */
  cast(eye: Vector, ray: Vector): RayHit {
    let nearest = this.#face(eye, ray) ?? OPEN_WATER;
    if (nearest.rangeM > VISIBILITY_M) nearest = OPEN_WATER;
    for (let side = 0; side < this.#pier.length; side++) {
      const { from, along, lengthM, surface } = this.#pier[side];
      const cross = ray.x * along.yM - ray.y * along.xM;
      const offX = from.xM - eye.x;
      const offY = from.yM - eye.y;
      const rangeM = (offX * along.yM - offY * along.xM) / cross;
      const alongM = (offX * ray.y - offY * ray.x) / cross;
      if (!(rangeM > 0 && rangeM < nearest.rangeM && alongM >= 0 && alongM <= lengthM)) continue;
      const uM = SPARE_STATION_M + 5 * side + alongM;
      nearest = { surface, rangeM, uM, vM: eye.z + rangeM * ray.z, cosIncidence: Math.abs(cross) };
    }
    const rangeM = ((ray.z > 0 ? this.#bedDepthM : 0) - eye.z) / ray.z;
    if (!(rangeM > 0 && rangeM < nearest.rangeM)) return nearest;
    if (ray.z < 0) return OPEN_WATER;
    return {
      surface: BED,
      rangeM,
      uM: eye.y + rangeM * ray.y,
      vM: eye.x + rangeM * ray.x,
      cosIncidence: ray.z,
    };
  }

  #stationOf({ xM, yM }: Point): number {
    const k = this.#curvaturePerM;
    return k === 0 ? yM : Math.atan2(k * yM, 1 - k * xM) / k;
  }

  /** The face is k (x² + y²) = 2x, which is the plane x = 0 when the curvature k is 0. */
  #face(eye: Vector, ray: Vector): RayHit | undefined {
    const k = this.#curvaturePerM;
    const a = k * (ray.x ** 2 + ray.y ** 2);
    const b = ray.x - k * (eye.x * ray.x + eye.y * ray.y);
    const c = k * (eye.x ** 2 + eye.y ** 2) - 2 * eye.x;
    const cosIncidence = Math.sqrt(b * b - a * c);
    const rangeM = c / (b + cosIncidence);
    if (!(rangeM > 0 && rangeM < Infinity)) return undefined;
    const point = { xM: eye.x + rangeM * ray.x, yM: eye.y + rangeM * ray.y };
    const hit = {
      surface: FACE,
      rangeM,
      uM: this.#stationOf(point),
      vM: eye.z + rangeM * ray.z,
      cosIncidence,
    };
    if (Math.abs(hit.uM) > this.#halfLengthM) return undefined;
    const isAtOpening =
      Math.abs(hit.uM - this.#intake.stationM) < INTAKE.widthM / 2 &&
      hit.vM > INTAKE.topDepthM &&
      hit.vM < INTAKE.bottomDepthM;
    return isAtOpening ? this.#recess(hit, ray) : hit;
  }

  /** Follows a ray on from the intake's opening, to a side, the top or bottom, or the rack. */
  #recess(opening: RayHit, ray: Vector): RayHit {
    const { frame, stationM } = this.#intake;
    const { xM: inward, yM: sideways } = toFrame(
      { xM: 0, yM: 0, headingRad: frame.headingRad },
      { xM: ray.x, yM: ray.y },
    );
    const acrossM = opening.uM - stationM;
    const toRackM = Math.abs(INTAKE.recessM / inward);
    const toJambM = Math.abs(((sideways > 0 ? 0.5 : -0.5) * INTAKE.widthM - acrossM) / sideways);
    const toSillM = Math.abs(
      ((ray.z > 0 ? INTAKE.bottomDepthM : INTAKE.topDepthM) - opening.vM) / ray.z,
    );
    const onM = Math.min(toRackM, toJambM, toSillM);
    const rangeM = opening.rangeM + onM;
    const [x, y, z] = [onM * inward, acrossM + onM * sideways, opening.vM + onM * ray.z];
    if (onM === toRackM)
      return { surface: RACK, rangeM, uM: y, vM: z, cosIncidence: Math.abs(inward) };
    return onM === toJambM
      ? { surface: JAMB, rangeM, uM: SPARE_STATION_M + x, vM: z, cosIncidence: Math.abs(sideways) }
      : {
          surface: SILL,
          rangeM,
          uM: SPARE_STATION_M + 2 + y,
          vM: 10.2 + x,
          cosIncidence: Math.abs(ray.z),
        };
  }
}
