import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { crack, inspectionWith } from '../../support/inspections';
import { csvRows, exported, partOf, within, xlsxRows } from './reading';

const NOTES = ['=1+1', ' @SUM(A1)', '-3', '<b>"Юлия", a;b\nnext', '007', 'nul\0'];
const noted = () =>
  inspectionWith({
    isSimulated: true,
    findings: NOTES.map((notes, i) => crack(i + 1, -3.048, { notes })),
  });

test('a workbook has numbers as numbers, notes as text and nothing where nothing is known', async () => {
  const { bytes } = await exported(await noted(), 'xlsx');
  const rows = xlsxRows(bytes);
  expect(rows[0]).toMatchObject({
    data: 'simulated',
    station_m: -3.048,
    depth_m: 5,
    length_mm: 1000,
  });
  expect(rows[0]).not.toHaveProperty('width_mm');
  expect(rows.map(({ notes }) => notes)).toEqual([...NOTES.slice(0, -1), 'nul[U+0000]']);
  expect(within(partOf(bytes, 'xl/worksheets/sheet1.xml'), 'f')).toEqual([]);
});

test('a CSV file guards text that looks like a formula, and no number', async () => {
  const rows = csvRows((await exported(await noted(), 'csv', 'us')).bytes);
  expect(rows[0]).toMatchObject({
    data: 'simulated',
    station_ft: '-10',
    length_in: '39.37',
    grade: '',
  });
  expect(rows.map(({ notes }) => notes)).toEqual([
    "'=1+1",
    "' @SUM(A1)",
    "'-3",
    NOTES[3],
    '007',
    'nul[U+0000]',
  ]);
});

test('a finding that cannot be read leaves a row that says so', async () => {
  const folder = await inspectionWith();
  writeFileSync(join(folder, 'findings', 'F1.json'), '');
  const { bytes, warnings } = await exported(folder, 'csv');
  expect(warnings).toEqual([expect.stringContaining('F1.json')]);
  expect(csvRows(bytes)).toMatchObject([{ finding: '', notes: warnings[0] }]);
});
