import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readCameraFile, wholeCamera } from '../../../electron/logs/network/camera-file';
import { readDetectionsTable } from '../../../electron/logs/network/detections-table';

/** As OpenCV 4.6's FileStorage wrote them. */
const written = (format) =>
  readFileSync(new URL(`calibrations/opencv-${format}.txt`, import.meta.url), 'utf8');
const read = (text, encoding) => readCameraFile(Buffer.from(text, encoding));
const lens = {
  size: { widthPx: 1920, heightPx: 1080 },
  intrinsics: { fxPx: 870, fyPx: 890, cxPx: 970, cyPx: 530 },
  distortion: [-0.26, 0.075, -0.001, 0.002, -0.009],
};
const entry = {
  id: 7,
  size: [1920, 1080],
  camera_matrix: [
    [870, 0, 970],
    [0, 890, 530],
    [0, 0, 1],
  ],
  distortion: lens.distortion,
  rvec: [[0.3], [-0.2], [1.1]],
  tvec: [1, -2, 8],
};
const pose = {
  rotationRad: [0.3, -0.2, 1.1].map((value) => expect.closeTo(value, 9)),
  translationM: [1, -2, 8],
};
const listing = (...cameras) => JSON.stringify({ cameras });

describe('a camera file', () => {
  test.each(['yml', 'xml', 'json'])('from OpenCV as %s, and as Notepad saves that', (format) => {
    const cameras = [{ ...lens, pose, errorPx: 0.5 }];
    expect(read(written(format))).toEqual(cameras);
    expect(read(`\ufeff${written(format).replaceAll('\n', '\r\n')}`, 'utf16le')).toEqual(cameras);
  });

  test('of intrinsics alone, as PyYAML lists them, is not enough to track with', () => {
    const rows = entry.camera_matrix.map((row) => `- - ${row.join('\n  - ')}`).join('\n');
    const [camera] = read(
      `name: a\nsize: [1920, 1080]\nmtx:\n${rows}\ndist: [[${lens.distortion}]]\n`,
    );
    expect(camera).toEqual({ id: 'a', ...lens });
    expect(() => wholeCamera(camera, 0)).toThrow('"a" has no rvec and tvec');
  });

  test('lists cameras', () => {
    expect(read(listing(entry)).map(wholeCamera)).toEqual([{ id: '7', ...lens, pose }]);
  });

  test.each([
    ['camera 2 of 2: the id "7" is used twice', listing(entry, entry)],
    ['tvec holds null', listing({ ...entry, tvec: [1, null, 2] })],
    ['an rvec but no tvec', listing({ ...entry, tvec: undefined })],
    ['a reflection', listing({ ...entry, rvec: [1, 0, 0, 0, 1, 0, 0, 0, -1] })],
    [
      'camera_matrix is not',
      listing({ ...entry, camera_matrix: [870, 0, 0, 0, 890, 0, 970, 530, 1] }),
    ],
    ['distortion has 3 numbers', listing({ ...entry, distortion: [1, 2, 3] })],
    ['distortion has 5 numbers, not 4', `${written('yml')}fisheye_model: 1\n`],
    ['its lens model is "omni"', `${written('yml')}distortion_model: omni\n`],
    ['line 2: it is not valid JSON', '{"cameras": [\n{"id" 1}]}'],
    ['no camera_matrix', 'time_s,camera\n1,a'],
  ])('is refused with the cause: %s', (cause, text) => {
    expect(() => read(text)).toThrow(cause);
  });
});

describe('a table of detections', () => {
  test('reads as a spreadsheet saves it, in order of time, and reports what it skips', () => {
    const lines = [
      'Dive 3',
      'Camera;Time (s);X (px);Y (px)',
      'Süd;2,5;10,5;20',
      ' north ;1;1;2;',
      'west;3;1;2',
      'north;4;x;2',
    ];
    const damage = [];
    const bytes = Buffer.from([...lines, lines[1]].join('\r\n'), 'latin1');
    expect(readDetectionsTable(bytes, ['north', 'Süd'], (...what) => damage.push(what))).toEqual([
      { timeS: 1, camera: 'north', xPx: 1, yPx: 2 },
      { timeS: 2.5, camera: 'Süd', xPx: 10.5, yPx: 20 },
    ]);
    expect(damage).toEqual([
      ['line 5', 'the cameras file has no camera "west"'],
      ['line 6', 'x_px is "x", not a number'],
    ]);
  });
});
