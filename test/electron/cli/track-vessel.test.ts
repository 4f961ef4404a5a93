import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { ShoreCamera } from '../../../electron/simulator/shore/shore-camera';
import { forebay, ROOT, rowsOf } from '../../support/built';
import { scratchFile, scratchFolder } from '../../support/scratch';

const SLOW = { timeout: 60_000 };
const FIXTURE = `${ROOT}test/fixtures/vessel-classes-1.json`;

async function stills(light, traffic) {
  const camera = new ShoreCamera({ seed: 1, light, traffic });
  const folder = scratchFolder();
  for (const n of [0, 1, 2]) {
    const raw = { width: camera.width, height: camera.height, channels: 3 };
    await sharp(camera.render(22 + n / 25), { raw }).toFile(join(folder, `${n}.png`));
  }
  return { folder, box: camera.boatsAt(22).at(-1)?.box };
}

test('a drawn box is vessel 1, and a frame without vessels still gives a row', SLOW, async () => {
  const { folder, box } = await stills('day');
  const init = [box.x, box.y, box.width, box.height].join(', ');
  const drawn = rowsOf(
    forebay('track', 'vessel', folder, '--init', init, '--classes', FIXTURE).stdout,
  );
  expect(drawn).toMatchObject(
    ['0', '1', '2'].map((frame) => ({ frame, id: '1', status: 'tracking' })),
  );
  expect(drawn[0].x_px).toBe(box.x.toFixed(1));
  expect(forebay('track', 'vessel', join(folder, '0.png')).stdout).toBe(
    'frame,time_s,id,x_px,y_px,width_px,height_px,status\n0,0,,,,,,searching\n',
  );
});

test('classes are learned one at a time into a file that the paper method uses', SLOW, async () => {
  const [day, night] = [await stills('day'), await stills('infrared')];
  const out = join(scratchFolder(), 'classes.json');
  expect(forebay('learn', 'vessel', '--infrared', night.folder, '--out', out).status).toBe(0);
  forebay('learn', 'vessel', '--day', day.folder, '--day-threshold', 'dark:9', '--out', out);
  const classes = JSON.parse(readFileSync(out, 'utf8'));
  expect(classes).toMatchObject({
    version: 1,
    day: { polarity: 'dark', threshold: 9 },
    infrared: { polarity: 'bright' },
  });
  expect(classes.infrared.threshold).toBeLessThan(203);
  const { stdout } = forebay(
    'track',
    'vessel',
    night.folder,
    '--method',
    'paper',
    '--classes',
    out,
  );
  expect(rowsOf(stdout).at(-1).status).toBe('tracking');
});

test('bad input is named, and nothing is overwritten', SLOW, async () => {
  const { folder } = await stills('infrared', []);
  const notes = scratchFile('{"notes": 1}');
  for (const [args, status, cause] of [
    [['track', 'vessel', folder, '--init', '1,2,0,4'], 2, 'left, top, width and height'],
    [
      ['track', 'vessel', folder, '--init', '700,2,30,40'],
      1,
      'outside the picture, which is 640 by 360',
    ],
    [['track', 'vessel', folder, '--classes', `${notes}.json`], 1, 'no such file'],
    [['learn', 'vessel', '--out', notes], 2, '--day or --infrared'],
    [['learn', 'vessel', '--day', folder, '--out', notes], 1, 'not a forebay-vessel-classes file'],
    [['learn', 'vessel', '--infrared', folder, '--out', `${notes}.json`], 1, 'no clear vessel'],
  ]) {
    expect(forebay(...args)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  }
  expect(readFileSync(notes, 'utf8')).toBe('{"notes": 1}');
});
