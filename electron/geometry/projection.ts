import type { Lens } from '../contract/lens';
import { alongFace, offFace, type Patch } from './face';
import { lensOfView, project, ray } from './lens';
import type { Turns } from './mount';
import { dot, turnedBack, type Matrix3, type Vector3 } from './space';

/** How a camera stood to the face when it took a picture. Unless told, the face is vertical. */
export interface CameraView extends Partial<Patch> {
  /** Along the face's normal. */
  readonly standOffM: number;
  /** Of its axis from square and level: to the right, upwards, and with its right side down. */
  readonly yawRad: number;
  readonly pitchRad: number;
  readonly rollRad: number;
  readonly curvaturePerM: number;
  /** The picture's width as an angle, and its width over its height. */
  readonly viewRad: number;
  readonly aspect: number;
  /** The camera's calibration, which takes the place of those two. */
  readonly lens?: Lens;
}

/** Only a lens's proportions matter to a view, so any width will do. */
const NOMINAL_WIDTH_PX = 1000;

/** Its calibration, or else the lens without distortion that its field of view makes. */
export function lensOf({
  lens,
  viewRad,
  aspect,
}: Pick<CameraView, 'lens' | 'viewRad' | 'aspect'>): Lens {
  const size = { widthPx: NOMINAL_WIDTH_PX, heightPx: NOMINAL_WIDTH_PX / aspect };
  return lens ?? lensOfView(size, viewRad);
}

/** A camera's right, down and forward, in axes that are towards the face, right, and down. */
export function axesOf({ yawRad, pitchRad, rollRad }: Turns): Matrix3 {
  const [cy, sy] = [Math.cos(yawRad), Math.sin(yawRad)];
  const [cp, sp] = [Math.cos(pitchRad), Math.sin(pitchRad)];
  const [cr, sr] = [Math.cos(rollRad), Math.sin(rollRad)];
  return [
    [-sy * cr + sp * cy * sr, cy * cr + sp * sy * sr, cp * sr],
    [sy * sr + sp * cy * cr, -cy * sr + sp * sy * cr, cp * cr],
    [cp * cy, cp * sy, -sp],
  ];
}

/** A point of the face, in station and elevation from the camera's own. */
export interface FaceOffset {
  readonly rightM: number;
  readonly upM: number;
}

/** In a picture: 0 at its left and top edges, and 1 at its right and bottom. */
export interface PicturePoint {
  readonly x: number;
  readonly y: number;
}

/** A camera before a face that may lean, and be curved in plan. Axes are towards it, right, and down. */
export class Projection {
  readonly #view: CameraView;
  readonly #forward: Vector3;
  readonly #right: Vector3;
  readonly #down: Vector3;
  readonly #lens: Lens;
  /** How far the face goes back for a metre up, and how far off it is at the camera's level. */
  readonly #batter: number;
  readonly #levelM: number;

  constructor(view: CameraView) {
    this.#view = view;
    [this.#right, this.#down, this.#forward] = axesOf(view);
    this.#lens = lensOf(view);
    this.#batter = Math.tan(view.leanRad ?? 0);
    this.#levelM = view.standOffM * Math.hypot(1, this.#batter);
  }

  /** The part of the face that is within a range, and met within an angle of squarely. */
  reach(
    maxRangeM: number,
    maxIncidenceRad: number,
  ): { middle: FaceOffset; acrossM: number; upM: number } | undefined {
    const { standOffM, leanRad = 0, metresAStation = 1 } = this.#view;
    const radiusM = Math.min(
      standOffM * Math.tan(maxIncidenceRad),
      Math.sqrt(maxRangeM ** 2 - standOffM ** 2),
    );
    if (!(radiusM > 0)) return undefined;
    const middle = { rightM: 0, upM: -standOffM * Math.sin(leanRad) };
    return { middle, acrossM: radiusM / metresAStation, upM: radiusM * Math.cos(leanRad) };
  }

  /** The same point in true metres along the face, in which lengths and areas are measured. */
  unrolled({ rightM, upM }: FaceOffset): FaceOffset {
    return {
      rightM: rightM * (this.#view.metresAStation ?? 1),
      upM: upM * Math.hypot(1, this.#batter),
    };
  }

  /** Undefined for what the lens cannot see. The point may lie beyond the picture's edges. */
  toPicture({
    rightM,
    upM,
  }: FaceOffset): (PicturePoint & { rangeM: number; incidenceCos: number }) | undefined {
    const { curvaturePerM, metresAStation = 1 } = this.#view;
    const { xM, yM, headingRad } = alongFace(rightM * metresAStation, curvaturePerM);
    const sight: Vector3 = [this.#levelM + xM + upM * this.#batter, yM, -upM];
    const inwards: Vector3 = [Math.cos(headingRad), Math.sin(headingRad), this.#batter];
    const lens = this.#lens;
    const pixel = project(lens, [
      dot(sight, this.#right),
      dot(sight, this.#down),
      dot(sight, this.#forward),
    ]);
    if (!pixel) return undefined;
    const rangeM = Math.sqrt(dot(sight, sight));
    return {
      x: (pixel.xPx + 0.5) / lens.size.widthPx,
      y: (pixel.yPx + 0.5) / lens.size.heightPx,
      rangeM,
      incidenceCos: dot(sight, inwards) / Math.hypot(1, this.#batter) / rangeM,
    };
  }

  /** Undefined where the picture shows no face. */
  toFace({ x, y }: PicturePoint): FaceOffset | undefined {
    const [d, { curvaturePerM: k, metresAStation = 1 }] = [this.#levelM, this.#view];
    const { widthPx, heightPx } = this.#lens.size;
    const sight = ray(this.#lens, { xPx: x * widthPx - 0.5, yPx: y * heightPx - 0.5 });
    if (!sight) return undefined;
    const [ahead, r, down] = turnedBack([this.#right, this.#down, this.#forward], sight);
    // Sheared so, the face is vertical.
    const n = ahead + down * this.#batter;
    // The ray meets the face where k (n^2 + r^2) t^2 / 2 - (1 + k d) n t + d + k d^2 / 2 = 0.
    const [b, c] = [(1 + k * d) * n, d + (k * d * d) / 2];
    const t = (2 * c) / (b + Math.sqrt(b * b - 2 * k * c * (n * n + r * r)));
    if (!(t > 0 && Number.isFinite(t))) return undefined;
    return {
      rightM: offFace({ xM: t * n - d, yM: t * r }, k).rightM / metresAStation,
      upM: -t * down,
    };
  }
}
