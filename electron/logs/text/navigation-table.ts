import { radians, wrap } from '../../../native-bridge/angles';
import type { Reading } from '../../../native-bridge/readings';
import { optionalNumberIn, RowError, timeColumn } from './cells';
import { angle, columnDoubts, columnOf, length, speed, TIME, type Column } from './columns';
import { oddDepths, oddTimes } from './odd-units';
import type { Row, RowReader, TableFormat } from './table';

const [DEPTH, ROLL, PITCH] = [length('depth'), angle('roll'), angle('pitch')];
const VALUES = [
  angle('heading hdg yaw compass'),
  speed('surge u vx forward'),
  speed('sway v vy starboard'),
  DEPTH,
  ROLL,
  PITCH,
  length('stand_off'),
];

export const navigationTable: TableFormat = {
  id: 'navigation-table',
  title: 'navigation table',
  holds: 'navigation',
  lacks: [],
  locate(rows) {
    const at = rows.findIndex(
      (row) => columnOf(row, TIME) && VALUES.some((known) => columnOf(row, known)),
    );
    const time = at === -1 ? undefined : columnOf(rows[at], TIME);
    if (!time) return undefined;
    const [header, ...body] = rows.slice(at);
    const doubts = [
      ...columnDoubts(header, [TIME, ...VALUES]),
      ...oddTimes(body, time, 'navigation'),
      ...oddDepths(body, columnOf(header, DEPTH)),
    ];
    return { firstRow: at + 1, doubts, createReader: () => createReader(header, time) };
  },
};

function createReader(header: Row, time: Column): RowReader {
  const timeIn = timeColumn(time.factor);
  const columns = VALUES.map((known) => columnOf(header, known));
  const [roll, pitch] = [columnOf(header, ROLL), columnOf(header, PITCH)];
  /** A table without the column is of a vehicle taken to be level; an empty cell is not known. */
  const tilt = (valueDeg: number | undefined, column?: Column): number | undefined => {
    if (valueDeg !== undefined) return wrap(radians(valueDeg));
    return column ? undefined : 0;
  };

  return (row) => {
    // As when decimal commas meet comma separators: every later cell is in the wrong column.
    if (row.length > header.length) {
      throw new RowError(`it has ${row.length} cells under ${header.length} headings`);
    }
    const timeS = timeIn(row.at(time.index));
    const [headingDeg, surgeMps, swayMps, depthM, rollDeg, pitchDeg, standOffM] = columns.map(
      (column) => column && valueIn(row, column),
    );

    const readings: Reading[] = [];
    if (headingDeg !== undefined) {
      readings.push({ kind: 'heading', timeS, headingRad: wrap(radians(headingDeg)) });
    }
    // Half a velocity is none: the missing half is unknown, not zero.
    if (surgeMps !== undefined && swayMps !== undefined) {
      readings.push({ kind: 'velocity', timeS, surgeMps, swayMps });
    }
    if (depthM !== undefined) readings.push({ kind: 'depth', timeS, depthM });
    const [rollRad, pitchRad] = [tilt(rollDeg, roll), tilt(pitchDeg, pitch)];
    if ((rollDeg ?? pitchDeg) !== undefined && rollRad !== undefined && pitchRad !== undefined) {
      readings.push({ kind: 'attitude', timeS, rollRad, pitchRad });
    }
    // Rangefinders write zero, or less, when they have no echo.
    if (standOffM !== undefined && standOffM > 0) {
      readings.push({ kind: 'standOff', timeS, standOffM });
    }
    return readings;
  };
}

function valueIn(row: Row, { index, heading, factor }: Column): number | undefined {
  const value = optionalNumberIn(row.at(index), heading);
  return value === undefined ? undefined : factor * value;
}
