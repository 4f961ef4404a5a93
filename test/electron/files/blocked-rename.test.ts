import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { writeAtomically } from '../../../electron/files/atomic';
import { readMosaic, replaceMosaic } from '../../../electron/mosaic/store';
import { scratchFolder } from '../../support/scratch';

/** An antivirus on Windows, which holds files open for as long as a test says. */
const scanner = vi.hoisted(() => ({ blocks: () => false }));
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));
vi.mock('node:fs/promises', async (original) => {
  const fs = await original();
  const rename = (from, to) =>
    scanner.blocks(to)
      ? Promise.reject(Object.assign(new Error('operation not permitted'), { code: 'EPERM' }))
      : fs.rename(from, to);
  return { ...fs, rename };
});
beforeEach(() => {
  scanner.blocks = () => false;
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => platform.mockRestore());
});

function build(folder, tile) {
  return replaceMosaic(folder, async (tiles) => {
    writeFileSync(join(tiles, 'tile'), tile);
    return {
      area: { fromStationM: 0, toStationM: 1, lowM: 0, highM: 1 },
      rightward: 1,
      metresAPixel: 0.002,
      levels: 1,
      builtAt: '2026-01-01T00:00:00.000Z',
      frames: [{ recording: `${tile}.mcap`, timeS: 0, stationM: 0, elevationM: 0 }],
    };
  });
}
const tileIn = (folder) => readFileSync(join(folder, 'mosaic/tile'), 'utf8');

test('a file and a mosaic are saved although most renames are refused', async () => {
  let count = 0;
  scanner.blocks = () => ++count % 5 !== 0;
  const folder = scratchFolder();
  await writeAtomically(join(folder, 'notes'), 'kept');
  expect(readFileSync(join(folder, 'notes'), 'utf8')).toBe('kept');
  await build(folder, 'old');
  await build(folder, 'new');
  expect(tileIn(folder)).toBe('new');
});

test('a mosaic that could be neither replaced nor put back is there when the block ends', async () => {
  const folder = scratchFolder();
  const old = await build(folder, 'old');
  scanner.blocks = (to) => basename(to) === 'mosaic';
  await expect(build(folder, 'new')).rejects.toThrow('permission is denied');
  expect(existsSync(join(folder, 'mosaic'))).toBe(false);

  scanner.blocks = () => false;
  expect(await readMosaic(folder)).toEqual(old);
  expect(tileIn(folder)).toBe('old');
});
