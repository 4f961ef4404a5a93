import { parse } from 'csv-parse/sync';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { secondsIn } from '../../../electron/derived/clock-time';
import { CORRECTED, diveAgain, IMPORTED, made } from '../../support/deliverables';
import { inspectionWith } from '../../support/inspections';

async function trackOf(folder, units = undefined) {
  const { path } = await made(folder, { kind: 'track' }, 'track.csv', units);
  return parse(readFileSync(path), { bom: true, columns: true });
}

test('the track has the corrected places of every dive, and no formula', async () => {
  const folder = await inspectionWith({ dives: [CORRECTED] });
  await diveAgain(folder, []);
  await diveAgain(folder, [], { file: '=1+1,x.mcap' });
  const rows = await trackOf(folder);
  expect(rows).toHaveLength(480);
  expect(rows[30]).toMatchObject({ dive: '1', station_m: '11.5', recording: "'=1+1,x.mcap" });
  expect(rows[270]).toEqual({
    dive: '2',
    time_s: '1.5',
    utc: '2026-05-12T09:00:01.500Z',
    station_m: '111.5',
    station_2sigma_m: '0.2',
    elevation_m: '97',
    elevation_2sigma_m: '0.04',
    depth_m: '5',
    stand_off_m: '',
    stand_off_2sigma_m: '',
    off_square_deg: '',
    heading_deg: '270',
    data: 'live',
    recording: 'dive.mcap',
  });
});

test('what was not known is empty, and a negative figure in feet stays a number', async () => {
  const rows = await trackOf(await inspectionWith({ dives: [IMPORTED] }), 'us');
  expect(rows[5].utc).toBe('');
  expect(rows.slice(4, 6).map((row) => row.station_ft)).toEqual(['', '-9.843']);
});

test('times are read as people type them', () => {
  const typed = ['90', ' 1:30 ', '1:02:05', '0:07,5', '75:00', '12.25 s'];
  expect(typed.map(secondsIn)).toEqual([90, 90, 3725, 7.5, 4500, 12.25]);
  for (const text of ['', '-5', '1:75', '1:5', '1:300', '1,200', 'soon'])
    expect(secondsIn(text), text).toBeUndefined();
});
