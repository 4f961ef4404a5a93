import type { Optics, Pixel } from '../contract/lens';
import type { CameraPose, Detection, NetworkCamera } from '../contract/network';
import { distort, project, undistort, type Normalised } from './lens';
import { plus, rotationMatrix, scaled, turned, turnedBack, unit, type Vector3 } from './space';

/** Where a point shows, which may be outside the picture. Undefined behind or beside the camera. */
export function pixelOf(camera: Optics & { pose: CameraPose }, pointM: Vector3): Pixel | undefined {
  return project(camera, inCameraFrame(camera.pose, pointM));
}

export function inCameraFrame(pose: CameraPose, pointM: Vector3): Vector3 {
  return plus(turned(rotationMatrix(pose.rotationRad), pointM), pose.translationM);
}

export function cameraCentre({ pose }: { pose: CameraPose }): Vector3 {
  return scaled(turnedBack(rotationMatrix(pose.rotationRad), pose.translationM), -1);
}

/** A unit vector in the world, from the camera's centre; beyond the lens's reach, the nearest. */
export function rayThrough(camera: NetworkCamera, pixel: Pixel): Vector3 {
  const { x, y } = undistort(camera, pixel);
  return unit(turnedBack(rotationMatrix(camera.pose.rotationRad), [x, y, 1]));
}

/** Clockwise from the picture's top left. */
export function cornerRays(camera: NetworkCamera): Vector3[] {
  const [right, bottom] = [camera.size.widthPx - 0.5, camera.size.heightPx - 0.5];
  return [
    { xPx: -0.5, yPx: -0.5 },
    { xPx: right, yPx: -0.5 },
    { xPx: right, yPx: bottom },
    { xPx: -0.5, yPx: bottom },
  ].map((corner) => rayThrough(camera, corner));
}

/** A mote reports normalised coordinates, undistorted; a detection is in its camera's raw pixels. */
export function detectionOf(
  sighting: Normalised & { readonly timeS: number; readonly pose?: CameraPose },
  camera: NetworkCamera,
): Detection {
  const { timeS, pose } = sighting;
  return { timeS, camera: camera.id, ...distort(camera, sighting), ...(pose && { pose }) };
}
