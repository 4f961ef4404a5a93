import { radians, wrap } from '../../../native-bridge/angles';
import type { Reading } from '../../../native-bridge/readings';
import type { LogFormat, LogParser, ParseContext, Recogniser } from '../format';
import { RowError, toNumber } from '../text/cells';
import { detectEncoding, LineSplitter, type Encoding } from '../text/lines';
import { parseTimeOfDay } from '../time-of-day';

/** Layer, start, end, style, name, three margins and an effect come before the text. */
const EVENT = /^\s*Dialogue:[^,]*,([^,]*),(?:[^,]*,){7}(.*)$/;
const FIELD = /^(depth|heading|roll|pitch)\b(?! ?(rate|set|hold|to|target))/i;
const QUANTITY = /^([-+\u2212]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s*(.*)$/;
const METRES_IN: Partial<Record<string, number>> = { m: 1, cm: 0.01, ft: 0.3048 };

type Field = 'depth' | 'heading' | 'roll' | 'pitch';

/** What QGroundControl and Cockpit write beside a video, to be shown over it. */
export const recogniseSubtitles: Recogniser = (head) => {
  const encoding = detectEncoding(head);
  const start = new TextDecoder(encoding).decode(head.subarray(0, 4096));
  if (!/^\s*\[Script Info\]/im.test(start)) return undefined;
  return {
    id: 'telemetry-subtitles',
    title: 'telemetry subtitle file',
    holds: 'navigation',
    lacks: [],
    clock: 'video',
    createParser: (context) => new SubtitleParser(encoding, context),
  } satisfies LogFormat;
};

/** The events that start at one time are one sample. */
class SubtitleParser implements LogParser {
  readonly #splitter: LineSplitter;
  readonly #context: ParseContext;
  #lineNumber = 0;
  #timeS = NaN;
  #values: Partial<Record<Field, number>> = {};
  /** QGroundControl gives a list of names, and then their values in the next event. */
  #names?: string[];

  constructor(encoding: Encoding, context: ParseContext) {
    this.#splitter = new LineSplitter(encoding);
    this.#context = context;
  }

  push(bytes: Uint8Array): Reading[] {
    return this.#splitter.push(bytes).flatMap((line) => this.#read(line));
  }

  finish(): Reading[] {
    return [...this.#splitter.finish().flatMap((line) => this.#read(line)), ...this.#takeSample()];
  }

  #read(line: string): Reading[] {
    this.#lineNumber += 1;
    if (!/^\s*Dialogue:/.test(line)) return [];
    let sample: Reading[] = [];
    try {
      const [, start, text] = EVENT.exec(line) ?? fail('the event is cut short');
      // Cockpit may begin with a sample from before the video.
      if (start.includes('-')) return [];
      const timeS = parseTimeOfDay(start.trim()) ?? fail('its start is not a time');
      if (timeS !== this.#timeS) sample = this.#takeSample();
      this.#timeS = timeS;
      this.#readText(text);
    } catch (error) {
      if (!(error instanceof RowError)) throw error;
      this.#context.onDamage(`line ${this.#lineNumber}`, error.message);
    }
    return sample;
  }

  #readText(text: string): void {
    const lines = text
      .replace(/\{[^}]*\}/g, '')
      .split('\\N')
      .map((line) => line.trim());
    const names = this.#names;
    this.#names = lines.every((line) => line.endsWith(':')) ? lines : undefined;
    if (this.#names) return;
    if (names && names.length !== lines.length)
      fail(`it has ${lines.length} values for ${names.length} names`);
    for (const [i, line] of lines.entries()) {
      const [name, value = ''] = ((names?.[i] ?? '') + line).split(':');
      const field = FIELD.exec(name)?.[1].toLowerCase() as Field | undefined;
      if (field) this.#values[field] ??= valueOf(field, value.trim());
    }
  }

  #takeSample(): Reading[] {
    const [timeS, { depth, heading, roll, pitch }] = [this.#timeS, this.#values];
    [this.#values, this.#names] = [{}, undefined];
    const readings: Reading[] = [];
    if (heading !== undefined) readings.push({ kind: 'heading', timeS, headingRad: heading });
    if (depth !== undefined) readings.push({ kind: 'depth', timeS, depthM: depth });
    if (roll !== undefined && pitch !== undefined)
      readings.push({ kind: 'attitude', timeS, rollRad: roll, pitchRad: pitch });
    return readings;
  }
}

/** In metres or radians. Undefined for what stands in place of a number: "--.--", "NaN", "N/A". */
function valueOf(field: Field, text: string): number | undefined {
  const [, figure, unit] = QUANTITY.exec(text) ?? [text];
  if (!figure) return undefined;
  const value = toNumber(figure);
  if (field !== 'depth') return wrap(/^rad/i.test(unit) ? value : radians(value));
  const metres = METRES_IN[unit.toLowerCase()] ?? fail(`the depth "${text}" is not in m, cm or ft`);
  // What QGroundControl calls depth is an altitude, and so may be negative under water.
  return Math.abs(value) * metres;
}

function fail(cause: string): never {
  throw new RowError(cause);
}
