import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { degrees } from '../../../electron/geometry/plane';
import { forebay, rowsOf } from '../../support/built';
import { beamTable, gironaText, navigationTable, tlog } from '../../support/log-files';
import { scratchFile } from '../../support/scratch';
import { rms } from '../../support/numbers';
import { fly } from '../../support/wall-dive';

const flown = fly(12);
const beams = flown.filter(({ reading }) => reading.kind === 'sonar');

test.each(['default', 'paper'])('track wall --method %s gives a row a beam', (method) => {
  const nav = scratchFile(navigationTable(flown));
  const { status, stdout, stderr } = forebay(
    'track',
    'wall',
    scratchFile(beamTable(flown)),
    '--nav',
    nav,
    '--method',
    method,
  );
  const rows = rowsOf(stdout);
  expect([status, stderr, rows.length]).toEqual([0, '', beams.length]);
  expect(stdout).toMatch(
    /^time_s,distance_m,angle_deg,distance_sigma_m,angle_sigma_deg,status\n[\d.]+,,,,,searching\n/,
  );
  expect(rows.at(-1).status).toBe('tracking');
  expect(+rows.at(-1).distance_m).toBeCloseTo(beams.at(-1).truth.distanceM, 1);
});

test('a row uses nothing later than its own time', () => {
  const nav = scratchFile(navigationTable(flown));
  const [whole, start] = [flown, flown.slice(0, 300)].map(
    (part) => forebay('track', 'wall', scratchFile(beamTable(part)), '--nav', nav).stdout,
  );
  expect(start).toMatch('tracking');
  expect(whole.startsWith(start)).toBe(true);
});

describe('with a tlog on another clock', () => {
  const yawRad = (timeS) => 0.2 * Math.sin(timeS / 2) * Math.sin((timeS * timeS) / 90);
  const route = (timeS) => ({ stationM: 0, standOffM: 3, depthM: 5, yawRad: yawRad(timeS) });
  const dive = fly(60, { route });
  const late = dive.filter(({ reading }) => reading.timeS >= 17);
  const headings = dive.map(({ reading }) => reading).filter(({ kind }) => kind === 'heading');
  const offsetS =
    late.find(({ reading }) => reading.kind === 'sonar').reading.timeS - headings[0].timeS;
  const track = (states, ...flags) => {
    const nav = scratchFile(tlog(states.map((each) => ({ ...each, timeS: each.timeS + 1.7e9 }))));
    return forebay('track', 'wall', scratchFile(beamTable(late)), '--nav', nav, ...flags);
  };
  const missDeg = ({ stdout }) => {
    const truths = late.filter(({ reading }) => reading.kind === 'sonar');
    const misses = rowsOf(stdout).map(
      (row, i) => row.angle_deg - degrees(truths[i].truth.angleRad),
    );
    return rms(misses.slice(200));
  };

  test('the offset is found and said, and the heading then sharpens the angle', () => {
    const [matched, steady] = [track(headings), track(headings.map(({ timeS }) => ({ timeS })))];
    const [, foundS] = /begins ([\d.]+) ± [\d.]+ s into .*, by matching/.exec(matched.stderr);
    expect(Math.abs(foundS - offsetS)).toBeLessThan(0.2);
    expect(steady.stderr).toMatch(/cannot be matched and that log is not used\n.*--offset/);
    expect(missDeg(matched)).toBeLessThan(missDeg(steady) / 2);
  });

  test('an offset that is given is used', () => {
    const given = track(headings, '--offset', String(offsetS));
    expect(given.stderr).toMatch('as given');
    expect(missDeg(given)).toBeLessThan(1.5);
  });
});

test('info counts what is usable and what is damaged', () => {
  const { stdout } = forebay('info', scratchFile(`${beamTable(flown)}12.1,3\n`), '--json');
  expect(JSON.parse(stdout)).toMatchObject({
    format: 'beam-table',
    damaged: 1,
    counts: { sonar: beams.length, velocity: 0, heading: 0, depth: 0 },
  });
});

test.each([
  ['a missing file', () => ['nowhere.csv'], 1, 'nowhere.csv: there is no such file'],
  [
    'a navigation log for the sonar',
    () => [scratchFile(navigationTable(flown))],
    1,
    'no sonar beams',
  ],
  ['a missing range', () => [scratchFile(gironaText(flown))], 2, 'give --range'],
  ['a bad number', () => ['any.csv', '--look', 'left'], 2, 'Give a number'],
  ['an unknown method', () => ['any.csv', '--method', 'guess'], 2, 'default, paper'],
])('%s ends with its code and cause, and no stack trace', (_, args, code, cause) => {
  const { status, stdout, stderr } = forebay('track', 'wall', ...args());
  expect([status, stdout]).toEqual([code, '']);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('--out never costs the log, nor an earlier result when the run fails', () => {
  const log = scratchFile(beamTable(flown));
  expect(forebay('track', 'wall', log, '--out', log).status).toBe(2);
  expect(forebay('track', 'wall', scratchFile('nonsense'), '--out', log).status).toBe(1);
  expect(readFileSync(log, 'utf8')).toBe(beamTable(flown));
});
