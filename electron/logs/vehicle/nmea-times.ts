import type { Sentence } from '../../../native-bridge/nmea/sentence';
import type { Reading } from '../../../native-bridge/readings';
import { nearestDay, parseTimeOfDay } from '../time-of-day';

const DATE_AND_TIME =
  /(\d{4})[-/](\d\d)[-/](\d\d)[T_ ,;\t]+(\d\d?:\d\d:\d\d(?:[.,]\d+)?)(?: ?([-+])(\d\d):?(\d\d)?)?/;
const TIME_OF_DAY = /(?<![\d:])\d\d?:\d\d:\d\d(?:[.,]\d+)?/;
const TAG_BLOCK_TIME = /[\\,]c:(\d+)/;
const LONE_NUMBER = /^\W*(\d+(?:[.,]\d+)?)(?:[^\w.]\D*)?$/;
/** As seconds this is thousands of years off, so it is milliseconds. */
const MAX_SECONDS = 1e11;

/** The time that a logger wrote beside a sentence. One without a zone is taken as UTC. */
export function parseStamp(text: string, previousS: number): number | undefined {
  const dated = DATE_AND_TIME.exec(text);
  if (dated) {
    const [, year, month, day, time, sign = '+', hours = '0', minutes = '0'] = dated as (
      string | undefined
    )[];
    const zoneS = (sign === '-' ? -60 : 60) * (60 * Number(hours) + Number(minutes));
    const timeOfDayS = parseTimeOfDay(time ?? '');
    return timeOfDayS === undefined ? undefined : dayS(year, month, day) + timeOfDayS - zoneS;
  }
  const timeOfDayS = parseTimeOfDay(TIME_OF_DAY.exec(text)?.[0] ?? '');
  if (timeOfDayS !== undefined)
    return nearestDay(timeOfDayS + meridiemS(text, timeOfDayS), previousS);
  const digits = (TAG_BLOCK_TIME.exec(text) ?? LONE_NUMBER.exec(text))?.[1];
  if (digits === undefined) return undefined;
  const count = Number(digits.replace(',', '.'));
  return count > MAX_SECONDS ? count / 1000 : count;
}

function meridiemS(text: string, timeOfDayS: number): number {
  const halfDayS = 12 * 3600;
  if (timeOfDayS < halfDayS) return /\d ?PM\b/i.test(text) ? halfDayS : 0;
  return /\d ?AM\b/i.test(text) ? -halfDayS : 0;
}

function dayS(year?: string, month?: string, day?: string): number {
  return Date.UTC(Number(year), Number(month) - 1, Number(day)) / 1000;
}

/** The UTC time of day that a receiver's sentence states. */
function statedTimeS({ type, fields }: Sentence): number | undefined {
  if (type !== 'GGA' && type !== 'RMC' && type !== 'ZDA') return undefined;
  return parseTimeOfDay(fields[0].replace(/^(\d\d)(\d\d)/, '$1:$2:'));
}

function statedDayS({ type, fields }: Sentence): number | undefined {
  if (type === 'ZDA' && /^\d\d,\d\d,\d{4}$/.test(fields.slice(1, 4).join())) {
    return dayS(fields[3], fields[2], fields[1]);
  }
  const date = type === 'RMC' ? /^(\d\d)(\d\d)(\d\d)$/.exec(fields.at(8) ?? '') : null;
  return date ? dayS(`20${date[3]}`, date[2], date[1]) : undefined;
}

/** When these sentences begin: since 1970 if any gives a date, or else since midnight. */
export function statedStartS(sentences: readonly Sentence[]): number | undefined {
  const firstS = sentences.map(statedTimeS).find((timeS) => timeS !== undefined);
  if (firstS === undefined) return undefined;
  for (const sentence of sentences) {
    const [midnightS, timeS] = [statedDayS(sentence), statedTimeS(sentence)];
    if (midnightS !== undefined && timeS !== undefined) return onDayOf(firstS, midnightS + timeS);
  }
  return firstS;
}

function onDayOf(timeOfDayS: number, nearS: number): number {
  return timeOfDayS + 86400 * Math.round((nearS - timeOfDayS) / 86400);
}

/** A receiver that is quiet for longer has dropped out, and says nothing of when the rest came. */
const MAX_TICK_S = 10;
const MAX_WAITING = 10_000;

/** Times a log without stamps by its receiver's sentences, spreading the rest evenly between them. */
export class ReceiverClock {
  #tickS: number;
  #periodS = 0;
  #waiting: Reading[] = [];

  constructor(startS: number) {
    this.#tickS = startS;
  }

  /** Takes a sentence and its readings, and returns those whose times are now known. */
  push(sentence: Sentence, readings: readonly Reading[]): Reading[] {
    const statedS = statedTimeS(sentence);
    if (statedS === undefined) {
      this.#waiting.push(...readings);
      return this.#waiting.length > MAX_WAITING ? this.finish() : [];
    }
    const timeS = onDayOf(statedS, this.#tickS);
    const stepS = timeS - this.#tickS;
    if (stepS > 0 && stepS <= MAX_TICK_S) this.#periodS = stepS;
    const earlier = stepS > 0 || stepS < -MAX_TICK_S ? this.finish() : undefined;
    if (earlier) this.#tickS = timeS;
    return [...(earlier ?? []), ...readings.map((reading) => ({ ...reading, timeS }))];
  }

  finish(): Reading[] {
    const waiting = this.#waiting.splice(0);
    return waiting.map((reading, i) => ({
      ...reading,
      timeS: this.#tickS + (this.#periodS * i) / waiting.length,
    }));
  }
}
