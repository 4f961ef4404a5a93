import { radians, wrap } from '../../angles';
import { lineDecoder, MessageError, numbersIn } from '../line-decoder';
import { repeatDetector, type DvlDecoder, type DvlReport, type OnDamage } from '../report';
import { DEFAULT_ARGONAUT_COLUMNS, type ArgonautColumns, type ScaledColumn } from './columns';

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
