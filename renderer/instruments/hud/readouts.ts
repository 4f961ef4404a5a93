import { CENTRED } from '../../../electron/contract/equipment';
import { MODELS } from '../../../electron/contract/models';
import type { Measured } from '../../../electron/contract/place';
import type { Site } from '../../../electron/contract/site';
import { stationText, type LengthUnit } from '../../../electron/derived/units';
import { UPRIGHT } from '../../../electron/geometry/level';
import { outOf } from '../../../electron/geometry/mount';
import { degrees } from '../../../electron/geometry/plane';
import type { DiveHistory } from '../../topside/dive-history';
import { signed } from '../format';
import { wallStatusOf } from '../wall-status';

export interface Readout {
  readonly name: string;
  /** Absent where there is no value. */
  readonly figure?: string;
  readonly unit: string;
  readonly note: string;
  readonly isStale?: boolean;
  /** How full its gauge is, from 0 to 1, if it has one. */
  readonly share?: number;
}

export interface ReadoutOptions {
  readonly isConnected: boolean;
  /** False in work that is not at a wall. */
  readonly hasWall: boolean;
  readonly unit: LengthUnit;
  readonly site?: Site;
}

/** Each figure once, but for the heading, which the compass ribbon has. */
export function readoutsOf(dive: DiveHistory, options: ReadoutOptions): Readout[] {
  const { hasWall, isConnected, unit } = options;
  const { depth, battery, place } = dive.latest;
  return [
    ...(hasWall ? againstWall(dive, options) : []),
    {
      name: 'Depth',
      figure: depth && figureOf(depth.depthM, unit),
      unit: unit.symbol,
      ...ageOf(dive, depth, isConnected),
    },
    ...(hasWall && place ? onFace(dive, options) : []),
    ...(battery ? [charge(dive, battery, isConnected)] : []),
  ];
}

export function ageOf(
  dive: DiveHistory,
  sample: { timeS: number } | undefined,
  isConnected: boolean,
): Pick<Readout, 'note' | 'isStale'> {
  if (!sample) return { note: 'No sensor' };
  if (!isConnected) return { note: 'Stale', isStale: true };
  if (!dive.isStale(sample)) return { note: '' };
  return { note: `Stale: ${Math.round(dive.nowS - sample.timeS)} s old`, isStale: true };
}

/** A dive gives the stand-off of the vehicle's centre. A sonar's log knows only where its head is. */
function againstWall(dive: DiveHistory, { isConnected, unit }: ReadoutOptions): Readout[] {
  const { fix } = wallStatusOf(dive, isConnected);
  const { place, truth } = dive.latest;
  const wall = isConnected ? dive.fresh('place')?.wall : undefined;
  const distance = place
    ? lengthOf('Stand-off', wall?.standOff, unit, trueStandOffM(dive))
    : lengthOf('Distance', fix && { valueM: fix.distanceM, sigmaM: fix.distanceSigmaM }, unit);
  const angle = fix ?? (wall && { angleRad: -wall.yawRad, angleSigmaRad: wall.yawSigmaRad });
  const trueDeg = truth && signed(degrees(truth.angleRad), 1);
  return [
    distance,
    {
      name: 'Angle',
      figure: angle && signed(degrees(angle.angleRad), 1),
      unit: '°',
      note: angle ? noteOf(degrees(2 * angle.angleSigmaRad).toFixed(1), trueDeg) : '',
    },
  ];
}

function onFace(dive: DiveHistory, { isConnected, unit, site }: ReadoutOptions): Readout[] {
  const place = isConnected ? dive.fresh('place') : undefined;
  const { station, elevation } = place ?? {};
  return [
    {
      ...lengthOf('Station', station, unit),
      figure: station && stationText(station.valueM, unit, site?.notation ?? 'plain'),
      ...(place && !station && { note: 'Needs a fix' }),
    },
    lengthOf('Elevation', elevation, unit),
  ];
}

function charge(
  dive: DiveHistory,
  battery: NonNullable<DiveHistory['latest']['battery']>,
  isConnected: boolean,
): Readout {
  const { remaining: share, voltageV } = battery;
  const [age, volts] = [ageOf(dive, battery, isConnected), voltageV.toFixed(1)];
  if (share === undefined) return { name: 'Battery', figure: volts, unit: 'V', ...age };
  const figure = String(Math.round(100 * share));
  return { name: 'Battery', figure, unit: '%', share, ...age, note: age.note || `${volts} V` };
}

/** The simulator's truth is at the sonar's head, which is off the vehicle's centre. */
function trueStandOffM({ latest }: DiveHistory): number | undefined {
  const { truth, settings, attitude, place } = latest;
  if (!truth) return undefined;
  const sonar = settings?.profile.devices.find(({ model }) => MODELS[model].role === 'sonar');
  const turns = { ...(attitude ?? UPRIGHT), yawRad: -truth.angleRad };
  const { forwardM, downM } = outOf(sonar?.mount ?? CENTRED, turns);
  const leanRad = place?.wall?.leanRad ?? 0;
  return truth.distanceM + forwardM * Math.cos(leanRad) + downM * Math.sin(leanRad);
}

function lengthOf(
  name: string,
  length: Measured | undefined,
  unit: LengthUnit,
  trueM?: number,
): Readout {
  if (!length) return { name, unit: unit.symbol, note: '' };
  const truth = trueM === undefined ? undefined : figureOf(trueM, unit);
  const note = noteOf(figureOf(2 * length.sigmaM, unit), truth);
  return { name, figure: figureOf(length.valueM, unit), unit: unit.symbol, note };
}

function figureOf(metres: number, { perM }: LengthUnit): string {
  return (metres * perM).toFixed(2).replace('-', '−');
}

function noteOf(twoSigma: string, truth: string | undefined): string {
  return truth === undefined ? `± ${twoSigma}` : `± ${twoSigma} · true ${truth}`;
}
