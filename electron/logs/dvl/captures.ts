import {
  readingsOf,
  repeatDetector,
  type DvlDecoder,
  type DvlReport,
  type OnDamage,
} from '../../../native-bridge/dvl/report';
import { pd0Decoder } from '../../../native-bridge/dvl/teledyne/pd0';
import { pd6Decoder } from '../../../native-bridge/dvl/teledyne/pd6';
import { waterLinkedJsonDecoder } from '../../../native-bridge/dvl/water-linked/json';
import { waterLinkedSerialDecoder } from '../../../native-bridge/dvl/water-linked/serial';
import type { Reading } from '../../../native-bridge/readings';
import type { LogParser, Recogniser } from '../format';
import { detectEncoding } from '../text/lines';

type CreateDecoder = (onDamage: OnDamage) => DvlDecoder;
type Timing = 'clock' | 'intervals' | 'none';

/** Enough for several of the largest ensembles, and quick to try on every file. */
const SAMPLE_BYTES = 1 << 15;
const ASSUMED_PERIOD_S = 0.2;

export const recognisePd0 = captureRecogniser('pd0', 'Teledyne PD0 log', pd0Decoder, 'binary');
export const recognisePd6 = captureRecogniser('pd6', 'PD6 log', pd6Decoder, 'text');
export const recogniseWaterLinkedJson = captureRecogniser(
  'water-linked-json',
  'Water Linked JSON log',
  waterLinkedJsonDecoder,
  'text',
);
export const recogniseWaterLinkedSerial = captureRecogniser(
  'water-linked-serial',
  'Water Linked serial log',
  waterLinkedSerialDecoder,
  'text',
);

/** A capture of what a DVL sent may begin anywhere, so it is known by what can be decoded. */
function captureRecogniser(
  id: string,
  title: string,
  createDecoder: CreateDecoder,
  content: 'text' | 'binary',
): Recogniser {
  return (head) => {
    const create = content === 'text' ? transcoding(createDecoder, head) : createDecoder;
    let damaged = 0;
    const decoder = create(() => (damaged += 1));
    const reports = [...decoder.push(head.subarray(0, SAMPLE_BYTES)), ...decoder.finish()];
    // A line of this kind among many of another does not make the file a DVL's.
    if (!reports.some(isMeasurement) || damaged > 10 * reports.length) return undefined;

    const timing = timingOf(reports);
    return {
      id,
      title,
      holds: 'navigation',
      lacks: timing === 'none' ? ['time'] : [],
      createParser: ({ onDamage }) => captureParser(create(onDamage), timing),
    };
  };
}

function isMeasurement({ velocity, headingRad, deviceTimeS, sinceLastS }: DvlReport): boolean {
  return (velocity ?? headingRad ?? deviceTimeS ?? sinceLastS) !== undefined;
}

function timingOf(reports: readonly DvlReport[]): Timing {
  if (reports.some(({ deviceTimeS }) => deviceTimeS !== undefined)) return 'clock';
  return reports.some(({ sinceLastS }) => sinceLastS !== undefined) ? 'intervals' : 'none';
}

/** The wire is ASCII, but a shell on Windows saves it as UTF-16. */
function transcoding(createDecoder: CreateDecoder, head: Uint8Array): CreateDecoder {
  const encoding = detectEncoding(head);
  return (onDamage) => {
    const [decoder, text] = [createDecoder(onDamage), new TextDecoder(encoding)];
    return {
      push: (bytes) => decoder.push(Buffer.from(text.decode(bytes, { stream: true }))),
      finish: () => decoder.finish(),
    };
  };
}

function captureParser(decoder: DvlDecoder, timing: Timing): LogParser {
  const isOldAdvice = repeatDetector();
  // What comes before a log's first date cannot be placed.
  let timeS = timing === 'clock' ? undefined : 0;
  let hasHadLock = false;

  function stamp(report: DvlReport): Reading[] {
    if (timing === 'clock' && report.deviceTimeS !== undefined) timeS = report.deviceTimeS;
    else if (timeS === undefined) return [];
    else if (isMeasurement(report)) timeS += report.sinceLastS ?? ASSUMED_PERIOD_S;

    hasHadLock ||= report.velocity !== undefined;
    const readings = readingsOf(report, timeS);
    if (report.advice && !isOldAdvice(report.advice)) {
      readings.push(warning(timeS, report.advice));
    }
    return readings;
  }

  return {
    push: (bytes) => decoder.push(bytes).flatMap(stamp),
    finish() {
      const readings = decoder.finish().flatMap(stamp);
      // Such a log is sound, and must not pass for one in which every record is damaged.
      if (!hasHadLock) readings.push(warning(timeS ?? 0, 'The DVL never had bottom lock.'));
      return readings;
    },
  };
}

function warning(timeS: number, text: string): Reading {
  return { kind: 'message', timeS, severity: 'warning', text };
}
