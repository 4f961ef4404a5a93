import { radians, wrap } from '../../../native-bridge/angles';
import type { Reading } from '../../../native-bridge/readings';
import { columnKey, optionalNumberIn, RowError, timeColumn } from './cells';
import type { Row, RowReader, TableFormat } from './table';

const VALUE_COLUMNS = [
  'heading_deg',
  'surge_mps',
  'sway_mps',
  'depth_m',
  'roll_deg',
  'pitch_deg',
  'stand_off_m',
];

export const navigationTable: TableFormat = {
  id: 'navigation-table',
  title: 'navigation table',
  holds: 'navigation',
  lacks: [],
  locate(rows) {
    const has = (row: Row, name: string): boolean => columnOf(row, name) !== -1;
    const header = rows.findIndex(
      (row) => has(row, 'time_s') && VALUE_COLUMNS.some((name) => has(row, name)),
    );
    if (header === -1) return undefined;
    return { firstRow: header + 1, createReader: () => createReader(rows[header]) };
  },
};

function createReader(header: Row): RowReader {
  const timeIn = timeColumn();
  const time = columnOf(header, 'time_s');
  const columns = VALUE_COLUMNS.map((name) => ({ name, index: columnOf(header, name) }));
  const absent = new Set(columns.filter(({ index }) => index === -1).map(({ name }) => name));
  /** A table without the column is of a vehicle taken to be level; an empty cell is not known. */
  const angle = (valueDeg: number | undefined, name: string): number | undefined => {
    if (valueDeg !== undefined) return wrap(radians(valueDeg));
    return absent.has(name) ? 0 : undefined;
  };

  return (row) => {
    // As when decimal commas meet comma separators: every later cell is in the wrong column.
    if (row.length > header.length) {
      throw new RowError(`it has ${row.length} cells under ${header.length} headings`);
    }
    const timeS = timeIn(row.at(time));
    const [headingDeg, surgeMps, swayMps, depthM, rollDeg, pitchDeg, standOffM] = columns.map(
      ({ name, index }) => (index === -1 ? undefined : optionalNumberIn(row.at(index), name)),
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
    const [rollRad, pitchRad] = [angle(rollDeg, 'roll_deg'), angle(pitchDeg, 'pitch_deg')];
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

function columnOf(header: Row, name: string): number {
  return header.map(columnKey).indexOf(columnKey(name));
}
