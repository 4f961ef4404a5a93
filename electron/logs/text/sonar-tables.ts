import { radians, TURN_RAD, wrap } from '../../../native-bridge/angles';
import { GRADIANS_A_TURN, ping360BearingRad } from '../../../native-bridge/sonar/ping/decoder';
import {
  bearingRadOf,
  labelledRangeM,
  STEPS_A_TURN,
} from '../../../native-bridge/sonar/seanet/units';
import { assumedTimes } from '../format';
import { parseTimeOfDay } from '../time-of-day';
import { binsIn, columnKey, numberIn, RowError, timeColumn, toNumber } from './cells';
import { angle, columnDoubts, columnOf, length, TIME, type Column } from './columns';
import { oddBearings, oddBins, oddTimes } from './odd-units';
import { firstRecord, type Row, type TableFormat } from './table';

/** Fewer than this, and a row of numbers is something other than a beam. */
const MIN_BINS = 16;

const BEAM_COLUMNS = [TIME, angle('bearing angle'), length('range max_range')];
const BIN = /^(?:bin|sample|intensity)(\d+)$/;
const isBin = (heading: string): boolean => BIN.test(columnKey(heading));

export const beamTable: TableFormat = {
  id: 'beam-table',
  title: 'Forebay beam table',
  holds: 'sonar',
  lacks: [],
  locate(rows) {
    const isHeader = (row: Row): boolean =>
      BEAM_COLUMNS.every((known) => columnOf(row, known)) && row.some(isBin);
    const at = rows.findIndex(isHeader);
    const [header = [], ...body] = at === -1 ? [] : rows.slice(at);
    const [time, bearing, range] = BEAM_COLUMNS.map((known) => columnOf(header, known));
    if (!time || !bearing || !range) return undefined;

    const binCells = binCellsUnder(header);
    const beams = body.map(binCells);
    return {
      firstRow: at + 1,
      doubts: [
        ...columnDoubts(header, BEAM_COLUMNS, isBin),
        ...oddTimes(body, time, 'beam'),
        ...oddBearings(body, bearing),
        ...oddBins(beams),
      ],
      createReader() {
        const timeIn = timeColumn(time.factor);
        const checkWhole = wholeBeamCheck(usualLength(beams));
        return (row) => {
          const valueOf = ({ index, heading, factor }: Column): number =>
            factor * numberIn(row.at(index), heading);
          const timeS = timeIn(row.at(time.index));
          const bearingDeg = within(valueOf(bearing), -360, 360, bearing.heading);
          const rangeM = believableRange(valueOf(range));
          const bins = checkWhole(binsIn(binCells(row), 0), rangeM);
          return [{ kind: 'sonar', timeS, bearingRad: wrap(radians(bearingDeg)), rangeM, bins }];
        };
      },
    };
  },
};

/** Picks a row's bins. Where they are the last columns, a row may have more than were headed. */
function binCellsUnder(header: Row): (row: Row) => Row {
  const columns = header
    .map((cell, index) => ({ index, bin: Number(BIN.exec(columnKey(cell))?.[1]) }))
    .filter(({ bin }) => bin >= 0)
    .sort((a, b) => a.bin - b.bin);
  const areLast = columns.every(({ index }, i) => index === header.length - columns.length + i);
  const isAbridged = header.some((cell) => /^\s*(\.\.\.|…)\s*$/.test(cell));
  if (areLast || isAbridged) return (row) => row.slice(columns[0].index);
  return (row) => columns.filter(({ index }) => index < row.length).map(({ index }) => row[index]);
}

export const ping360Table: TableFormat = {
  id: 'ping360-table',
  title: 'Ping360 table',
  holds: 'sonar',
  lacks: ['range', 'time'],
  locate(rows) {
    const header = rows.findIndex((row) => columnKey(row.at(0) ?? '').startsWith('anglegradian'));
    const cells = usualLength(rows.slice(header + 1));
    if (header === -1 || cells <= MIN_BINS) return undefined;
    return {
      firstRow: header + 1,
      createReader({ rangeM, soundSpeedMps }) {
        const stamp = assumedTimes(soundSpeedMps);
        const checkWhole = wholeBeamCheck(cells - 1);
        return (row) => {
          const gradians = within(numberIn(row[0], 'the angle'), 0, GRADIANS_A_TURN, 'the angle');
          const bins = checkWhole(binsIn(row, 1), rangeM);
          return [stamp({ bearingRad: ping360BearingRad(gradians), rangeM, bins })];
        };
      },
    };
  },
};

const SeaNetColumn = { time: 1, range: 5, bearing: 13, binCount: 14, firstBin: 15 } as const;

export const seaNetCsv: TableFormat = {
  id: 'seanet-csv',
  title: 'SeaNet CSV',
  holds: 'sonar',
  lacks: [],
  locate(rows) {
    const first = rows.findIndex(
      (row) =>
        row.length > SeaNetColumn.firstBin &&
        parseTimeOfDay(row[SeaNetColumn.time].trim()) !== undefined &&
        toNumber(row[SeaNetColumn.binCount]) === row.length - SeaNetColumn.firstBin,
    );
    if (first === -1) return undefined;
    return {
      firstRow: firstRecord(rows, first),
      createReader() {
        const timeIn = timeColumn();
        return (row) => {
          const bins = binsIn(row, SeaNetColumn.firstBin);
          const stated = numberIn(row[SeaNetColumn.binCount], 'the bin count');
          if (stated !== bins.length) throw wrongLength(bins.length, stated);
          const position = numberIn(row[SeaNetColumn.bearing], 'the bearing');
          const bearingRad = bearingRadOf(within(position, 0, STEPS_A_TURN, 'the bearing'));
          const rangeM = believableRange(
            labelledRangeM(numberIn(row[SeaNetColumn.range], 'the range')),
          );
          return [
            { kind: 'sonar', timeS: timeIn(row[SeaNetColumn.time]), bearingRad, rangeM, bins },
          ];
        };
      },
    };
  },
};

const GironaColumn = { time: 0, bearing: 2, firstBin: 3 } as const;
/** A full turn, as rounding may print it. */
const MAX_BEARING_RAD = TURN_RAD + 0.01;

export const gironaText: TableFormat = {
  id: 'girona-text',
  title: 'Girona text',
  holds: 'sonar',
  lacks: ['range'],
  locate(rows) {
    const isRecord = (row: Row): boolean =>
      row.length >= GironaColumn.firstBin + MIN_BINS &&
      row.every((cell) => !Number.isNaN(toNumber(cell)));
    const records = rows.filter(isRecord);
    // With no header to go by, only a third column that sweeps through radians will do.
    const bearings = records.map((row) => toNumber(row[GironaColumn.bearing]));
    const inRadians = bearings.filter((bearing) => Math.abs(bearing) <= MAX_BEARING_RAD);
    const sweeps = new Set(inRadians).size > 1 && !inRadians.every(Number.isInteger);
    if (!sweeps || inRadians.length < 0.9 * bearings.length) return undefined;
    return {
      firstRow: firstRecord(rows, rows.findIndex(isRecord)),
      createReader({ rangeM }) {
        const checkWhole = wholeBeamCheck(usualLength(records) - GironaColumn.firstBin);
        return (row) => {
          const timeS = numberIn(row[GironaColumn.time], 'the time');
          const bearing = numberIn(row.at(GironaColumn.bearing), 'the bearing');
          const bearingRad = wrap(
            within(bearing, -MAX_BEARING_RAD, MAX_BEARING_RAD, 'the bearing'),
          );
          const bins = checkWhole(binsIn(row, GironaColumn.firstBin), rangeM);
          return [{ kind: 'sonar', timeS, bearingRad, rangeM, bins }];
        };
      },
    };
  },
};

/**
 * A row that was cut short would be stretched over the whole range and put the wall in the wrong
 * place. So the number of bins may change only when the range does.
 */
function wholeBeamCheck(usualCount: number): (bins: Uint8Array, rangeM: number) => Uint8Array {
  let setting: { rangeM?: number; count: number } = { count: usualCount };
  return (bins, rangeM) => {
    const isNewRange = setting.rangeM !== undefined && setting.rangeM !== rangeM;
    if (bins.length !== setting.count && !isNewRange) throw wrongLength(bins.length, setting.count);
    setting = { rangeM, count: bins.length };
    return bins;
  };
}

/** The commonest length among the first few rows; the longer, in a tie. */
function usualLength(rows: readonly Row[]): number {
  const lengths = rows
    .map((row) => row.length)
    .filter(Boolean)
    .slice(0, 9);
  const tally = (length: number): number => lengths.filter((other) => other === length).length;
  return [...lengths].sort((a, b) => tally(b) - tally(a) || b - a).at(0) ?? 0;
}

function wrongLength(found: number, expected: number): RowError {
  return new RowError(`it has ${found} bins where ${expected} were expected`);
}

function believableRange(rangeM: number): number {
  return within(rangeM, 0.1, 1000, 'the range in metres');
}

function within(value: number, least: number, most: number, name: string): number {
  if (value >= least && value <= most) return value;
  throw new RowError(`${name} is ${value}, outside ${+least.toFixed(2)} to ${+most.toFixed(2)}`);
}
