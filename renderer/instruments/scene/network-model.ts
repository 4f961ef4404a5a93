import * as THREE from 'three';
import type { NetworkCamera, NetworkFix, Vector3 } from '../../../electron/contract/network';
import { choleskyFactor } from '../../../electron/geometry/cholesky';
import { cameraCentre, cornerRays } from '../../../electron/geometry/placed-camera';
import type { Colours } from '../../shell/colours';
import { inSpace, translucent } from './space';

const FRUSTUM_M = { on: 4, off: 1 } as const;
/** A marker held to the water has no spread in height, and would vanish. */
const MIN_VARIANCE_M2 = 1e-4;

const placed = ([xM, yM, depthM]: Vector3): THREE.Vector3 => inSpace({ xM, yM }, depthM);

/** A camera that is on has a long frustum, and one that is off a stub. */
export function frustaModel(
  cameras: readonly NetworkCamera[],
  camerasOn: readonly string[] | undefined,
  colours: Colours,
): THREE.Group {
  const group = new THREE.Group();
  for (const camera of cameras) {
    const isOn = camerasOn?.includes(camera.id) ?? true;
    const centre = placed(cameraCentre(camera));
    const corners = cornerRays(camera).map((ray) =>
      placed(ray)
        .multiplyScalar(isOn ? FRUSTUM_M.on : FRUSTUM_M.off)
        .add(centre),
    );
    const ends = corners.flatMap((corner, i) => [
      centre,
      corner,
      corner,
      corners[(i + 1) % corners.length],
    ]);
    const material = new THREE.LineBasicMaterial({ color: isOn ? colours.info : colours.quiet });
    group.add(new THREE.LineSegments(new THREE.BufferGeometry().setFromPoints(ends), material));
  }
  return group;
}

/** The marker's three-sigma ellipsoid: a unit sphere, stretched by the covariance's Cholesky factor. */
export function markerModel(
  { positionM, covarianceM2: C }: NetworkFix,
  colours: Colours,
): THREE.Group {
  const [a, , , b, d, , c, e, f] = choleskyFactor(C.flat(), MIN_VARIANCE_M2);
  const axes = new THREE.Matrix4().makeBasis(
    placed([a, b, c]),
    placed([0, d, e]),
    placed([0, 0, f]),
  );
  const group = new THREE.Group().add(
    new THREE.Mesh(
      new THREE.SphereGeometry(3, 16, 10).applyMatrix4(axes),
      translucent(colours.warning, 0.6),
    ),
    new THREE.Points(
      new THREE.BufferGeometry().setFromPoints([new THREE.Vector3()]),
      new THREE.PointsMaterial({ color: colours.warning, size: 5, sizeAttenuation: false }),
    ),
  );
  group.position.copy(placed(positionM));
  return group;
}
