import type { Waypoint } from '../contract/piloting';
import type { Area, Site, Spot } from '../contract/site';
import { gapBetween, grown, isWithin, keepOutOf } from '../geometry/area';
import { Face } from '../geometry/face';

export type Lane = readonly [Spot, Spot];

/** Routes stay this far outside a keep-out zone, for the errors of navigation and of steering. */
const MARGIN_M = 0.5;
const UNDER_SURFACE_M = 0.4;
const OVER_GROUND_M = 0.7;
/** The hull is wide, and the ground rises beside it. */
const BESIDE_GROUND_M = 0.5;
const GROUND_STEP_M = 0.1;
/** So that a way along a zone's edge does not count as through it. */
const HAIR_M = 1e-6;

/** Where a survey may fly: between the surface and the foundation, and outside every keep-out zone. */
export class RoutePlanner {
  readonly lowM: number;
  readonly highM: number;
  readonly zones: readonly Area[];
  readonly face: Face;
  readonly #site: Site;
  readonly #corners: readonly Spot[];

  constructor(site: Site) {
    this.#site = site;
    this.face = new Face(site);
    this.lowM = site.toeM + OVER_GROUND_M;
    this.highM = site.poolLevelM - UNDER_SURFACE_M;
    this.zones = site.hazards.map((hazard) => grown(keepOutOf(hazard), MARGIN_M));
    const ofZones = this.zones.flatMap((zone) =>
      [zone.fromStationM, zone.toStationM].flatMap((stationM) =>
        [zone.lowM, zone.highM].map((elevationM) => ({ stationM, elevationM })),
      ),
    );
    const ofGround = (site.foundation ?? [])
      .flatMap(({ stationM }) => [stationM - BESIDE_GROUND_M, stationM + BESIDE_GROUND_M])
      .map((stationM) => ({ stationM, elevationM: this.#lowestAt(stationM) + MARGIN_M }));
    this.#corners = [...ofZones, ...ofGround].filter((corner) => this.#isAfloat(corner));
  }

  /** The parts of a lane that clear the foundation. */
  aboveGround(lane: Lane): Lane[] {
    const parts: [Spot, Spot][] = [];
    let isOpen = false;
    for (const spot of spotsAlong(...lane)) {
      const isAbove = this.#clearanceM(spot) >= 0;
      if (isAbove && isOpen) parts[parts.length - 1][1] = spot;
      else if (isAbove) parts.push([spot, spot]);
      isOpen = isAbove;
    }
    return parts;
  }

  /** Joins lanes into one route, taking the nearest end each time. */
  route(start: Spot, lanes: readonly Lane[]): { route: Waypoint[]; unreachable: number } {
    const trap = this.#site.hazards.find((hazard) => isWithin(start, keepOutOf(hazard)));
    if (trap) throw new Error(`Fly clear of ${trap.name} first.`);

    const route: Waypoint[] = [{ ...start, isLane: false }];
    const waiting = lanes.filter(([end]) => this.#isAfloat(end));
    let unreachable = lanes.length - waiting.length;
    while (waiting.length > 0) {
      const here = route[route.length - 1];
      // The first lane comes first, or the middle of the area would be flown before its top.
      const choices = route.length === 1 ? waiting.slice(0, 1) : waiting;
      const nearerM = (lane: Lane): number => Math.min(...lane.map((end) => gapBetween(here, end)));
      const lane = choices.reduce((best, other) => (nearerM(other) < nearerM(best) ? other : best));
      waiting.splice(waiting.indexOf(lane), 1);

      const [near, far] = [...lane].sort((a, b) => gapBetween(here, a) - gapBetween(here, b));
      const way = this.#shortestWay(here, near);
      if (way)
        route.push(...way.map((spot) => ({ ...spot, isLane: false })), { ...far, isLane: true });
      else unreachable += 1;
    }
    return { route, unreachable };
  }

  #isAfloat(spot: Spot): boolean {
    return this.#clearanceM(spot) >= 0 && spot.elevationM <= this.highM;
  }

  #lowestAt(stationM: number): number {
    const besideM = [-BESIDE_GROUND_M, 0, BESIDE_GROUND_M];
    return (
      Math.max(...besideM.map((byM) => this.face.foundationAt(stationM + byM))) + OVER_GROUND_M
    );
  }

  #clearanceM({ stationM, elevationM }: Spot): number {
    return elevationM - this.#lowestAt(stationM) + HAIR_M;
  }

  /** Dijkstra's search over the zones' corners. The way ends with `to`, and leaves out `from`. */
  #shortestWay(from: Spot, to: Spot): Spot[] | undefined {
    const open = new Map(
      [to, ...this.#corners].map((spot) => [spot, { lengthM: Infinity, way: [] as Spot[] }]),
    );
    let [at, reached] = [from, { lengthM: 0, way: [] as Spot[] }];
    while (at !== to) {
      for (const [spot, best] of open) {
        const lengthM = reached.lengthM + gapBetween(at, spot);
        if (lengthM < best.lengthM && this.#isClear(at, spot, at === from)) {
          open.set(spot, { lengthM, way: [...reached.way, spot] });
        }
      }
      [at, reached] = [...open].reduce((a, b) => (b[1].lengthM < a[1].lengthM ? b : a));
      if (reached.lengthM === Infinity) return undefined;
      open.delete(at);
    }
    return reached.way;
  }

  /** A start within a zone's margin may leave through that margin, and one too low may rise. */
  #isClear(from: Spot, to: Spot, isStart: boolean): boolean {
    const leastM = Math.min(0, this.#clearanceM(from)) - GROUND_STEP_M;
    const isAboveGround = (): boolean =>
      !this.#site.foundation ||
      spotsAlong(from, to).every((spot) => this.#clearanceM(spot) >= leastM);
    const isOutside = this.zones.every((zone) => {
      const inner = grown(zone, -HAIR_M);
      return !crosses(from, to, isStart && isWithin(from, inner) ? grown(inner, -MARGIN_M) : inner);
    });
    return isOutside && isAboveGround();
  }
}

function spotsAlong(from: Spot, to: Spot): Spot[] {
  const steps = Math.max(1, Math.ceil(gapBetween(from, to) / GROUND_STEP_M));
  const between = Array.from({ length: steps }, (_, i) => ({
    stationM: from.stationM + (i / steps) * (to.stationM - from.stationM),
    elevationM: from.elevationM + (i / steps) * (to.elevationM - from.elevationM),
  }));
  return [...between, to];
}

/** Clips the segment to the rectangle, one axis at a time, and says whether any of it is left. */
function crosses(from: Spot, to: Spot, area: Area): boolean {
  let [enters, leaves] = [0, 1];
  for (const [start, end, least, most] of [
    [from.stationM, to.stationM, area.fromStationM, area.toStationM],
    [from.elevationM, to.elevationM, area.lowM, area.highM],
  ]) {
    const [a, b] = [(least - start) / (end - start), (most - start) / (end - start)];
    [enters, leaves] = [Math.max(enters, Math.min(a, b)), Math.min(leaves, Math.max(a, b))];
  }
  return enters < leaves;
}
