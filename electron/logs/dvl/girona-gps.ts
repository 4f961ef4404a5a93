import { radians } from '../../../native-bridge/angles';
import type { Reading } from '../../../native-bridge/readings';
import type { Recogniser } from '../format';
import { numberIn, RowError, toNumber } from '../text/cells';
import { firstRecord, tableRecogniser, type Row } from '../text/table';
import { headerOf } from './girona-header';

/** Ten numbers could be anything, so the file must name its columns as the logger does. */
const HEADING = /latitude\W+longitude\W+status\W+altitude.{0,8}geoide/i;
const COLUMN_COUNT = 10;
/** The log has no dilution, so these are what a plain fix and a differential one usually give. */
const SIGMA_M = { plain: 3, differential: 1 };

const recogniseTable = tableRecogniser([
  {
    id: 'girona-gps',
    title: 'Girona GPS log',
    holds: 'navigation',
    lacks: [],
    locate(rows) {
      const first = rows.findIndex(
        (row) => row.length === COLUMN_COUNT && row.map(toNumber).every(Number.isFinite),
      );
      if (first === -1) return undefined;
      return { firstRow: firstRecord(rows, first), createReader: () => readFix };
    },
  },
]);

/** The fixes that the same logger keeps beside an Argonaut log. */
export const recogniseGironaGps: Recogniser = (head) =>
  HEADING.test(headerOf(head)) ? recogniseTable(head) : undefined;

function readFix(row: Row): Reading[] {
  const status = numberIn(row.at(3), 'the status');
  if (status === 0) return [];
  if (row.length > COLUMN_COUNT) throw new RowError(`it has ${row.length} columns`);
  return [
    {
      kind: 'position',
      timeS: numberIn(row[0], 'the time'),
      latitudeRad: angleIn(row[1], 'the latitude', 90),
      longitudeRad: angleIn(row[2], 'the longitude', 180),
      sigmaM: status === 2 ? SIGMA_M.differential : SIGMA_M.plain,
    },
  ];
}

/** From ddmm.mmmm. No hemisphere is given, so south and west must be negative. */
function angleIn(cell: string, name: string, limitDeg: number): number {
  const value = numberIn(cell, name);
  const minutes = value % 100;
  const angleDeg = Math.trunc(value / 100) + minutes / 60;
  if (Math.abs(minutes) >= 60 || Math.abs(angleDeg) > limitDeg) {
    throw new RowError(`${name} is not in degrees and minutes`);
  }
  return radians(angleDeg);
}
