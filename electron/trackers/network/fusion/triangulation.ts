import { cross, dot, minus, norm, plus, type Vector3 } from '../../../geometry/space';
import type { Motion } from '../options';
import type { Ray } from './viewpoint';

/** A place that several rays pass through. */
export interface Meeting {
  readonly positionM: Vector3;
  /** Each camera's newest, oldest first. */
  readonly rays: readonly Ray[];
}

/** Rays that cross at less than this, or graze the plane so, say too little about the range. */
const LEAST_SINE = 0.03;
/** In standard deviations of a camera's error and of the target's travel. */
const SLACK = 4;
/** Enough to outvote clutter, and few enough that a start costs the same in any network. */
const KEPT_RAYS = 24;
/** Two frames of the slowest node: the paper's take 0.56 s each. */
const KEPT_S = 1.2;

/** Keeps the latest rays, and finds where most of them meet. */
export class Triangulation {
  readonly #motion: Motion;
  #rays: Ray[] = [];

  constructor(motion: Motion) {
    this.#motion = motion;
  }

  get rays(): readonly Ray[] {
    return this.#rays;
  }

  add(ray: Ray): void {
    this.#rays.push(ray);
    while (this.#rays.length > KEPT_RAYS || this.#rays[0].timeS < ray.timeS - KEPT_S) {
      this.#rays.shift();
    }
  }

  /** The place on a ray that the most cameras bear out. One detection alone is never believed. */
  meetingOn(ray: Ray): Meeting | undefined {
    const { planeZM } = this.#motion;
    const others = newestOfEach(this.#rays).filter(({ view }) => view !== ray.view);
    const places =
      planeZM === undefined
        ? others.map((other) => this.#crossing(ray, other))
        : [onPlane(ray, planeZM)];

    let best: Meeting | undefined;
    for (const positionM of places) {
      if (!positionM) continue;
      const passing = this.#rays.filter((other) => this.#passes(other, positionM, ray));
      const rays = newestOfEach(passing);
      if (passing.length > 1 && rays.length > (best?.rays.length ?? 0)) best = { positionM, rays };
    }
    return best;
  }

  /** The point of `ray` that is nearest to `other`, if the two do meet. */
  #crossing(ray: Ray, other: Ray): Vector3 | undefined {
    const normal = cross(ray.direction, other.direction);
    if (norm(normal) < LEAST_SINE) return undefined;
    const baseline = minus(other.stance.centreM, ray.stance.centreM);
    const rangeM = dot(cross(baseline, other.direction), normal) / dot(normal, normal);
    const positionM = plus(ray.stance.centreM, ray.direction, rangeM);
    return rangeM > 0 && this.#passes(other, positionM, ray) ? positionM : undefined;
  }

  #passes(ray: Ray, positionM: Vector3, source: Ray): boolean {
    const offset = minus(positionM, ray.stance.centreM);
    const sigmaM = Math.hypot(
      ray.sigmaRad * norm(offset),
      source.sigmaRad * norm(minus(positionM, source.stance.centreM)),
      this.#motion.speedMps * (ray.timeS - source.timeS),
    );
    return dot(offset, ray.direction) > 0 && norm(cross(offset, ray.direction)) < SLACK * sigmaM;
  }
}

export function newestOfEach(rays: readonly Ray[]): Ray[] {
  return [...new Map(rays.map((ray) => [ray.view, ray])).values()].sort(
    (a, b) => a.timeS - b.timeS,
  );
}

function onPlane({ stance: { centreM }, direction }: Ray, planeZM: number): Vector3 | undefined {
  const rangeM = (planeZM - centreM[2]) / direction[2];
  if (Math.abs(direction[2]) < LEAST_SINE || !(rangeM > 0)) return undefined;
  const [x, y] = plus(centreM, direction, rangeM);
  return [x, y, planeZM];
}
