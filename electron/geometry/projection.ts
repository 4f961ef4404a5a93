import { alongFace, offFace } from './face';

/** How a camera stood to the face when it took a picture. */
export interface CameraView {
  readonly standOffM: number;
  /** Of its axis from square: to the right, upwards, and with its right side down. */
  readonly yawRad: number;
  readonly pitchRad: number;
  readonly rollRad: number;
  readonly curvaturePerM: number;
  /** The picture's width as an angle, and its width over its height. */
  readonly viewRad: number;
  readonly aspect: number;
}

/** On the face, from the point of it that is nearest the camera. */
export interface FaceOffset {
  readonly rightM: number;
  readonly upM: number;
}

/** In a picture: 0 at its left and top edges, and 1 at its right and bottom. */
export interface PicturePoint {
  readonly x: number;
  readonly y: number;
}

/** Towards the wall, right, and down. */
type Vector = readonly [number, number, number];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** A pinhole camera before a vertical face, flat or curved. */
export class Projection {
  readonly #view: CameraView;
  readonly #forward: Vector;
  readonly #right: Vector;
  readonly #down: Vector;
  /** The picture's width at unit distance. */
  readonly #width: number;

  constructor(view: CameraView) {
    const [cy, sy] = [Math.cos(view.yawRad), Math.sin(view.yawRad)];
    const [cp, sp] = [Math.cos(view.pitchRad), Math.sin(view.pitchRad)];
    const [cr, sr] = [Math.cos(view.rollRad), Math.sin(view.rollRad)];
    this.#view = view;
    this.#forward = [cp * cy, cp * sy, -sp];
    this.#right = [-sy * cr + sp * cy * sr, cy * cr + sp * sy * sr, cp * sr];
    this.#down = [sy * sr + sp * cy * cr, -cy * sr + sp * sy * cr, cp * cr];
    this.#width = 2 * Math.tan(view.viewRad / 2);
  }

  /** Undefined for what is behind the camera. The point may lie beyond the picture's edges. */
  toPicture({
    rightM,
    upM,
  }: FaceOffset): (PicturePoint & { rangeM: number; incidenceCos: number }) | undefined {
    const { standOffM, curvaturePerM, aspect } = this.#view;
    const { xM, yM, headingRad } = alongFace(rightM, curvaturePerM);
    const ray: Vector = [standOffM + xM, yM, -upM];
    const scale = dot(ray, this.#forward) * this.#width;
    if (scale <= 0) return undefined;
    const rangeM = Math.sqrt(dot(ray, ray));
    return {
      x: 0.5 + dot(ray, this.#right) / scale,
      y: 0.5 + (aspect * dot(ray, this.#down)) / scale,
      rangeM,
      incidenceCos: (ray[0] * Math.cos(headingRad) + ray[1] * Math.sin(headingRad)) / rangeM,
    };
  }

  /** Undefined where the picture shows no face. */
  toFace({ x, y }: PicturePoint): FaceOffset | undefined {
    const { standOffM: d, curvaturePerM: k, aspect } = this.#view;
    const [across, below] = [(x - 0.5) * this.#width, ((y - 0.5) * this.#width) / aspect];
    const [n, r, down] = this.#forward.map(
      (f, i) => f + across * this.#right[i] + below * this.#down[i],
    );
    // The ray meets the face where k (n^2 + r^2) t^2 / 2 - (1 + k d) n t + d + k d^2 / 2 = 0.
    const [b, c] = [(1 + k * d) * n, d + (k * d * d) / 2];
    const t = (2 * c) / (b + Math.sqrt(b * b - 2 * k * c * (n * n + r * r)));
    if (!(t > 0 && Number.isFinite(t))) return undefined;
    return { rightM: offFace({ xM: t * n - d, yM: t * r }, k).rightM, upM: -t * down };
  }
}
