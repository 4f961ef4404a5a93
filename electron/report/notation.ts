import type { Finding } from '../contract/finding';
import type { Measured } from '../contract/place';
import type { ReportText } from '../contract/report';
import type { Area, Site } from '../contract/site';
import { depthOf, placeOf } from '../derived/finding-place';
import { LENGTH_UNITS, lengthText, stationText, type LengthUnit } from '../derived/units';

/** How one report writes places and lengths. What is not known is empty. */
export class Notation {
  readonly unit: LengthUnit;

  constructor(
    readonly units: ReportText['units'],
    private readonly site: Site | undefined,
  ) {
    this.unit = LENGTH_UNITS[units];
  }

  /** Only where neither the finding nor its recording gives the pool level is the site's taken. */
  placeOf(finding: Finding): Partial<Record<'station' | 'elevation' | 'depth', Measured>> {
    const poolLevelM = finding.poolLevelM ?? this.site?.poolLevelM ?? 0;
    return { ...placeOf(finding), depth: depthOf({ ...finding, poolLevelM }) };
  }

  length(metres: number, digits = 2): string {
    return lengthText(metres, this.unit, digits);
  }

  figure(metres: number, digits = 2): string {
    return stationText(metres, this.unit, 'plain', digits);
  }

  station(stationM: number, digits = 2): string {
    return stationText(stationM, this.unit, this.site?.notation ?? 'plain', digits);
  }

  /** With its error bar at two sigma. */
  measured(measured: Measured | undefined, as: 'station' | 'figure' = 'figure'): string {
    return measured ? `${this[as](measured.valueM)} ± ${this.length(2 * measured.sigmaM)}` : '';
  }

  stations({ fromStationM, toStationM }: Area): string {
    return `${this.station(fromStationM, 1)} to ${this.station(toStationM, 1)} ${this.unit.symbol}`;
  }

  elevations({ lowM, highM }: Area): string {
    return `${this.figure(lowM, 1)} to ${this.figure(highM, 1)} ${this.unit.symbol}`;
  }

  area(areaM2: number): string {
    return `${(areaM2 * this.unit.perM ** 2).toFixed(2)} ${this.unit.symbol}²`;
  }
}

export function utcText(time: number | string): string {
  return `${new Date(time).toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}

export function durationText(durationS: number): string {
  const [minutes, seconds] = [Math.floor(durationS / 60), Math.floor(durationS % 60)];
  return minutes < 60
    ? `${minutes} min ${seconds} s`
    : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

export function degreesText(angleRad: number): string {
  return `${Number(((angleRad * 180) / Math.PI).toFixed(1))}°`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "crack: 3; spall: 1", the commonest first. */
export function tally(names: readonly string[]): string {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .map(([name, count]) => `${name}: ${count}`)
    .join('; ');
}
