import type { Detection, NetworkCamera } from '../../../contract/network';
import { isInPicture, lensSlope, undistort, type LensSlope } from '../../../geometry/lens';
import { cameraCentre, pixelOf } from '../../../geometry/placed-camera';
import type { Normalised } from '../../../geometry/lens';
import {
  minus,
  plus,
  rotationMatrix,
  scaled,
  turned,
  turnedBack,
  unit,
  type Matrix3,
  type Vector3,
} from '../../../geometry/space';
import { Trust } from './trust';

/** A detection as a line through the world. */
export interface Ray {
  readonly timeS: number;
  readonly view: Viewpoint;
  readonly stance: Stance;
  readonly point: Normalised;
  readonly slope: LensSlope;
  /** A unit vector. */
  readonly direction: Vector3;
  readonly sigmaPx: number;
  readonly sigmaRad: number;
}

export interface Stance {
  readonly centreM: Vector3;
  readonly rotation: Matrix3;
}

/** Equation 12 about one position, in pixels. */
export interface Linearised {
  /** Measured minus predicted. */
  readonly residualPx: readonly [number, number];
  /** H, a row for each of the picture's axes. */
  readonly gradient: readonly [Vector3, Vector3];
}

/** Nearer than this, the projection is too far from linear to use. */
const NEAREST_M = 0.05;
/** A pixel that the calibration cannot reach within this is on no known ray. */
const MAX_MISS_PX = 1;

/** One camera, as the fusion knows it: where it stands now, and how far to believe it. */
export class Viewpoint {
  readonly trust: Trust;
  #camera: NetworkCamera;
  #stance: Stance;

  constructor(camera: NetworkCamera) {
    this.trust = new Trust(camera);
    this.#camera = camera;
    this.#stance = stanceOf(camera);
  }

  get id(): string {
    return this.#camera.id;
  }

  rayOf(detection: Detection): Ray | undefined {
    if (detection.pose) {
      this.#camera = { ...this.#camera, pose: detection.pose };
      this.#stance = stanceOf(this.#camera);
    }
    const point = undistort(this.#camera, detection);
    if (!(point.missPx < MAX_MISS_PX)) return undefined;
    const sigmaPx = Math.max(this.trust.sigmaPx, detection.sigmaPx ?? 0);
    return {
      timeS: detection.timeS,
      view: this,
      stance: this.#stance,
      point,
      slope: lensSlope(this.#camera, point),
      direction: unit(turnedBack(this.#stance.rotation, [point.x, point.y, 1])),
      sigmaPx,
      sigmaRad: sigmaPx / this.#camera.intrinsics.fxPx,
    };
  }

  /** H for a detection that is yet to be made, if the position is in the picture. */
  expectedGradient(positionM: Vector3): Linearised['gradient'] | undefined {
    const pixel = pixelOf(this.#camera, positionM);
    if (!pixel || !isInPicture(this.#camera, pixel)) return undefined;
    const stance = this.#stance;
    const [x, y, depthM] = turned(stance.rotation, minus(positionM, stance.centreM));
    const point = { x: x / depthM, y: y / depthM };
    return linearise({ stance, point, slope: lensSlope(this.#camera, point) }, positionM)?.gradient;
  }
}

/** The pinhole is linearised at the position, and the lens at the detection, where it is valid. */
export function linearise(
  { stance, point, slope: [a, b, c, d] }: Pick<Ray, 'stance' | 'point' | 'slope'>,
  positionM: Vector3,
): Linearised | undefined {
  const [right, down, ahead] = stance.rotation;
  const [xM, yM, depthM] = turned(stance.rotation, minus(positionM, stance.centreM));
  if (!(depthM > NEAREST_M)) return undefined;
  const [x, y] = [xM / depthM, yM / depthM];
  const alongX = scaled(plus(right, ahead, -x), 1 / depthM);
  const alongY = scaled(plus(down, ahead, -y), 1 / depthM);
  const [dx, dy] = [point.x - x, point.y - y];
  return {
    residualPx: [a * dx + b * dy, c * dx + d * dy],
    gradient: [plus(scaled(alongX, a), alongY, b), plus(scaled(alongX, c), alongY, d)],
  };
}

function stanceOf(camera: NetworkCamera): Stance {
  return { centreM: cameraCentre(camera), rotation: rotationMatrix(camera.pose.rotationRad) };
}
