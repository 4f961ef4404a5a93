import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { BoardCollector } from '../../../electron/calibration/board-pictures';
import { findBoard } from '../../../electron/calibration/find-board';
import { fitLens } from '../../../electron/calibration/fit-lens';
import { project } from '../../../electron/geometry/lens';
import { lensAmong, readCameraFile } from '../../../electron/logs/network/camera-file';
import { boardSheet } from '../../../renderer/setup/lens/board-sheet';
import { forebay } from '../../support/built';
import {
  BARREL,
  boardAt,
  boardsAcross,
  EQUISOLID,
  folderOf,
  HEIGHT,
  picturesOf,
  truePixel,
  WIDTH,
} from '../../support/chessboards';
import { pdfText } from '../../support/pdf';
import { scratchFolder } from '../../support/scratch';

const board = { across: 9, down: 6 };
const size = { widthPx: WIDTH, heightPx: HEIGHT };
const apart = ({ xPx, yPx }, [x, y]) => Math.hypot(xPx - x, yPx - y);

/** Over all the directions in which there was a corner. */
const worstMissPx = (lens, truth, boards) =>
  Math.max(
    ...boards.flatMap(({ corners }) =>
      corners.map((at) => apart(project(lens, at), truePixel(truth, at))),
    ),
  );

/** True corners, with a fixed jitter. */
const cornersOf = (boards, jitterPx = 0.1) =>
  boards.map(({ corners }, j) =>
    corners.map((at, i) => {
      const [x, y] = truePixel(BARREL, at);
      return {
        xPx: x + jitterPx * Math.sin(i * i + j),
        yPx: y + jitterPx * Math.cos(3 * i * i + j),
      };
    }),
  );

describe('finding a board', () => {
  const boards = [0.3, 1.4, 3.9].map((spin) => boardAt(17, [0.1, 0], [0.6, -0.3, spin]));

  test.each([
    ['clear', {}, 0.15],
    ['murky', { contrast: 12, noise: 5 }, 0.7],
  ])('gives its corners in %s water, whichever way up it is', (_, water, mostPx) => {
    for (const [i, picture] of picturesOf(BARREL, boards, water).entries()) {
      const { corners } = findBoard(picture, board);
      const misses = boards[i].corners.map((at) =>
        Math.min(...corners.map((each) => apart(each, truePixel(BARREL, at)))),
      );
      expect(Math.max(...misses)).toBeLessThan(mostPx);
    }
  });

  test('takes neither a board of another size nor part of one', () => {
    const [whole, cut] = picturesOf(BARREL, [boards[0], boardAt(15, [0.5, 0], [0.5, 0])]);
    expect(findBoard(whole, { across: 8, down: 6 })).toEqual({ size, other: board });
    expect(findBoard(cut, board).corners).toBeUndefined();
  });

  test('finds the one that is offered for printing', async () => {
    const sheet = sharp(Buffer.from(boardSheet({ across: 5, down: 8 })));
    const { data, info } = await sheet.removeAlpha().raw().toBuffer({ resolveWithObject: true });
    expect(findBoard({ ...info, rgb: data }, { across: 5, down: 8 }).corners).toHaveLength(40);
  });
});

describe('fitting a lens', () => {
  const boards = boardsAcross(19, 0.3, 0.17);

  test('picks the fisheye for a view of 180 degrees', () => {
    const near = boardsAcross(8, 0.75, 0.35);
    const corners = picturesOf(EQUISOLID, near).map((picture) => findBoard(picture, board).corners);
    const { lens, picturesUsed } = fitLens({ board, size, corners });
    expect([lens.model, picturesUsed]).toEqual(['fisheye', 9]);
    expect(worstMissPx(lens, EQUISOLID, near)).toBeLessThan(1);
  });

  test('leaves out a picture that is sheared by a rolling shutter, and says so', () => {
    const corners = cornersOf(boards);
    corners[4] = corners[4].map(({ xPx, yPx }) => ({ xPx: xPx + 0.1 * (yPx - 160), yPx }));
    const { lens, picturesUsed, warnings } = fitLens({ board, size, corners });
    expect([picturesUsed, warnings[0]]).toEqual([
      8,
      'Left out for fitting badly: 1 of 9 pictures.',
    ]);
    expect(Math.abs(lens.intrinsics.fxPx / 400 - 1)).toBeLessThan(3 * lens.focalSigmaShare);
  });

  test('refuses boards that were never tilted, too few, and corners that fit nothing', () => {
    const square = [-0.3, -0.15, 0, 0.15, 0.3].map((pan) =>
      boardAt(19, [pan, pan / 2], [0, 0, pan]),
    );
    expect(() => fitLens({ board, size, corners: cornersOf(square) })).toThrow('tilt it');
    expect(() => fitLens({ board, size, corners: cornersOf(boards.slice(5)) })).toThrow(
      'and has 4',
    );
    expect(() => fitLens({ board, size, corners: cornersOf(boards, 4) })).toThrow('No lens fits');
  });

  test('a board that stands still counts once, from whichever end it is numbered', () => {
    const [corners, moved] = cornersOf(boards);
    const collector = new BoardCollector(board, 0.03);
    const added = [corners, corners.toReversed(), moved].map((each) =>
      collector.add({ size, corners: each }),
    );
    expect(added).toEqual(['kept', 'repeat', 'kept']);
    expect(collector.add({ size: { ...size, widthPx: 640 }, corners })).toBe('other size');
  });
});

test('`calibrate camera` writes a lens that reads back true, and explains a miscounted board', async () => {
  const boards = boardsAcross(19, 0.3, 0.17);
  const folder = await folderOf(picturesOf(BARREL, boards));
  const out = join(scratchFolder(), 'lens.json');
  const pdf = join(scratchFolder(), 'lens.pdf');
  const flags = ['--board', '9x6', '--out', out, '--certificate', pdf, '--serial', 'CAM-7'];
  expect(forebay('calibrate', 'camera', folder, ...flags).status).toBe(0);
  expect(await pdfText(readFileSync(pdf))).toEqual([expect.stringMatching(/CAM-7[^]*9 pictures/)]);
  const file = JSON.parse(readFileSync(out, 'utf8'));
  expect(file).toMatchObject({ size: [WIDTH, HEIGHT], model: 'standard', pictures_used: 9 });
  expect(file.rms_px).toBeLessThan(0.1);
  expect(
    worstMissPx(lensAmong(readCameraFile(readFileSync(out)), 'Bow'), BARREL, boards),
  ).toBeLessThan(1);

  const miscounted = forebay('calibrate', 'camera', join(folder, '4.jpg'), '--board', '10x7');
  expect([miscounted.status, miscounted.stderr]).toEqual([
    1,
    expect.stringMatching('One of 9x6 was'),
  ]);
  expect(forebay('calibrate', 'camera', folder, '--board', '9').status).toBe(2);
});
