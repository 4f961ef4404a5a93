import type { Site } from '../../contract/site';
import type { Pose } from '../../geometry/plane';
import { dot, type Vector3 } from '../../geometry/space';
import { SiteDam } from '../site-dam/site-dam';
import type { Contact } from '../site-dam/solid';
import {
  OPEN_WATER,
  SPARE_STATION_M,
  surfaceOf,
  type RayHit,
  type Surface,
  type Vector,
} from './scenery';

const SURFACES: Record<Contact['part'], Surface> = {
  face: surfaceOf('concrete'),
  bed: surfaceOf('bed'),
  front: surfaceOf('concrete'),
  rack: surfaceOf('rack', 0.9),
  side: surfaceOf('concrete', 0.7),
  sill: surfaceOf('concrete', 0.7),
};

/** What a ray meets at a `SiteDam`. Its axes are the world's: north, east and down. */
export class SiteScenery {
  readonly #dam: SiteDam;

  constructor(site: Site) {
    this.#dam = new SiteDam(site);
  }

  localPose(pose: Pose): Pose {
    return pose;
  }

  /** @param ray of unit length */
  cast(eye: Vector, ray: Vector): RayHit {
    const direction: Vector3 = [ray.x, ray.y, ray.z];
    const contact = this.#dam.solid.cast([eye.x, eye.y, eye.z], direction, OPEN_WATER.rangeM);
    if (!contact) return OPEN_WATER;
    const [uM, vM] = this.#onMaterial(contact);
    const cosIncidence = Math.abs(dot(contact.normal, direction));
    return { surface: SURFACES[contact.part], rangeM: contact.rangeM, uM, vM, cosIncidence };
  }

  #onMaterial({ part, stationM, depthM, outM }: Contact): [uM: number, vM: number] {
    switch (part) {
      case 'face':
      case 'rack':
        return [stationM, this.#dam.sections.slantAt(stationM, depthM)];
      case 'front':
        return [SPARE_STATION_M + stationM, this.#dam.sections.slantAt(stationM, depthM)];
      case 'side':
        return [SPARE_STATION_M + outM, depthM];
      case 'sill':
        return [SPARE_STATION_M + stationM, depthM + outM];
      case 'bed':
        return [stationM, outM];
    }
  }
}
