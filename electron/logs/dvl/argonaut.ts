import { argonautReport } from '../../../native-bridge/dvl/argonaut/codec';
import { DEFAULT_ARGONAUT_COLUMNS as COLUMNS } from '../../../native-bridge/dvl/argonaut/columns';
import { timeSOf } from '../../../native-bridge/dvl/calendar';
import { readingsOf, repeatDetector } from '../../../native-bridge/dvl/report';
import type { Recogniser } from '../format';
import { numberIn, RowError, toNumber } from '../text/cells';
import { firstRecord, tableRecogniser, type Row, type RowReader } from '../text/table';
import { headerOf } from './girona-header';

/** A logger notes each setting by its place in a list: XYZ and METRIC are both 1. */
const OTHER_SETTING = /(CoordSystem|OutFormat):\s*[02-9]/;
/** The columns, from 0, that say whether the water and the bottom were tracked. */
const STATUSES = [9, 13];

/** Samples as the instrument sends them, each perhaps behind the time of its arrival. */
export const recogniseArgonaut: Recogniser = (head) =>
  tableRecogniser([
    {
      id: 'argonaut',
      title: 'SonTek Argonaut log',
      holds: 'navigation',
      lacks: [],
      locate(rows) {
        const first = rows.findIndex(isSample);
        if (first === -1) return undefined;
        const setting = OTHER_SETTING.exec(headerOf(head))?.[1];
        return {
          firstRow: firstRecord(rows, first),
          createReader: () => sampleReader(rows[first].length, setting),
        };
      },
    },
  ])(head);

function isSample(row: Row): boolean {
  if (row.length !== COLUMNS.count && row.length !== COLUMNS.count + 1) return false;
  const values = row.slice(-COLUMNS.count).map(toNumber);
  const date = values.slice(0, 6);
  const isDate = date.every(Number.isInteger) && date[0] > 1990 && date[0] < 2100;
  const hasStatuses = STATUSES.every((at) => values[at] === 0 || values[at] === 1);
  return isDate && timeSOf(date) !== undefined && hasStatuses;
}

function sampleReader(width: number, otherSetting?: string): RowReader {
  const isRepeat = repeatDetector();
  return (row) => {
    if (otherSetting) {
      throw new RowError(
        `it was recorded with another ${otherSetting}; only XYZ and METRIC are read`,
      );
    }
    if (row.length !== width) throw new RowError(`it has ${row.length} columns, not ${width}`);
    const values = row.map((cell, i) => numberIn(cell, `column ${i + 1}`));
    const sample = values.slice(-COLUMNS.count);
    // The instrument's own clock counts only whole seconds.
    const timeS = width > COLUMNS.count ? values[0] : timeSOf(sample.slice(0, 6));
    if (timeS === undefined) throw new RowError('its first six columns are not a date and time');
    return isRepeat(sample.join()) ? [] : readingsOf(argonautReport(sample, COLUMNS), timeS);
  };
}
