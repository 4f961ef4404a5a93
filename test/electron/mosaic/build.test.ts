import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { tileFile } from '../../../electron/contract/mosaic';
import { buildMosaic } from '../../../electron/mosaic/build';
import { exportMosaic } from '../../../electron/mosaic/export/export';
import { framesWith } from '../../../electron/mosaic/extract';
import { pickKeyFrames } from '../../../electron/mosaic/key-frames';
import { readMosaic } from '../../../electron/mosaic/store';
import { Recording } from '../../../electron/recording/recording';
import { WorkerPool } from '../../../electron/workers/pool';
import { frameIdOf } from '../../../native-bridge/video/packet';
import { forebay, WORKER } from '../../support/built';
import { lane, lineOffsetM, onFace, record, viewAt } from '../../support/mosaics';
import { scratchFolder } from '../../support/scratch';
import { film, numberOf } from '../../support/video';

const pool = new WorkerPool({ script: WORKER });
const steps = (from, to, step) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, i) => from + i * step);
const spread = (values) => Math.max(...values) - Math.min(...values);
const contentsOf = (folder) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]);

async function h264Inspection() {
  const folder = scratchFolder();
  const packets = await film();
  await record(folder, [...packets, ...packets.map(({ timeS }, i) => viewAt(timeS, i / 4, 5))]);
  return folder;
}

describe('the mosaic of an inspection', () => {
  test('has straight joints and even light, though lanes drifted 0.3 m apart', async () => {
    const folder = scratchFolder();
    for (const [dive, driftM] of [-0.15, 0.15, 0].entries())
      await record(folder, await lane(13 + dive, { driftM }), dive);
    const progress = [];
    const mosaic = await buildMosaic(pool, folder, { onProgress: (done) => progress.push(done) });
    const out = join(scratchFolder(), 'face.png');
    const world = await pool.run('exportMosaic', { folder, out, format: 'png' });
    const at = await onFace(out, world.text);

    const joint = steps(396.55, 399.45, 0.1).map((z) => lineOffsetM((m) => at(5 + m, z)[1]));
    const lift = steps(3.1, 6.9, 0.2).map((s) => lineOffsetM((m) => at(s, 398 + m)[1]));
    expect(spread(joint)).toBeLessThan(0.02);
    expect(spread(lift)).toBeLessThan(0.02);
    expect(Math.max(...[...joint, ...lift].map(Math.abs))).toBeLessThan(0.03);
    // Between lanes is where a frame is dimmest, and all of it is green.
    const tones = [397, 397.5, 398.5, 399].flatMap((z) => {
      const colours = steps(3.2, 4.8, 0.01).map((s) => at(s, z + 0.03));
      return [0, 1, 2].map((k) => colours.reduce((sum, rgb) => sum + rgb[k], 0) / colours.length);
    });
    expect(spread(tones)).toBeLessThan(15);

    expect(await readMosaic(folder)).toEqual(mosaic);
    expect(new Set(mosaic.frames.map(({ recording }) => recording)).size).toBe(3);
    const top = readdirSync(join(folder, 'mosaic')).filter((name) =>
      name.startsWith(`${mosaic.levels - 1}-`),
    );
    expect(top).toEqual([tileFile(mosaic.levels - 1, 0, 0)]);
    expect(progress).toEqual([...progress].sort((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  test('is placed by its world file where stations rise leftwards, as TIFF and PNG', async () => {
    const folder = scratchFolder();
    await record(folder, await lane(13.7, { rightward: -1 }));
    const [tiff, png] = [join(folder, 'face.TIF'), join(folder, 'face.png')];
    expect(forebay('mosaic', folder, '--out', tiff)).toMatchObject({
      status: 0,
      stderr: 'forebay: The mosaic is made of 5 frames.\n',
    });
    const text = readFileSync(join(folder, 'face.tfw'), 'utf8');
    const at = await onFace(tiff, text);

    expect(parseFloat(text)).toBeLessThan(0);
    expect(Math.abs(lineOffsetM((m) => at(m - 5, 398.4)[1]))).toBeLessThan(0.03);
    expect(Math.abs(lineOffsetM((m) => at(-4.4, 398 + m)[1]))).toBeLessThan(0.03);
    const world = await exportMosaic({ folder, out: png, format: 'png' }, () => undefined);
    expect(world).toEqual({ text, extension: '.pgw' });
    const [a, b] = await Promise.all([tiff, png].map((path) => sharp(path).raw().toBuffer()));
    expect(a.equals(b)).toBe(true);
  });

  test(
    'stays as it was when a new build is cancelled, early or at the very end',
    { tags: 'long' },
    async () => {
      const folder = await h264Inspection();
      await buildMosaic(pool, folder);
      const before = contentsOf(join(folder, 'mosaic'));
      for (const at of [0.1, 1]) {
        const stopper = new AbortController();
        const onProgress = (done) => done >= at && stopper.abort();
        const build = buildMosaic(pool, folder, { signal: stopper.signal, onProgress });
        await expect(build).rejects.toThrow('cancelled');
        expect(contentsOf(join(folder, 'mosaic'))).toEqual(before);
        expect(readdirSync(folder).sort()).toEqual(['dives', 'mosaic']);
      }
    },
  );

  test('can be built elsewhere, leaving the inspection untouched', async () => {
    const [folder, into] = [await h264Inspection(), scratchFolder()];
    const mosaic = await buildMosaic(pool, folder, { into });
    expect(await readMosaic(into)).toEqual(mosaic);
    expect(readdirSync(folder)).toEqual(['dives']);
  });

  test('says so when there is nothing to build from', async () => {
    const folder = scratchFolder();
    await expect(buildMosaic(pool, folder)).rejects.toThrow('no recording');
    await record(folder, [viewAt(1, 0, 5, { station: undefined })]);
    await expect(buildMosaic(pool, folder)).rejects.toThrow('No video was taken');
    await record(folder, [viewAt(1, 0, 5)], 1);
    await expect(buildMosaic(pool, folder)).rejects.toThrow('can be decoded');
    expect(await readMosaic(folder)).toBeUndefined();
  });

  test('has holes where its video is damaged, and says so', async () => {
    const [folder, samples] = [scratchFolder(), await lane(13)];
    samples[4].bytes = Buffer.from('not a picture');
    await record(folder, samples);
    const { stderr } = forebay('mosaic', folder, '--out', join(folder, 'face.png'));
    expect(stderr).toMatch(
      /made of \d frames\. Of the rest, .*1 were chosen but are missing or damaged/,
    );
  });

  test('is neither read nor written through a link', async () => {
    const [folder, elsewhere] = [await h264Inspection(), scratchFolder()];
    symlinkSync(elsewhere, join(folder, 'mosaic'), 'junction');
    await expect(buildMosaic(pool, folder)).rejects.toThrow('is a link');
    await expect(readMosaic(folder)).rejects.toThrow('is a link');
    expect(readdirSync(elsewhere)).toEqual([]);
  });

  test.each(['png', 'tiff'])('is refused if too large for a %s', async (format) => {
    const folder = scratchFolder();
    const area = { fromStationM: 0, toStationM: 5000, lowM: 0, highM: 400 };
    const mosaic = { area, rightward: 1, metresAPixel: 0.001, levels: 15, frames: [] };
    const label = { format: 'forebay-mosaic', version: 1, builtAt: '2024-01-01T00:00:00Z' };
    mkdirSync(join(folder, 'mosaic'));
    writeFileSync(join(folder, 'mosaic/mosaic.json'), JSON.stringify({ ...label, ...mosaic }));
    const exported = exportMosaic({ folder, out: join(folder, 'face'), format }, () => undefined);
    await expect(exported).rejects.toThrow('5000000 by 400000 pixels it is too large');
    expect(readdirSync(folder)).toEqual(['mosaic']);
  });
});

describe('key frames', () => {
  async function pick(views, unviewedS = []) {
    const folder = scratchFolder();
    const frameAt = (timeS) => ({
      kind: 'video',
      timeS,
      camera: 'test',
      codec: 'jpeg',
      bytes: Buffer.of(0),
    });
    const timesS = [...views.map(({ timeS }) => timeS), ...unviewedS];
    const path = await record(folder, [...timesS.map(frameAt), ...views]);
    const survey = { maxRangeM: 3, maxIncidenceRad: 0.9, maxSpeedMps: 0.5 };
    return pickKeyFrames({ folder, recordings: [basename(path)], survey }, () => undefined);
  }

  test('leave out repeats, and what was too fast or too far, and count each', async () => {
    const { frames, leftOut } = await pick(
      [
        viewAt(1, 0, 5),
        viewAt(2, 0.1, 5),
        viewAt(3, 10, 5, { speedMps: 0.6 }),
        viewAt(4, 20, 5, { standOffM: 3.5 }),
        viewAt(5, 1, 5),
        viewAt(6, 0, 5, { standOffM: 0.8 }),
        viewAt(7, 0, 5, { station: undefined }),
        viewAt(7.5, 30, 5, { isObscured: true }),
      ],
      [8, 8.1],
    );
    expect(frames.map(({ timeS }) => timeS)).toEqual([1, 5, 6]);
    expect(leftOut).toEqual({
      repeated: 1,
      tooFast: 1,
      obscured: 1,
      outOfReach: 1,
      unplaced: 1,
      noWall: 2,
      undecodable: 0,
    });
  });

  test('include the end of a lane, which no other frame shows', async () => {
    const { frames } = await pick(steps(0, 0.4, 0.1).map((stationM, i) => viewAt(i, stationM, 5)));
    expect(frames.map(({ timeS }) => timeS)).toEqual([0, 4]);
  });

  test.each([0, 2])('are the very frames asked for, in H.264 with %i B-frames', async (bFrames) => {
    const packets = await film({ bFrames });
    const recording = await Recording.open(await record(scratchFolder(), packets));
    const wanted = [3, 9, 17];
    const numbers = [];
    const ids = wanted.map((i) => frameIdOf(packets[i]));
    for await (const frame of framesWith(recording, 'test', ids)) numbers.push(numberOf(frame));
    expect(numbers).toEqual(wanted);
  });
});
