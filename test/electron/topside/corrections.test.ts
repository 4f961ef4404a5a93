import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixesOf, poolLevelOf } from '../../../electron/derived/dive-record';
import { depthOf, placeOf } from '../../../electron/derived/finding-place';
import { InspectionFolder } from '../../../electron/inspection/folder';
import { rebuildCoverage } from '../../../electron/inspection/rebuild-coverage';
import { pickKeyFrames } from '../../../electron/mosaic/key-frames';
import { gatherEvidence } from '../../../electron/report/evidence';
import { inspectedArea } from '../../../electron/report/figures/face-drawing';
import { connect, homeWith } from '../../support/homes';
import { addMosaic, AREA, SITE } from '../../support/inspections';
import { sweptInspection } from '../../support/sweep';
import { openTopside, windowOn } from '../../support/topside';
import { csvRows, exported, said } from '../report/reading';

const recording = 'dive-1.mcap';

async function opened(folder) {
  const window = windowOn(await openTopside(homeWith({ Spring: folder })));
  await window.ask('inspection.open', { name: 'Spring' });
  return { window, folder: window.state.inspection.path };
}

/** The lowest and highest station and elevation that were seen, in metres. */
function boundsOf(rows) {
  const [columns, levels] = [rows.flatMap(([, runs]) => runs.flat()), rows.map(([row]) => row)];
  const cells = [
    Math.min(...columns),
    Math.max(...columns),
    Math.min(...levels),
    Math.max(...levels) + 1,
  ];
  return cells.map((cell) => cell / 10);
}

async function seenBy(window) {
  await expect.poll(() => window.state.coverageRebuild.phase).toBe('done');
  expect(window.state.isCoverageCurrent).toBe(true);
  return boundsOf(window.state.coverage);
}

const rounded = (measured) => measured && Number(measured.valueM.toFixed(6));
const stationsIn = ({ state }) => state.findings.map((each) => rounded(placeOf(each).station));
const columnsOf = async (folder, ...names) =>
  csvRows((await exported(folder, 'csv')).bytes).map((row) => names.map((name) => +row[name]));

/** The picture is 2 m wide and 1 m high, and the first is taken 8 cm along. */
const TRULY_SEEN = [-0.9, 9, 94.5, 95.5];

describe('coverage', () => {
  test.each([
    ['empty', (path) => writeFileSync(path, '')],
    ['missing', rmSync],
  ])('whose file is %s is built again, for the console and for the report', async (how, spoil) => {
    const original = await sweptInspection({});
    const { rows } = (await InspectionFolder.open(original)).coverage;
    spoil(join(original, 'coverage.json'));
    // 9.9 m by 1 m, of 160 square metres.
    expect((await said(original, 'html')).text).toContain('saw 6.1 % of the survey area');

    const { window, folder } = await opened(original);
    expect(await seenBy(window)).toEqual(TRULY_SEEN);
    expect(window.state.findings).toHaveLength(2);
    expect(window.state.alarms.map(({ text }) => /built again/.test(text))).toEqual(
      how === 'empty' ? [true] : [],
    );
    expect((await InspectionFolder.open(folder)).coverage.rows).toEqual(rows);
  });

  test('from a later Forebay is not written over', async () => {
    const folder = await sweptInspection({});
    writeFileSync(join(folder, 'coverage.json'), '{ "format": "forebay-coverage", "version": 2 }');
    await expect(opened(folder)).rejects.toThrow('newer Forebay');
  });

  test('that was forgotten stays forgotten', async () => {
    const { window, folder } = await opened(await sweptInspection({}));
    await window.ask('inspection.clearCoverage');
    rmSync(join(folder, 'coverage.json'));
    const again = (await opened(folder)).window;
    await seenBy(again);
    expect(again.state.coverage).toEqual([]);
  });

  test('that was forgotten in a dive counts again from that moment', async () => {
    const folder = await sweptInspection({});
    const { content } = await InspectionFolder.open(folder);
    const inspection = { ...content, forgotten: [{ recording, untilS: 9.8 }] };
    const { rows } = await rebuildCoverage({ folder, inspection }, () => undefined);
    expect(boundsOf(rows)).toEqual([3, 9, 94.5, 95.5]);
  });

  test('says which recording it had to leave out', async () => {
    const folder = await sweptInspection({}, { poolLevelM: 98 });
    for (const file of ['coverage.json', 'dives/dive-2.mcap'])
      writeFileSync(join(folder, file), '');
    const { window } = await opened(folder);
    expect(await seenBy(window)).toEqual(TRULY_SEEN);
    expect(window.state.alarms[0].text).toMatch('leaves out what could not be read: dive-2.mcap');
  });
});

describe('the pool level', () => {
  const describeWith = (window, poolLevelM, more = {}) =>
    window.ask('inspection.describe', { site: { ...SITE, poolLevelM }, ...more });

  test("of the next dive moves neither an earlier dive's depths nor its elevations", async () => {
    const { window, folder } = await opened(await sweptInspection({}));
    await describeWith(window, 101);
    expect(await columnsOf(folder, 'depth_m', 'elevation_m')).toEqual([
      [5, 95],
      [5, 95],
    ]);
    expect((await said(folder, 'html')).text).toContain('Pool level 100.00 m');
  });

  test('of one dive is corrected: its depths stay, and its elevations and coverage move', async () => {
    const { window, folder } = await opened(await sweptInspection({}, { poolLevelM: 98 }));
    await expect(
      window.ask('corrections.poolLevel', { recording, poolLevelM: 1010 }),
    ).rejects.toThrow('does not fit');
    await window.ask('corrections.poolLevel', { recording, poolLevelM: 101 });

    expect(await seenBy(window)).toEqual([-0.9, 9, 92.5, 96.5]);
    expect(rounded(depthOf(window.state.findings[0]))).toBe(5);
    expect(await columnsOf(folder, 'depth_m', 'elevation_m')).toEqual([
      [5, 96],
      [5, 96],
      [5, 93],
      [5, 93],
    ]);
    expect((await said(folder, 'html')).text).toContain('Dive 1: 101.00 m; Dive 2: 98.00 m');
  });

  test('that was a mistake is corrected in every dive that had it', async () => {
    const { window, folder } = await opened(await sweptInspection({}, { poolLevelM: 98 }));
    await describeWith(window, 99, { correctsDives: true });
    expect((await columnsOf(folder, 'elevation_m')).flat()).toEqual([94, 94, 93, 93]);
  });

  test('is asked of a new inspection, and is given to each dive', async () => {
    const { window } = await opened(await sweptInspection({}));
    await window.ask('inspection.create', { name: 'Summer', poolLevelM: 97 });
    expect(window.state).toMatchObject({ alarms: [], nextDive: { poolLevelM: 97 } });
    await window.ask('inspection.create', { name: 'Autumn' });
    expect(window.state.alarms[0].text).toMatch('Autumn has the pool level of Summer, 97.00 m');

    await expect(connect(window, { poolLevelM: 9.6 })).rejects.toThrow('does not fit');
    for (const poolLevelM of [96, 96.5]) {
      await connect(window, { poolLevelM });
      await window.ask('dive.end');
    }
    expect(window.state.alarms).toEqual([]);
    expect(window.state.inspection.dives.map(poolLevelOf)).toEqual([96, 96.5]);
  });
});

describe('a mistyped fix in an old recording', () => {
  const MISTYPED = { fixes: { 0: 0, 10: 5000 } };

  test('does not collapse the maps of the report, which says what it left off them', async () => {
    const folder = await sweptInspection(MISTYPED);
    expect(inspectedArea(await gatherEvidence(folder)).toStationM).toBe(AREA.toStationM + 1);
    expect((await said(folder, 'html')).text).toContain(
      'far beyond the ends of the dam: 1 finding',
    );
  });

  test.each([
    ['corrected', 4, 'since corrected to 4.00 m'],
    ['undone', null, 'since undone'],
  ])('is %s, and findings, coverage, mosaic and report follow', async (_, stationM, words) => {
    const { window, folder } = await opened(await sweptInspection(MISTYPED));
    const stored = () =>
      ['dives/dive-1.mcap', 'findings/F2.json'].map((file) =>
        readFileSync(join(folder, file), 'hex'),
      );
    const before = stored();
    expect(stationsIn(window)).toEqual([2, 5002]);
    await window.ask('corrections.fix', { recording, reset: 1, stationM });

    // An undone fix goes back to the place before it, which is a tenth of a second old.
    const near = (...values) => values.map((value) => expect.closeTo(value, 1));
    expect(stationsIn(window)).toEqual(near(2, 6));
    expect(window.state.findings[1].view.station.sigmaM).toBe(stationM === null ? 0.2 : 0.1);
    expect(await seenBy(window)).toEqual(TRULY_SEEN);
    expect((await columnsOf(folder, 'station_m')).flat()).toEqual(near(2, 6));
    expect((await said(folder, 'html')).text).toContain(`5000.00 m at 0:10 (${words})`);
    const order = { folder, recordings: [recording], survey: window.state.inspection.survey };
    const { frames } = await pickKeyFrames(order, () => undefined);
    expect(frames.at(-1).timeS).toBeGreaterThan(15);
    for (const { station, timeS } of frames)
      expect(station.valueM).toBeCloseTo(0.4 * (timeS + 0.15), 1);
    expect(stored()).toEqual(before);

    await window.ask('inspection.create', { name: 'Summer' });
    await window.ask('report.compare', { inspection: 'Spring' });
    expect(stationsIn({ state: window.state.inspection.earlier })).toEqual(near(2, 6));
  });

  test('is corrected only up to the next fix, or to where a positioning system took over', async () => {
    for (const later of [{ fixes: { 0: 30, 10: 4 } }, { fixes: { 0: 30 }, positionedS: 10 }]) {
      const { window } = await opened(await sweptInspection(later));
      await window.ask('corrections.fix', { recording, reset: 0, stationM: 0 });
      expect(stationsIn(window)).toEqual([2, 6]);
      expect(await seenBy(window)).toEqual(TRULY_SEEN);
    }
  });

  test('leaves no station when it was the first and is undone, until it is restored', async () => {
    const { window } = await opened(
      await sweptInspection({ fixes: { 0: 30, 10: 4 }, refused: { 3: 50 } }),
    );
    await window.ask('corrections.fix', { recording, reset: 0, stationM: null });
    expect(fixesOf(window.state.inspection.dives[0]).map(({ givenM }) => givenM)).toEqual([30, 4]);
    expect(stationsIn(window)).toEqual([undefined, 6]);
    await window.ask('corrections.fix', { recording, reset: 0, stationM: 30 });
    expect(stationsIn(window)).toEqual([32, 6]);

    for (const [args, reason] of [
      [{ reset: 0, stationM: 5000 }, 'not on the dam'],
      [{ reset: 2, stationM: 0 }, 'no such fix'],
      [{ reset: 0, stationM: 0, recording: '../x' }, 'no dive called'],
    ])
      await expect(window.ask('corrections.fix', { recording, ...args })).rejects.toThrow(reason);
  });

  test('has the mosaic built again, and keeps the old one and old coverage out of the report', async () => {
    const original = await sweptInspection({ fixes: { 0: 30 } });
    await addMosaic(original);
    const { window, folder } = await opened(original);
    await window.ask('corrections.fix', { recording, reset: 0, stationM: 0 });
    expect(window.state.making.mosaic.phase).not.toBe('idle');
    await window.ask('report.cancel', { job: 'mosaic' });
    await window.ask('corrections.cancel', { job: 'coverage' });
    // As a crash straight after the correction would leave it.
    writeFileSync(join(folder, 'coverage.json'), readFileSync(join(original, 'coverage.json')));

    const { text, warnings } = await said(folder, 'html');
    expect(warnings).toEqual([expect.stringMatching('The mosaic is left out')]);
    expect(text).toContain('There is no mosaic to show');
    expect(text).toContain('saw 6.1 % of the survey area');
  });
});

test('in a dive, an impossible fix is refused, and a wrong one and the pool level are put right', async () => {
  const window = windowOn(await openTopside());
  await window.ask('dive.simulate', { scenario: 'straight dam' });
  await window.ask('pilot.take');
  await expect
    .poll(
      () =>
        window.last('live', 'place')?.station &&
        window.last('live', 'view')?.station &&
        window.state.recorder,
    )
    .toBeTruthy();
  const file = basename(window.state.recorder.path);
  const truth = () => window.last('live', 'truth');
  const errorM = (kind) => Math.abs(window.last('live', kind).station.valueM - truth().stationM);

  await expect(window.ask('pilot.fix', { stationM: 5000 })).rejects.toThrow(
    'Station 5000.0 is not on the dam, which runs from −35.0 to 35.0 m.',
  );
  await window.ask('pilot.fix', { stationM: truth().stationM + 20 });
  await expect.poll(() => errorM('view')).toBeGreaterThan(19);
  await window.ask('findings.mark', { stage: 'live' });
  await window.ask('corrections.fix', { recording: file, reset: 0, stationM: null });
  await expect.poll(() => errorM('view')).toBeLessThan(2);
  await window.ask('findings.mark', { stage: 'live' });

  const { site, survey } = window.state.inspection;
  const depths = window.state.findings.map((each) => rounded(depthOf(each)));
  await window.ask('inspection.describe', {
    site: { ...site, poolLevelM: site.poolLevelM - 10 },
    survey,
  });
  const [from, to, , high] = await seenBy(window);
  expect(Math.max(truth().stationM - from, to - truth().stationM)).toBeLessThan(5);
  expect(high).toBeLessThan(truth().elevationM - 6);
  expect(fixesOf(window.state.inspection.dives[0])).toMatchObject([{ stationM: null }]);
  for (const [i, finding] of window.state.findings.entries()) {
    const { station, elevation } = placeOf(finding);
    expect(Math.abs(station.valueM - truth().stationM)).toBeLessThan(2);
    expect(Math.abs(elevation.valueM + 10 - truth().elevationM)).toBeLessThan(2);
    expect(rounded(depthOf(finding))).toBeCloseTo(depths[i], 5);
  }

  await window.ask('inspection.clearCoverage');
  expect(window.state.inspection.forgotten[0].untilS).toBeGreaterThan(
    window.state.findings[1].timeS,
  );
});
