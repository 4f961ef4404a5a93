import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { JobRunner } from '../../../electron/mosaic/job-runner';
import { joinStills, stillsIn } from '../../../electron/mosaic/stills';
import { warped } from '../../../electron/mosaic/warp';
import { FaceTexture } from '../../../electron/simulator/face/face-texture';
import { Patch } from '../../../electron/simulator/face/patch';
import { WorkerPool } from '../../../electron/workers/pool';
import { forebay, WORKER } from '../../support/built';
import { scratchFolder } from '../../support/scratch';

const [WIDTH, HEIGHT, SIZE] = [400, 300, 800];

/** Stills cut from a seeded square of concrete, each lit by a lamp at its middle. */
async function cut(folder, seed, stills) {
  const patch = new Patch({
    stationM: 20 + 3.3 * seed,
    depthM: 6 + seed,
    texelM: 0.004,
    size: SIZE,
  });
  new FaceTexture(seed).paint(patch);
  for (const [name, [left, top, turnDeg = 0]] of Object.entries(stills)) {
    const rgb = new Uint8ClampedArray(3 * WIDTH * HEIGHT).map((_, i) => {
      const [x, y] = [Math.floor(i / 3) % WIDTH, Math.floor(i / 3 / WIDTH)];
      const lamp = Math.exp(-3 * ((x / WIDTH - 0.5) ** 2 + (y / HEIGHT - 0.5) ** 2));
      return lamp * patch.rgb[3 * ((top + y) * SIZE + left + x) + (i % 3)];
    });
    const raw = { width: WIDTH, height: HEIGHT, channels: 3 };
    await sharp(rgb, { raw }).rotate(turnDeg).toFile(join(folder, name));
  }
}

test('stills are joined at their true offsets, whatever their order and turn', async () => {
  const folder = scratchFolder();
  const truth = {
    '1.png': [0, 0],
    '2.jpg': [390, 350],
    '3.png': [210, 25],
    '4.png': [190, 330, 180],
    '5.png': [15, 170],
    '6.png': [230, 180, 90],
  };
  await cut(folder, 1, truth);
  await cut(folder, 2, { '7.png': [0, 0] });
  const crew = new JobRunner(new WorkerPool({ script: WORKER }), {});
  const names = await stillsIn(folder);
  const { layers, groups, unplaced } = await joinStills(crew, {
    folder,
    names,
    work: scratchFolder(),
  });

  expect(groups).toEqual([Object.keys(truth)]);
  expect(unplaced.map(({ name }) => name)).toEqual(['7.png']);
  const middles = layers.map(({ warp }) => warped(warp, [0, 0]));
  for (const [i, [left, top]] of Object.values(truth).entries()) {
    const [x, y] = [middles[i][0] - middles[0][0], middles[i][1] - middles[0][1]];
    expect(Math.hypot(x - left, y - top)).toBeLessThan(1.5);
  }
});

test('the command sets groups side by side, and names what it left out', async () => {
  const folder = scratchFolder();
  await cut(folder, 1, { 'a1.png': [0, 0], 'a2.png': [200, 0] });
  await cut(folder, 2, { 'b1.png': [0, 0], 'b2.png': [0, 150] });
  await cut(folder, 3, { 'c.png': [0, 0] });
  writeFileSync(join(folder, 'd.jpg'), 'not a picture');
  const out = join(scratchFolder(), 'joined.png');
  const { status, stderr } = forebay('mosaic', folder, '--out', out);

  expect(status).toBe(0);
  expect(stderr).toMatch(/could not place c.png: too little.*\n.*d.jpg: it cannot be read/);
  expect(stderr).toMatch(/group 1: a1.png, a2.png\n.*group 2: b1.png, b2.png/);
  const { width, height } = await sharp(out).metadata();
  expect(Math.hypot(width - (600 + 40 + 400), height - 450)).toBeLessThan(5);
});

test('the command refuses bad usage and bad input, and writes nothing', async () => {
  const folder = scratchFolder();
  const run = (from, out) => forebay('mosaic', from, '--out', join(folder, out));
  const refusal = (status, text) => ({ status, stderr: expect.stringContaining(text) });
  expect(run(folder, 'x.bmp')).toMatchObject(refusal(2, 'must end in'));
  expect(run(folder, 'x.png')).toMatchObject(refusal(1, 'no inspection and no stills'));
  expect(run(join(folder, 'gone'), 'x.png')).toMatchObject(refusal(1, 'no such file'));
  await cut(folder, 1, { 'a.png': [0, 0], 'b.png': [400, 400] });
  expect(run(folder, 'a.png')).toMatchObject(refusal(2, 'would overwrite'));
  expect(run(folder, 'x.png')).toMatchObject(refusal(1, 'no two of its stills'));
  expect(readdirSync(folder).sort()).toEqual(['a.png', 'b.png']);
});
