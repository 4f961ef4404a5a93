import sharp from 'sharp';
import { expect, test } from 'vitest';
import { forebay, rowsOf } from '../../support/built';
import { scratchFolder } from '../../support/scratch';
import { pipe, scene } from '../trackers/pipeline/scene';

test.each(['default', 'paper'])(
  'track pipeline --method %s gives a row a picture',
  async (method) => {
    const folder = scratchFolder();
    const raw = { width: 370, height: 200, channels: 3 };
    await sharp({ create: { ...raw, background: 'teal' } }).toFile(`${folder}/0.png`);
    await sharp(scene(pipe(-8, 0.05, 32, [10, 80, 70])).rgb, { raw }).toFile(`${folder}/1.png`);

    const { status, stdout, stderr } = forebay('track', 'pipeline', folder, '--method', method);
    const [bare, found] = rowsOf(stdout);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/^.*25 a second is assumed\n$/)]);
    expect(bare).toMatchObject({ frame: '0', offset_px: '', angle_deg: '', status: 'searching' });
    expect(Math.abs(+found.offset_px + 8)).toBeLessThan(2);
    expect(Math.abs(+found.angle_deg - 2.86)).toBeLessThan(2);
  },
);
