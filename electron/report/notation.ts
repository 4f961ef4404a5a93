import type { Finding } from '../contract/finding';
import type { Inspection } from '../contract/inspection';
import type { Measured } from '../contract/place';
import type { ReportText } from '../contract/report';
import type { Area, Site } from '../contract/site';
import { recordOf } from '../derived/dive-record';
import { depthOf, placeOf } from '../derived/finding-place';
import { isLevelKnown } from '../derived/footage-site';
import { decimalsFor } from '../derived/size-text';
import { LENGTH_UNITS, lengthText, stationText, type LengthUnit } from '../derived/units';

/** A little over the error bar, so that ± 0.26 and ± 0.31 in one column both read ± 0.3. */
const PLACE_SIGMAS = 3;

/** How one report writes places and lengths. What is not known is empty. */
export class Notation {
  readonly unit: LengthUnit;

  constructor(
    readonly units: ReportText['units'],
    private readonly site: Site | undefined,
    private readonly dives?: Inspection['dives'],
  ) {
    this.unit = LENGTH_UNITS[units];
  }

  /** Only where neither the finding nor its recording gives the pool level is the site's taken. */
  placeOf(finding: Finding): Partial<Record<'station' | 'elevation' | 'depth', Measured>> {
    const poolLevelM = finding.poolLevelM ?? this.site?.poolLevelM ?? 0;
    const depth = this.isDepthKnown(finding.recording)
      ? depthOf({ ...finding, poolLevelM })
      : undefined;
    return { ...placeOf(finding), depth };
  }

  /** Footage without a depth has elevations that count from where its camera began. */
  isDepthKnown(recording: string): boolean {
    const footage = recordOf({ dives: this.dives }, recording)?.footage;
    return !footage || isLevelKnown(footage);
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

  /** With its error bar at two sigma, and rounded to that. */
  measured(measured: Measured | undefined, as: 'station' | 'figure' = 'figure'): string {
    if (!measured) return '';
    return `${this[as](measured.valueM, this.digitsOf(measured))} ${this.errorBar(measured)}`;
  }

  errorBar(measured: Pick<Measured, 'sigmaM'>): string {
    return `± ${this.length(2 * measured.sigmaM, this.digitsOf(measured))}`;
  }

  /** How many decimals a place is good to. */
  digitsOf({ sigmaM }: Pick<Measured, 'sigmaM'>): number {
    return Math.min(2, Math.max(0, decimalsFor(PLACE_SIGMAS * sigmaM * this.unit.perM)));
  }

  stations({ fromStationM, toStationM }: Pick<Area, 'fromStationM' | 'toStationM'>): string {
    return `${this.station(fromStationM, 1)} to ${this.station(toStationM, 1)} ${this.unit.symbol}`;
  }

  elevations({ lowM, highM }: Area): string {
    return `${this.figure(lowM, 1)} to ${this.figure(highM, 1)} ${this.unit.symbol}`;
  }

  /** Of the face, which is counted in cells: to three figures, or whole units. */
  area(areaM2: number): string {
    const area = areaM2 * this.unit.perM ** 2;
    const digits = area === 0 || area >= 100 ? 0 : area >= 10 ? 1 : 2;
    return `${area.toFixed(digits)} ${this.unit.symbol}²`;
  }
}

/** Such as "a, b and c". */
export function listed(items: readonly string[], last: 'and' | 'or' = 'and'): string {
  return items.length < 2
    ? items.join()
    : `${items.slice(0, -1).join(', ')} ${last} ${items[items.length - 1]}`;
}

/** Those of them that apply, as one text. */
export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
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
