import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { forebay } from '../../support/built';
import { footage, HEIGHT, pathThrough, WIDTH } from '../../support/face-footage';
import { scratchFolder } from '../../support/scratch';

test('track face gives a row a frame from a lens file and a table, and says what it lacks', async () => {
  const path = pathThrough([
    [0, 0, 5],
    [1, 0.5, 5.2],
  ]);
  const flight = footage({ path, seconds: 1, rateHz: 25, leanRad: 0.5, tiltRad: -0.4 });
  const folder = scratchFolder();
  const [pictures, lens, nav] = ['pictures', 'lens.json', 'nav.csv'].map((name) =>
    join(folder, name),
  );
  mkdirSync(pictures);
  const raw = { width: WIDTH, height: HEIGHT, channels: 3 };
  for (const { index, rgb } of flight.frames())
    await sharp(rgb, { raw }).toFile(join(pictures, `${index}.jpg`));
  const { fxPx, cxPx, cyPx } = flight.lens.intrinsics;
  const camera_matrix = [
    [fxPx, 0, cxPx],
    [0, fxPx, cyPx],
    [0, 0, 1],
  ];
  const writeLens = (size) =>
    writeFileSync(
      lens,
      JSON.stringify({ size, camera_matrix, distortion: flight.lens.distortion }),
    );
  writeLens([WIDTH, HEIGHT]);
  const lines = flight.sensors.map((at) =>
    [at.timeS, at.depthM, at.standOffM, at.rollRad * 57.3, at.pitchRad * 57.3].join(),
  );
  writeFileSync(nav, ['time_s,depth_m,stand_off_m,roll_deg,pitch_deg', ...lines].join('\n'));

  const flags = ['--rate', '25', '--lens', lens, '--nav', nav, '--lean', '28.6', '--tilt=-22.9'];
  const { stdout, stderr } = await forebay('track', 'face', pictures, ...flags);
  const [header, ...rows] = stdout.trim().split('\n');
  expect(header).toBe('frame,time_s,station_m,elevation_m,stand_off_m,station_sigma_m,status');
  expect([stderr, rows.length, rows[0]]).toEqual(['', 25, '0,0,,,,,searching']);
  const { stationM, depthM, standOffM } = flight.truth[24];
  const truth = [stationM, -depthM, standOffM].map((value) => expect.closeTo(value, 1));
  expect(rows[24].split(',').slice(2, 5).map(Number)).toEqual(truth);

  const bare = await forebay('track', 'face', pictures);
  expect(bare.stdout).not.toMatch('tracking');
  expect(bare.stderr).toMatch(/no scale.*--nav\n.*80 degrees wide.*--lens/);

  writeLens([640, 480]);
  const refusal = await forebay('track', 'face', pictures, ...flags);
  expect(refusal.stderr).toMatch('for pictures of 640x480');
});
