import { lengthText, type LengthUnit } from '../../../electron/derived/units';
import { degrees } from '../../../electron/geometry/plane';
import type { DiveHistory } from '../../topside/dive-history';
import { compass, signed } from '../format';
import type { WallStatus } from '../wall-status';

export interface Readout {
  readonly name: string;
  /** Absent where there is no value. */
  readonly figure?: string;
  readonly unit: string;
  readonly note: string;
  readonly isStale?: boolean;
}

export function readoutsOf(
  dive: DiveHistory,
  { fix }: WallStatus,
  isConnected: boolean,
  unit: LengthUnit,
): Readout[] {
  const length = (metres?: number): string | undefined =>
    metres === undefined ? undefined : (metres * unit.perM).toFixed(2);
  const { depth, heading, truth } = dive.latest;
  const note = (twoSigma: string, trueValue?: string): string =>
    trueValue === undefined ? `± ${twoSigma}` : `± ${twoSigma} · true ${trueValue}`;
  const ageOf = (sample?: { timeS: number }): Pick<Readout, 'note' | 'isStale'> => {
    if (!sample) return { note: 'No sensor' };
    if (!isConnected) return { note: 'Stale', isStale: true };
    if (!dive.isStale(sample)) return { note: '' };
    return { note: `Stale: ${Math.round(dive.nowS - sample.timeS)} s old`, isStale: true };
  };

  return [
    {
      name: 'Distance',
      figure: length(fix?.distanceM),
      unit: unit.symbol,
      note: fix ? note(lengthText(2 * fix.distanceSigmaM, unit), length(truth?.distanceM)) : '',
    },
    {
      name: 'Angle',
      figure: fix && signed(degrees(fix.angleRad), 1),
      unit: '°',
      note: fix
        ? note(
            `${degrees(2 * fix.angleSigmaRad).toFixed(1)}°`,
            truth && signed(degrees(truth.angleRad), 1),
          )
        : '',
    },
    { name: 'Depth', figure: length(depth?.depthM), unit: unit.symbol, ...ageOf(depth) },
    {
      name: 'Heading',
      figure: heading && compass(heading.headingRad),
      unit: '°',
      ...ageOf(heading),
    },
  ];
}
