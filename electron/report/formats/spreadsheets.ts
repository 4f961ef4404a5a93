import { stringify } from 'csv-stringify/sync';
import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import { labelOf, type Finding } from '../../contract/finding';
import { blockText } from '../../derived/blocks';
import { DIMENSIONS, sizesOf } from '../../derived/measuring';
import type { Evidence } from '../evidence';
import { CSV_OPTIONS } from './csv-options';

/** Undefined is an empty cell. */
type Value = string | number | undefined;
type Row = Record<string, Value>;

/** In characters. */
const WIDTHS: Partial<Record<string, number>> = {
  type: 22,
  notes: 60,
  block: 22,
  recording: 32,
  marked_utc: 26,
};

export function findingsCsv(evidence: Evidence): Buffer {
  return Buffer.from(stringify(findingRows(evidence), CSV_OPTIONS));
}

export function findingsXlsx(evidence: Evidence): Promise<Buffer> {
  const [names, ...rows] = findingRows(evidence);
  const cell = (value: Value): Cell => {
    if (value === undefined || value === '') return null;
    if (typeof value === 'number') return { type: Number, value, alignVertical: 'top' };
    // Excel reads _x0041_ as the code of a character, unless its first stroke is itself coded.
    const text = value.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
    return { type: String, value: text, format: '@', wrap: true, alignVertical: 'top' };
  };
  return writeXlsxFile(
    [
      names.map((value) => ({ value, fontWeight: 'bold' as const })),
      ...rows.map((row) => row.map(cell)),
    ],
    {
      sheet: evidence.isSimulated ? 'Findings (simulated)' : 'Findings',
      stickyRowsCount: 1,
      columns: names
        .map(String)
        .map((name) => ({ width: WIDTHS[name] ?? Math.max(11, name.length + 3) })),
    },
  ).toBuffer();
}

/** Names, then a row a finding, then a row with no finding for each file that could not be read. */
function findingRows(evidence: Evidence): Value[][] {
  const { findings, changes, faults, lettering, isSimulated } = evidence;
  const data = isSimulated ? 'simulated' : 'live';
  const changeOf = new Map(changes.flatMap((each) => ('now' in each ? [[each.now, each]] : [])));
  const rows: Row[] = [
    ...findings.map((finding) => {
      const change = changeOf.get(finding);
      return {
        finding: labelOf(finding),
        data,
        type: finding.type,
        grade: finding.grade,
        ...measurements(evidence, finding),
        place_of: finding.view ? 'finding' : 'vehicle',
        change: change?.status,
        earlier_finding: change && 'before' in change ? labelOf(change.before) : undefined,
        notes: finding.notes,
        marked_utc: finding.markedAt,
        recording: finding.recording,
        time_s: rounded(finding.timeS),
        still: finding.still?.file,
        block: blockText(evidence.site, evidence.notation.placeOf(finding).station),
      };
    }),
    ...faults.sentences.map((notes) => ({ data, notes })),
  ];
  const names = [
    ...['finding', 'data', 'type', 'grade', ...Object.keys(measurements(evidence)), 'place_of'],
    ...['change', 'earlier_finding', 'notes', 'marked_utc', 'recording', 'time_s', 'still'],
    'block',
  ];
  const shown = (value: Value): Value =>
    typeof value === 'string' ? lettering.show(value) : value;
  return [names, ...rows.map((row) => names.map((name) => shown(row[name])))];
}

/** Each with its error bar at two sigma. Without a finding, only their names. */
function measurements({ notation }: Evidence, finding?: Finding): Row {
  const row: Row = {};
  function put(name: string, unit: string, scale: number, value?: number, sigma?: number): void {
    row[`${name}_${unit}`] = value === undefined ? undefined : rounded(value * scale);
    row[`${name}_2sigma_${unit}`] = sigma === undefined ? undefined : rounded(2 * sigma * scale);
  }
  const [place, sizes] = finding ? [notation.placeOf(finding), sizesOf(finding)] : [];
  for (const name of ['station', 'elevation', 'depth'] as const)
    put(
      name,
      notation.unit.symbol,
      notation.unit.perM,
      place?.[name]?.valueM,
      place?.[name]?.sigmaM,
    );
  const [symbol, perMm] = notation.units === 'us' ? ['in', 1 / 25.4] : ['mm', 1];
  for (const name of DIMENSIONS) {
    const [unit, scale] = name === 'area' ? [`${symbol}2`, perMm ** 2] : [symbol, perMm];
    put(name, unit, scale, sizes?.[name]?.value, sizes?.[name]?.sigma);
  }
  return row;
}

function rounded(value: number): number {
  return Number(value.toFixed(3));
}
