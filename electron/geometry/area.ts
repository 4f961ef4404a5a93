import type { Area, Hazard, Spot } from '../contract/site';

export function grown({ fromStationM, toStationM, lowM, highM }: Area, byM: number): Area {
  return {
    fromStationM: fromStationM - byM,
    toStationM: toStationM + byM,
    lowM: lowM - byM,
    highM: highM + byM,
  };
}

export function keepOutOf({ area, clearanceM }: Hazard): Area {
  return grown(area, clearanceM);
}

/** Its edge is outside it. */
export function isWithin({ stationM, elevationM }: Spot, area: Area): boolean {
  return (
    stationM > area.fromStationM &&
    stationM < area.toStationM &&
    elevationM > area.lowM &&
    elevationM < area.highM
  );
}

export function gapBetween(a: Spot, b: Spot): number {
  return Math.hypot(a.stationM - b.stationM, a.elevationM - b.elevationM);
}
