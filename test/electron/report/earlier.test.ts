import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compareFindings } from '../../../electron/derived/change';
import { Coverage } from '../../../electron/geometry/coverage';
import { keepEarlier } from '../../../electron/report/keep-earlier';
import { addMosaic, crack, inspectionWith } from '../../support/inspections';

const statuses = (now, earlier) =>
  compareFindings(now, earlier, new Coverage()).map(({ status }) => status);

test('a defect is new only where the earlier inspection looked', async () => {
  const earlier = await keepEarlier({
    folder: await inspectionWith(),
    from: await inspectionWith({ findings: [crack(1, -3, { marks: [] })] }),
  });
  const unplaced = { view: undefined, vehicle: {} };
  const now = [crack(1, -3), crack(2, 8), crack(3, 12), crack(4, 0, unplaced)];
  expect(statuses(now, earlier)).toEqual(['found again', 'new', 'not seen before', 'not compared']);
  // The first release kept no coverage.
  expect(statuses([now[1]], { findings: [] })).toEqual(['not seen before']);
});

test('the earlier stills and tiles are copied, replaced and removed as a whole', async () => {
  const [folder, from] = [await inspectionWith(), await inspectionWith()];
  const copy = join(folder, 'earlier');
  await addMosaic(from);
  expect(await keepEarlier({ folder, from })).toMatchObject({
    divedAt: '2026-05-12T09:00:00.000Z',
    mosaic: { metresAPixel: 0.025 },
  });
  expect(readdirSync(copy)).toEqual(['0-0-0.webp', '0-1-0.webp', 'F1.jpg']);
  expect(readFileSync(join(copy, 'F1.jpg'))).toEqual(readFileSync(join(from, 'stills', 'F1.jpg')));

  const other = await inspectionWith({ findings: [crack(2, 0)] });
  await keepEarlier({ folder, from: other });
  writeFileSync(join(from, 'findings', 'F1.json'), '');
  await expect(keepEarlier({ folder, from })).rejects.toThrow('F1.json');
  expect(readdirSync(copy)).toEqual(['F2.jpg']);

  expect(await keepEarlier({ folder })).toBeUndefined();
  expect(existsSync(copy)).toBe(false);
});
