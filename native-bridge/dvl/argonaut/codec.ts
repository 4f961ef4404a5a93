import { radians, wrap } from '../../angles';
import { lineDecoder, MessageError, numbersIn } from '../line-decoder';
import { repeatDetector, type DvlDecoder, type DvlReport, type OnDamage } from '../report';

/** A column, counted from 1, and what to multiply it by. A negative scale turns an axis round. */
export interface ScaledColumn {
  readonly column: number;
  readonly scale: number;
}

/** Where things are in a sample. Plain data, so that a profile can hold it. */
export interface ArgonautColumns {
  /** How many a whole sample has. With no checksum, this is what tells a damaged one. */
  readonly count: number;
  /** The column that is 0 without bottom lock. */
  readonly status?: number;
  readonly surgeMps: ScaledColumn;
  readonly swayMps: ScaledColumn;
  readonly heaveMps?: ScaledColumn;
  readonly headingDeg?: ScaledColumn;
  readonly pitchDeg?: ScaledColumn;
  readonly rollDeg?: ScaledColumn;
  readonly depthM?: ScaledColumn;
}

/**
 * As the University of Girona logged an Argonaut DVL set to METRIC and XYZ: cm/s, with y to port
 * and z up. That the wire has the same order is unconfirmed, and so are the signs of the tilts.
 * There is no depth, because the pressure in column 26 is in counts of unknown size.
 */
export const DEFAULT_ARGONAUT_COLUMNS: ArgonautColumns = {
  count: 31,
  status: 14,
  surgeMps: { column: 11, scale: 0.01 },
  swayMps: { column: 12, scale: -0.01 },
  heaveMps: { column: 13, scale: -0.01 },
  headingDeg: { column: 22, scale: 1 },
  pitchDeg: { column: 23, scale: 1 },
  rollDeg: { column: 24, scale: 1 },
};

export const NO_VELOCITY = 32767;
/** Banners, prompts and echoed commands. */
const CHATTER = /^[a-z>$+][ -~]*$/i;

export function argonautReport(values: readonly number[], columns: ArgonautColumns): DvlReport {
  const read = (place?: ScaledColumn): number | undefined => {
    const value = place && values.at(place.column - 1);
    return !place || value === undefined || value === NO_VELOCITY ? undefined : value * place.scale;
  };
  const [surgeMps, swayMps] = [read(columns.surgeMps), read(columns.swayMps)];
  const hasLock = columns.status === undefined || values[columns.status - 1] > 0;
  const [heading, pitch, roll] = [columns.headingDeg, columns.pitchDeg, columns.rollDeg].map(read);
  return {
    velocity:
      hasLock && surgeMps !== undefined && swayMps !== undefined
        ? { surgeMps, swayMps, heaveMps: read(columns.heaveMps) }
        : undefined,
    headingRad: heading === undefined ? undefined : wrap(radians(heading)),
    attitude:
      pitch === undefined || roll === undefined
        ? undefined
        : { rollRad: radians(roll), pitchRad: radians(pitch) },
    depthM: read(columns.depthM),
  };
}

export function argonautDecoder(
  onDamage: OnDamage,
  columns = DEFAULT_ARGONAUT_COLUMNS,
): DvlDecoder {
  const isRepeat = repeatDetector();
  const isSameWidth = repeatDetector();
  return lineDecoder((line) => {
    if (CHATTER.test(line)) return undefined;
    const values = numbersIn(line.split(/[\s,]+/));
    const isSettled = isSameWidth(String(values.length));
    if (values.length === columns.count)
      return isRepeat(line) ? {} : argonautReport(values, columns);

    const cause = `${values.length} columns where the map has ${columns.count}`;
    if (!isSettled) throw new MessageError(`it has ${cause}`);
    return { advice: `The Argonaut sends ${cause}. Correct the column map.` };
  }, onDamage);
}
