import { radians, wrap } from '../angles';
import type { Reading } from '../readings';
import type { Sentence } from './sentence';

/** NMEA has no sentence for a vehicle's depth, so depth gauges borrow an echo sounder's. */
export type DepthSentence = 'DBS' | 'DBT' | 'DPT';

const ECHO_SOUNDER = 'SD';
const FOOT_M = 0.3048;
const FATHOM_M = 6 * FOOT_M;
/** Typical error at a dilution of 1, by GGA's quality. The rest are no fix, or not a measured one. */
const FIX_SIGMAS_M = new Map([
  [1, 3],
  [2, 1],
  [3, 3],
  [4, 0.03],
  [5, 0.4],
]);
const ASSUMED_DILUTION = 2;

/** A sentence that makes no sense. */
class FieldError extends Error {}

/**
 * Turns one source's sentences into readings.
 *
 * Heading is true where the source allows, and otherwise magnetic. Once a true heading has come,
 * magnetic ones are left out, or the heading would jump to and fro by the variation.
 *
 * What an echo sounder reports is the water under it, never how deep the vehicle is. So only DBS,
 * from anything but a sounder, is taken for depth, unless the gauge's sentence is named.
 */
export class NmeaInterpreter {
  readonly #depthSentence?: DepthSentence;
  readonly #checksummed = new Set<string>();
  #hasTrueHeading = false;

  constructor(depthSentence?: DepthSentence) {
    this.#depthSentence = depthSentence;
  }

  read(sentence: Sentence, timeS: number, onDamage?: (cause: string) => void): Reading[] {
    const name = sentence.talker + sentence.type;
    try {
      // From a sender that gives checksums, a sentence without one has been cut short.
      if (!sentence.hasChecksum && this.#checksummed.has(name))
        throw new FieldError('is cut short');
      const readings = this.#readingsOf(sentence, timeS);
      if (sentence.hasChecksum && readings.length > 0) this.#checksummed.add(name);
      return readings;
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      onDamage?.(`${name} ${error.message}`);
      return [];
    }
  }

  #readingsOf(sentence: Sentence, timeS: number): Reading[] {
    const { talker, type, fields } = sentence;
    if (type === 'GGA') return positionOf(fields, timeS);
    if (type === 'HDT' || type === 'HDM' || type === 'HDG') {
      const heading = headingOf(sentence);
      if (!heading || (this.#hasTrueHeading && !heading.isTrue)) return [];
      this.#hasTrueHeading = heading.isTrue;
      return [{ kind: 'heading', timeS, headingRad: wrap(radians(heading.angleDeg)) }];
    }
    const isDepth = this.#depthSentence
      ? type === this.#depthSentence
      : type === 'DBS' && talker !== ECHO_SOUNDER;
    const depthM = isDepth ? depthOf(sentence) : undefined;
    return depthM === undefined ? [] : [{ kind: 'depth', timeS, depthM }];
  }
}

function headingOf({ type, fields }: Sentence): { angleDeg: number; isTrue: boolean } | undefined {
  const sensedDeg = numberIn(fields, 0);
  if (sensedDeg === undefined) return undefined;
  if (fields.length < (type === 'HDG' ? 3 : 2)) throw new FieldError('is cut short');
  if (sensedDeg < -180 || sensedDeg > 360) throw new FieldError(`has a heading of ${sensedDeg}`);
  if (type !== 'HDG') return { angleDeg: sensedDeg, isTrue: type === 'HDT' };

  const [deviationDeg, variationDeg] = [signedIn(fields, 1, 'EW'), signedIn(fields, 3, 'EW')];
  const angleDeg = sensedDeg + (deviationDeg ?? 0) + (variationDeg ?? 0);
  return { angleDeg, isTrue: variationDeg !== undefined };
}

function depthOf({ type, fields }: Sentence): number | undefined {
  if (fields.length < (type === 'DPT' ? 2 : 4)) throw new FieldError('is cut short');
  // DPT's offset is left to the sensor's mount, which would otherwise be counted twice.
  if (type === 'DPT') return numberIn(fields, 0);
  const [feet, metres, fathoms] = [0, 2, 4].map((index) => numberIn(fields, index));
  if (metres !== undefined) return metres;
  if (feet !== undefined) return feet * FOOT_M;
  return fathoms === undefined ? undefined : fathoms * FATHOM_M;
}

function positionOf(fields: readonly string[], timeS: number): Reading[] {
  const sigmaM = FIX_SIGMAS_M.get(numberIn(fields, 5) ?? 0);
  if (sigmaM === undefined) return [];
  const latitudeRad = angleOf(signedIn(fields, 1, 'NS'), 90);
  const longitudeRad = angleOf(signedIn(fields, 3, 'EW'), 180);
  if (latitudeRad === undefined || longitudeRad === undefined) return [];
  const stated = numberIn(fields, 7) ?? 0;
  const dilution = stated > 0 ? stated : ASSUMED_DILUTION;
  return [{ kind: 'position', timeS, latitudeRad, longitudeRad, sigmaM: sigmaM * dilution }];
}

/** From degrees and minutes run together, as dddmm.mm. */
function angleOf(packed: number | undefined, limitDeg: number): number | undefined {
  if (packed === undefined) return undefined;
  const minutes = packed % 100;
  const angleDeg = Math.trunc(packed / 100) + minutes / 60;
  if (Math.abs(minutes) > 60 || Math.abs(angleDeg) > limitDeg) {
    throw new FieldError(`has a coordinate of ${Math.abs(packed)}`);
  }
  return radians(angleDeg);
}

/** A number whose sign is the letter after it: the first of `letters` is positive. */
function signedIn(fields: readonly string[], index: number, letters: string): number | undefined {
  const size = numberIn(fields, index);
  const letter = fields.at(index + 1)?.trim();
  if (size === undefined || size === 0 || letter === letters[0]) return size;
  if (letter === letters[1]) return -size;
  throw new FieldError(`has neither ${letters[0]} nor ${letters[1]} in field ${index + 2}`);
}

/** An empty field is unknown, never zero. */
function numberIn(fields: readonly string[], index: number): number | undefined {
  const field = fields.at(index)?.trim() ?? '';
  if (field === '') return undefined;
  if (/^[-+]?(\d{1,9}(\.\d*)?|\.\d+)$/.test(field)) return Number(field);
  throw new FieldError(`has no number in field ${index + 1}`);
}
