import { timeSOf } from '../calendar';
import { lineDecoder, MessageError, numbersIn } from '../line-decoder';
import {
  compassReport,
  pointsBelow,
  repeatDetector,
  type DvlDecoder,
  type DvlReport,
  type OnDamage,
} from '../report';
import { NO_VELOCITY } from './frames';

/** Anything may come before it, such as a prompt or the time that a terminal program adds. */
const SENTENCE = /:(SA|TS|RA|HM|[BW][ISED]),([^:]*)$/;
/** With no checksum, the count of fields is what tells a line that was cut short. */
const FIELD_COUNTS: Partial<Record<string, number>> = { SA: 3, TS: 6, BI: 5, BS: 4, BD: 5 };

const NO_SHIP_FRAME =
  'The DVL has bottom lock but sends no ship-frame velocity. Set a Teledyne to ship or earth ' +
  'coordinates, or update a Water Linked to 2.4.4 or later.';
const LEAK = 'The DVL has water inside. Switch it off and recover the vehicle.';

/**
 * Takes velocity from :BS, whose level axes Teledyne and Water Linked agree on. Their :BI lines
 * have forward and starboard the other way round from each other.
 */
export function pd6Decoder(onDamage: OnDamage): DvlDecoder {
  const [isOldEnsemble, isOldVelocity] = [repeatDetector(), repeatDetector()];
  /** It comes before the time that it belongs to. */
  let compass: DvlReport = {};
  let deviceTimeS: number | undefined;
  let maker: 'Teledyne' | 'unknown' = 'unknown';
  let hasLock = false;

  function readTime(fields: string[]): DvlReport {
    const [, salinity, temperature, depthM] = numbersIn(fields.slice(0, 5));
    if (!/^\d{14}$/.test(fields[0])) throw new MessageError('its time does not have 14 digits');
    deviceTimeS = timeSOf((fields[0].match(/../g) ?? []).map(Number));
    // Water Linked leaves these empty, and the sign of its vertical speed is in doubt.
    maker = salinity === 0 && temperature === 0 ? 'unknown' : 'Teledyne';
    const report = { ...compass, deviceTimeS, depthM: depthM === 0 ? undefined : depthM };
    compass = {};
    hasLock = false;
    return isOldEnsemble(fields[0]) ? {} : report;
  }

  function readVelocity(fields: string[]): DvlReport {
    const [starboard, forward, up] = numbersIn(fields.slice(0, 3));
    if (!/^[AV]$/.test(fields[3])) throw new MessageError('its status is neither A nor V');
    if (isOldVelocity([deviceTimeS, ...fields].join())) return {};
    if (fields[3] === 'V' || [starboard, forward, up].includes(NO_VELOCITY)) {
      return { deviceTimeS, advice: hasLock ? NO_SHIP_FRAME : undefined };
    }
    const heaveMps = maker === 'Teledyne' ? -up / 1000 : undefined;
    const velocity = { surgeMps: forward / 1000, swayMps: starboard / 1000, heaveMps };
    return { deviceTimeS, velocity };
  }

  return lineDecoder((line) => {
    const match = SENTENCE.exec(line);
    if (!match) throw new MessageError('it is not a PD6 line');
    const [name, fields] = [match[1], match[2].split(',').map((field) => field.trim())];
    const count = FIELD_COUNTS[name] ?? fields.length;
    if (fields.length !== count)
      throw new MessageError(`it has ${fields.length} fields, not ${count}`);

    if (name === 'TS') return readTime(fields);
    if (name === 'BS') return readVelocity(fields);
    if (name === 'HM' && fields.slice(0, 2).includes('L')) return { deviceTimeS, advice: LEAK };
    if (name === 'BD') return { deviceTimeS, points: pointsBelow(Number(fields[3])) };
    if (name === 'BI') hasLock = fields[4] === 'A';
    if (name === 'SA') {
      const [pitchDeg, rollDeg, headingDeg] = numbersIn(fields);
      compass = compassReport(headingDeg, pitchDeg, rollDeg);
    }
    return {};
  }, onDamage);
}
