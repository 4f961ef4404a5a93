import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { forebay } from '../../support/built';
import { flightFiles, LOG_STARTS_S, OFFSET_S } from '../../support/footage-files';
import { readSamples } from '../../support/recordings';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { filmFile } from '../../support/video';

test("a GoPro's chapters and a tlog become a dive whose pictures lie where they were taken", async () => {
  const { path, log, lens, video } = flightFiles();
  const chapters = [await video('GP010007.MP4', 80), await video('GOPR0007.MP4', 0, 80)];
  const originals = [...chapters, log].map((file) => readFileSync(file));
  const out = join(scratchFolder(), 'dive');
  const flags = ['--telemetry', log, '--lens', lens, '--pin', '120', '--pool-level', '400'];
  const { status, stderr } = forebay('import', ...chapters, ...flags, '--no-mosaic', '--out', out);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/scale from its changes of depth/)]);
  expect([...chapters, log].every((file, i) => readFileSync(file).equals(originals[i]))).toBe(true);

  const text = readFileSync(join(out, 'inspection.json'), 'utf8');
  const { dives, survey } = JSON.parse(text);
  const [match] = dives[0].footage.matches;
  expect(match).toMatchObject({ name: 'dive.tlog', grade: 'firm' });
  expect(Math.abs(match.offsetS - OFFSET_S)).toBeLessThan(0.035);
  expect(dives[0].recording).toMatch(
    new Date(1000 * (LOG_STARTS_S + 6)).toISOString().slice(0, 19).replaceAll(':', '-'),
  );
  expect(survey.area.fromStationM).toBeLessThan(120);
  expect(survey.area.toStationM).toBeGreaterThan(121.6);
  expect(text).not.toContain(out.slice(0, 12));

  const samples = await readSamples(join(out, 'dives', dives[0].recording));
  const [packets, views, depths] = ['video', 'view', 'depth'].map((kind) =>
    samples.filter((sample) => sample.kind === kind),
  );
  const framesS = packets.map(({ timeS, shownS = timeS }) => shownS);
  expect(framesS.toSorted((a, b) => a - b)).toEqual(Array.from({ length: 150 }, (_, i) => i / 10));
  expect(framesS).not.toEqual(packets.map(({ timeS }) => timeS));
  expect(views.length).toBeGreaterThan(140);
  for (const { timeS, station, elevation, standOffM } of views) {
    const truth = path(timeS);
    const misses = [
      station.valueM - 120 - truth.stationM,
      elevation.valueM - 400 + truth.depthM,
      standOffM - truth.standOffM,
    ];
    expect(framesS).toContain(timeS);
    expect(Math.hypot(...misses)).toBeLessThan(0.06);
  }
  expect(
    Math.max(...depths.map(({ timeS, depthM }) => Math.abs(depthM - path(timeS).depthM))),
  ).toBeLessThan(0.02);
});

test('without telemetry the scale is said to be unknown, and nothing is given in metres', async () => {
  const { video, lens } = flightFiles({ seconds: 4 });
  const out = scratchFolder();
  const { status, stderr } = forebay('import', await video(), '--lens', lens, '--out', out);
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/unknown scale.*--length or --stand-off/),
  ]);
  const { site, survey, dives } = JSON.parse(readFileSync(join(out, 'inspection.json'), 'utf8'));
  expect([site, survey, existsSync(join(out, 'mosaic'))]).toEqual([undefined, undefined, false]);
  const samples = await readSamples(join(out, 'dives', dives[0].recording));
  expect(samples.filter(({ kind }) => kind === 'video')).toHaveLength(40);
  expect(
    JSON.stringify(samples.filter(({ kind }) => kind === 'place' || kind === 'view')),
  ).not.toMatch(/valueM|standOff/);
});

test('bad input is named before any work is done, and nothing is left or lost', async () => {
  const [{ path }, parent] = [await filmFile('film.mp4'), scratchFolder()];
  const out = join(parent, 'dive');
  const refusal = (...args) => {
    const { status, stderr } = forebay('import', ...args);
    return `${status} ${stderr}`;
  };
  expect(refusal(scratchFile('words', 'a.mp4'), '--out', out)).toMatch(
    /^1 .*a\.mp4: it is not a video/,
  );
  const wide = scratchFile('{"size":[1920,1080],"camera_matrix":[900,0,960,0,900,540,0,0,1]}');
  expect(refusal(path, '--lens', wide, '--out', out)).toMatch(/^1 .*the lens is of another shape/);
  expect(refusal(path, '--offset', '3', '--out', out)).toMatch(/^2 .*--telemetry/);
  expect(readdirSync(parent)).toEqual([]);
  writeFileSync(join(parent, 'notes'), '');
  expect(refusal(path, '--out', parent)).toMatch(/^1 .*is not empty/);
  expect(readdirSync(parent)).toEqual(['notes']);
});
