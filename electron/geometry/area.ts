import type { Area, Hazard, Spot } from '../contract/site';

export function grown({ fromStationM, toStationM, lowM, highM }: Area, byM: number): Area {
  return {
    fromStationM: fromStationM - byM,
    toStationM: toStationM + byM,
    lowM: lowM - byM,
    highM: highM + byM,
  };
}

/** Undefined if they share nothing. */
export function sharedArea(a: Area, b: Area): Area | undefined {
  const area = {
    fromStationM: Math.max(a.fromStationM, b.fromStationM),
    toStationM: Math.min(a.toStationM, b.toStationM),
    lowM: Math.max(a.lowM, b.lowM),
    highM: Math.min(a.highM, b.highM),
  };
  return area.fromStationM < area.toStationM && area.lowM < area.highM ? area : undefined;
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
