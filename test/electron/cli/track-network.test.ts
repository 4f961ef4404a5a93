import { expect, test } from 'vitest';
import { forebay, rowsOf } from '../../support/built';
import { aloft, apart, film, ring } from '../../support/camera-networks';
import { scratchFile } from '../../support/scratch';

const cameras = ring(4);
const seen = film(cameras, aloft, { seconds: 5, inStep: true });
const HEADER = 'time_s,camera,x_px,y_px\n';
const table = HEADER + seen.map((detection) => Object.values(detection).join()).join('\n');
const listing = JSON.stringify({
  cameras: cameras.map(({ id, size, intrinsics: K, distortion, pose }) => ({
    id,
    size: [size.widthPx, size.heightPx],
    camera_matrix: [K.fxPx, 0, K.cxPx, 0, K.fyPx, K.cyPx, 0, 0, 1],
    distortion: [...distortion, 0, 0, 0],
    rvec: pose.rotationRad,
    tvec: pose.translationM,
  })),
});
const track = (detections, camerasText) =>
  forebay(
    'track',
    'network',
    scratchFile(detections, 'seen.csv'),
    '--cameras',
    scratchFile(camerasText, 'cameras.json'),
  );

test('gives a row a distinct time, which counts all the detections of that time', () => {
  const { status, stdout, stderr } = track(table, listing);
  expect([status, stderr]).toEqual([0, '']);
  const rows = rowsOf(stdout);
  expect(rows.map((row) => Number(row.time_s))).toEqual([
    ...new Set(seen.map(({ timeS }) => timeS)),
  ]);
  for (const row of rows) {
    expect(row).toMatchObject({ measurements: '4', status: 'tracking' });
    expect(apart([row.x_m, row.y_m, row.z_m].map(Number), aloft(Number(row.time_s)))).toBeLessThan(
      0.2,
    );
  }
});

test.each([
  ['seen.csv: it is neither', 'a,b\n1,2', listing],
  ['seen.csv: no record is usable; line 2', `${HEADER}1,other,2,3`, listing],
  ['cameras.json: it lists no cameras', table, '{"cameras": []}'],
])('names the file and the cause: %s', (words, detections, camerasText) => {
  expect(track(detections, camerasText)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(words),
  });
});
