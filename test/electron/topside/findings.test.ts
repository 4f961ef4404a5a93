import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { compareFindings } from '../../../electron/derived/change';
import { placeOf } from '../../../electron/derived/finding-place';
import { measure, sizesOf, sizeText } from '../../../electron/derived/measuring';
import { Coverage } from '../../../electron/geometry/coverage';
import { FaceTexture } from '../../../electron/simulator/face/face-texture';
import { POOL_LEVEL_M } from '../../../electron/simulator/site';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { openTopside, windowOn } from '../../support/topside';

/** Square on, from a metre, with a picture two metres wide and one high. */
const VIEW = {
  station: { valueM: 10, sigmaM: 0.05 },
  elevation: { valueM: -3, sigmaM: 0.03 },
  rightward: 1,
  standOffM: 1,
  standOffSigmaM: 0.01,
  yawRad: 0,
  yawSigmaRad: 0.01,
  pitchRad: 0,
  rollRad: 0,
  curvaturePerM: 0,
  viewRad: Math.PI / 2,
  aspect: 2,
  speedMps: 0,
};
const mark = (kind, ...points) => ({ kind, points: points.map(([x, y]) => ({ x, y })) });
const finding = (number, stationM, marks = [], type = 'crack') => ({
  number,
  type,
  marks,
  vehicle: {},
  still: { width: 1000, height: 500 },
  view: { ...VIEW, station: { valueM: stationM, sigmaM: 0.05 } },
});

describe('measuring', () => {
  test('gives the lengths and areas of plain geometry, with an error bar that follows the distance', () => {
    const line = measure(mark('length', [0.1, 0.1], [0.25, 0.5], [0.25, 1]), finding(1, 0));
    expect(line.value).toBeCloseTo(1000);
    expect(line.sigma).toBeGreaterThan(10);
    expect(sizeText({ value: 1000, sigma: 13.2 }, 'length', 'metric')).toBe('1000 ± 26 mm');
    expect(sizeText({ value: 25.4, sigma: 2.54 }, 'width', 'us')).toBe('1.00 ± 0.20 in');
    expect(sizeText({ value: 217_642, sigma: 7802 }, 'area', 'metric')).toBe('0.218 ± 0.016 m²');
    expect(measure(mark('area', [0, 0], [0.5, 0], [0.5, 1]), finding(1, 0)).value).toBeCloseTo(
      500_000,
    );
    expect(
      measure(mark('length', [0, 0], [1, 1]), { ...finding(1, 0), view: undefined }),
    ).toBeUndefined();
  });

  test.each([1, -1])(
    'places a finding where it is drawn, with stations rising by %i to the right',
    (rightward) => {
      const drawn = {
        ...finding(1, 10, [mark('width', [0.9, 0.2], [0.8, 0.2])]),
        view: { ...VIEW, rightward },
      };
      expect(placeOf(drawn)).toMatchObject({
        station: { valueM: expect.closeTo(10 + 0.7 * rightward) },
        elevation: { valueM: expect.closeTo(-2.7) },
      });
    },
  );
});

test('findings are matched with an earlier inspection by place, type and size', () => {
  const long = (half) => [mark('length', [0.5 - half, 0.5], [0.5 + half, 0.5])];
  const before = [
    finding(1, 0, long(0.2)),
    finding(2, 5, long(0.2)),
    finding(3, 10),
    finding(4, 30),
  ];
  const now = [finding(1, 0.2, long(0.202)), finding(2, 5, long(0.3)), finding(3, 10, [], 'spall')];
  const seen = new Coverage([[-30, [[0, 200]]]]);
  expect(
    compareFindings(now, { findings: before, coverage: seen.rows }, seen).map(
      ({ status, before: was }) => [status, was?.number],
    ),
  ).toEqual([
    ['unchanged', 1],
    ['grown', 2],
    ['new', undefined],
    ['not found', 3],
    ['not revisited', 4],
  ]);
});

test(
  "the sample's findings lie within 0.3 m of the truth, its crack is 1 m to 3 %, and one is marked in replay",
  { tags: 'long' },
  async () => {
    const window = windowOn(await openTopside());
    await window.ask('sample.open');
    await expect.poll(() => window.state.sample.phase, { timeout: 170_000 }).not.toBe('running');
    const { findings, mosaic, sample } = window.state;
    expect([sample.phase, findings.length, mosaic.frames.length > 10]).toEqual(['done', 4, true]);

    const { defects } = new FaceTexture(1);
    for (const found of findings) {
      const { station, elevation } = placeOf(found);
      const offM = ({ stationM, depthM }) =>
        Math.hypot(station.valueM - stationM, elevation.valueM - POOL_LEVEL_M + depthM);
      expect(Math.min(...defects.filter(({ type }) => type === found.type).map(offM))).toBeLessThan(
        0.3,
      );
    }
    const crack = findings.find(({ type }) => type === 'crack');
    const { length } = sizesOf(crack);
    expect(Math.abs(length.value - 1000)).toBeLessThan(Math.min(30, 2 * length.sigma));

    await window.ask('review.openRecording', {
      inspection: window.state.inspection.name,
      file: crack.recording,
    });
    await window.ask('review.play', { isPaused: true });
    await window.ask('review.seek', { timeS: crack.timeS + 1e-3 });
    await expect.poll(() => window.last('replay', 'video')?.timeS).toBeCloseTo(crack.timeS, 6);
    expect(await window.ask('findings.mark', { stage: 'replay' })).toBe(5);
    await expect
      .poll(() => window.state.findings[4])
      .toMatchObject({ view: crack.view, still: { width: 960 }, sonar: { file: 'F5-sonar.png' } });
  },
);

describe('in a dive', () => {
  /** On a busy machine the simulated camera falls behind, and a mark then rightly gets no still. */
  async function markWithPicture(window) {
    const ageS = () => window.last('live', 'sonar')?.timeS - window.last('live', 'video')?.timeS;
    await expect.poll(ageS, { timeout: 120_000, interval: 10 }).toBeLessThan(0.5);
    await window.ask('findings.mark', { stage: 'live' });
  }

  async function marked(home = scratchFolder()) {
    const topside = await openTopside(home);
    const window = windowOn(topside);
    await window.ask('dive.simulate', { scenario: 'straight dam' });
    await expect.poll(() => window.last('live', 'view')?.station).toBeDefined();
    await markWithPicture(window);
    return { topside, window, home };
  }

  test('an edit made before the pictures are ready is kept with them, undone, and there at the next start', async () => {
    const { window, home } = await marked();
    const edit = { number: 1, type: 'seepage', grade: '', notes: '=1+1 <b>Ωμέγα</b>', marks: [] };
    await window.ask('findings.edit', edit);
    await expect.poll(() => window.state.findings[0].sonar).toBeDefined();
    await window.ask('findings.edit', { ...edit, notes: 'a slip' });
    await window.ask('findings.delete', { number: 1 });
    await window.ask('findings.undo');
    await window.ask('findings.undo');

    const next = windowOn(await openTopside(home));
    await next.ask('inspection.open', { name: window.state.inspection.name });
    expect(next.state.findings).toMatchObject([{ ...edit, still: { file: 'F1.jpg' } }]);
    expect(await sharp(join(next.state.inspection.path, 'stills/F1.jpg')).metadata()).toMatchObject(
      { width: 640, height: 360 },
    );
  });

  test('a finding that the disk refuses stays under alarm, and is saved once it can be', async () => {
    const { window } = await marked();
    const obstacles = ['findings/F2.json', 'stills/F2.jpg'].map((name) =>
      join(window.state.inspection.path, name),
    );
    for (const path of obstacles) mkdirSync(path, { recursive: true });
    const alarm = () => window.state.alarms.find(({ cause }) => cause === 'saving')?.text;

    await markWithPicture(window);
    await expect.poll(() => window.state.findings[1].still).toBeDefined();
    const edit = { type: 'crack', grade: '', notes: '', marks: [] };
    await window.ask('findings.edit', { number: 2, ...edit });
    await window.ask('findings.edit', { number: 1, ...edit });
    expect(alarm()).toMatch('not saved yet');

    for (const path of obstacles) rmSync(path, { recursive: true });
    await expect.poll(alarm).toBeUndefined();
    expect(JSON.parse(readFileSync(obstacles[0], 'utf8'))).toMatchObject({
      ...edit,
      still: { file: 'F2.jpg' },
    });
    expect(await sharp(obstacles[1]).metadata()).toMatchObject({ width: 640 });
  });

  test('a window is served the pictures of the inspection, and nothing else', async () => {
    const { topside, window } = await marked();
    await expect.poll(() => window.state.findings[0].still).toBeDefined();
    const { filesUrl, inspection } = window.state;
    symlinkSync(scratchFile('private'), join(inspection.path, 'stills/link.jpg'));

    expect((await topside.fileAt(`${filesUrl}stills/F1.jpg`)).path).toBe(
      join(inspection.path, 'stills/F1.jpg'),
    );
    for (const route of ['stills/link.jpg', 'inspection.json', 'stills/../x.jpg', '../x.jpg']) {
      expect(await topside.fileAt(filesUrl + route)).toBeUndefined();
    }
    expect(await topside.fileAt('/files/guess/stills/F1.jpg')).toBeUndefined();
  });
});

test('a damaged finding raises an alarm, and is left as it is', async () => {
  const home = scratchFolder();
  const findings = join(home, 'inspections/Old/findings');
  mkdirSync(findings, { recursive: true });
  writeFileSync(join(findings, 'F7.json'), '{ "format": "forebay-fin');
  const window = windowOn(await openTopside(home));
  await window.ask('inspection.open', { name: 'Old' });
  expect(window.state.alarms[0].text).toMatch('F7.json');
  expect(readdirSync(findings)).toEqual(['F7.json']);
});
