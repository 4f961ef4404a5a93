import { lineDecoder, MessageError, numbersIn } from '../line-decoder';
import { repeatDetector, type DvlDecoder, type DvlReport, type OnDamage } from '../report';
import { pointsOnBeam } from './beams';
import { velocityReport } from './velocity';

/** Anything may come before it, such as the time that a terminal program adds. */
const SENTENCE = /(wr[^*]+)\*([0-9a-f]{2})$/i;

/** CRC-8 with polynomial 0x07, in two hex digits. */
export function checksumOf(body: string): string {
  let crc = 0;
  for (let i = 0; i < body.length; i++) {
    crc ^= body.charCodeAt(i);
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x80 ? 0x07 : 0)) & 0xff;
  }
  return crc.toString(16).padStart(2, '0');
}

export function encodeSentence(body: string): string {
  return `${body}*${checksumOf(body)}\n`;
}

export function waterLinkedSerialDecoder(onDamage: OnDamage): DvlDecoder {
  const isRepeat = repeatDetector();
  // A DVL may report each ping twice: as wrz, and in the older form wrx.
  let form: 'wrx' | 'wrz' = 'wrx';
  let lastOldPing = '';

  function readOld(fields: string[]): DvlReport {
    if (fields.length < 8) throw new MessageError('it has too few fields');
    const [sinceLastMs, vx, vy, vz, status] = numbersIn([...fields.slice(0, 4), fields[7]]);
    if (form === 'wrz' || isRepeat(fields.join())) return {};
    lastOldPing = [vx, vy, vz, sinceLastMs].join();
    return velocityReport([vx, vy, vz], fields[6] === 'y', sinceLastMs, status);
  }

  function readNew(fields: string[]): DvlReport {
    if (fields.length < 11) throw new MessageError('it has too few fields');
    const [vx, vy, vz] = numbersIn(fields.slice(0, 3));
    const [validAtUs, , sinceLastMs, status] = numbersIn(fields.slice(7, 11));
    const isTold = form === 'wrx' && lastOldPing === [vx, vy, vz, sinceLastMs].join();
    form = 'wrz';
    if (isRepeat(fields.join()) || isTold) return {};
    return velocityReport([vx, vy, vz], fields[3] === 'y', sinceLastMs, status, validAtUs);
  }

  return lineDecoder((line) => {
    const match = SENTENCE.exec(line);
    if (!match) throw new MessageError('it is not a Water Linked sentence');
    const [, body, checksum] = match;
    if (checksumOf(body) !== checksum.toLowerCase())
      throw new MessageError('its checksum is wrong');
    const [name, ...fields] = body.split(',');
    if (name === 'wrz') return readNew(fields);
    if (name === 'wru') return { points: pointsOnBeam(Number(fields[0]), Number(fields[2])) };
    return name === 'wrx' ? readOld(fields) : {};
  }, onDamage);
}
