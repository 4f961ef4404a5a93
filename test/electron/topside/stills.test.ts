import { basename, join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { placeOf } from '../../../electron/derived/finding-place';
import { FindingFiles } from '../../../electron/inspection/findings';
import { homeWith } from '../../support/homes';
import { crack, inspectionWith } from '../../support/inspections';
import { record } from '../../support/mosaics';
import { openTopside, windowOn } from '../../support/topside';

/** The vehicle passes at 0.25 m a frame. The last frame is the sharpest, but has lost the finding. */
const BLURS_PX = [3, 2.5, 4, 1, 2, 3, 3, 0.3];

async function passing() {
  const folder = await inspectionWith({ findings: [crack(1, 0)] });
  const squares = Buffer.from(
    Array.from(
      { length: 400 * 200 },
      (_, i) => 60 + 120 * ((((i % 400) >> 3) + ((i / 400) >> 3)) % 2),
    ),
  );
  const samples = [];
  for (const [i, blurPx] of BLURS_PX.entries()) {
    const taken = { timeS: 1 + i / 4, camera: 'Bow' };
    const picture = sharp(squares, { raw: { width: 400, height: 200, channels: 1 } });
    const bytes = await picture.blur(blurPx).toColourspace('srgb').jpeg().toBuffer();
    samples.push(
      { kind: 'video', ...taken, codec: 'jpeg', isKey: true, bytes },
      { kind: 'view', ...taken, ...crack(1, (i - 2) / 4).view },
    );
  }
  const recording = basename(await record(folder, samples));
  await new FindingFiles(folder).write(crack(1, 0, { recording, timeS: 1.5, marks: [] }));
  const home = homeWith({ Spring: folder });
  const window = windowOn(await openTopside(home));
  await window.ask('inspection.open', { name: 'Spring' });
  return { window, folder: join(home, 'inspections/Spring') };
}

test('the sharpest frame that shows a finding becomes its still, and it stays where it was', async () => {
  const { window, folder } = await passing();
  await window.ask('findings.readFrames', { number: 1, timeS: 1.5 });
  await expect.poll(() => window.state.frames.phase, { timeout: 120_000 }).toBe('done');
  const { frames } = window.state.frames.result;
  const sharpness = frames.map((frame) => frame.sharpness);
  expect([sharpness.indexOf(1), sharpness.at(-1)]).toEqual([3, undefined]);
  expect(sharpness[2]).toBeLessThan(sharpness[1]);

  await window.ask('findings.keepFrame', {
    number: 1,
    file: frames[3].still.file,
    replaces: 'F1.jpg',
  });
  await window.ask('findings.keepFrame', { number: 1, file: frames[4].still.file });
  const [stored] = (await new FindingFiles(folder).readAll()).findings;
  expect(stored).toMatchObject({ timeS: 1.75, moreStills: [{ timeS: 2 }] });
  expect(placeOf(stored).station.valueM).toBeCloseTo(0, 3);
  expect(await sharp(join(folder, 'stills', stored.still.file)).metadata()).toMatchObject({
    width: 400,
  });

  for (let steps = 0; steps < 2; steps++) await window.ask('findings.undo');
  expect(window.state.findings[0].still.file).toBe('F1.jpg');
});

test('a place is typed, refused off the dam, and given back; and a priority is taken away', async () => {
  const { window } = await passing();
  const station = () => placeOf(window.state.findings[0]).station.valueM;
  await window.ask('findings.place', { number: 1, given: { stationM: 4 } });
  await expect(
    window.ask('findings.place', { number: 1, given: { stationM: 400 } }),
  ).rejects.toThrow('not on the dam');
  expect(station()).toBe(4);
  await window.ask('findings.place', { number: 1 });
  expect(station()).toBeCloseTo(0);

  await window.ask('findings.edit', { number: 1, priority: 'high', lossDepthM: 0.02 });
  await window.ask('findings.edit', { number: 1, priority: null, type: undefined });
  expect(window.state.findings[0]).toMatchObject({ type: 'crack', lossDepthM: 0.02 });
  expect(window.state.findings[0].priority).toBeUndefined();
});
