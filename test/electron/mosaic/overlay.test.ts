import { expect, test } from 'vitest';
import { OverlayFinder } from '../../../electron/mosaic/overlay-finder';
import { samplerOf } from '../../../electron/mosaic/picture';
import { footage, HEIGHT, WIDTH } from '../../support/face-footage';
import { viewAt } from '../../support/mosaics';

async function overlayOf(options) {
  const [flight, finder] = [footage({ snow: 300, contrast: 0.4, ...options }), new OverlayFinder()];
  for (let i = 0; i < 7; i++) await finder.add(flight.frame(10 * i));
  return finder.overlay;
}

test('burnt-in text gets no weight in a mosaic, and snow and texture are not taken for it', async () => {
  expect(await overlayOf({})).toBeUndefined();

  const shot = { view: viewAt(0, 0, 5), limits: { maxRangeM: 5, maxIncidenceRad: 1.2 } };
  const overlay = await overlayOf({ hasText: true });
  const sampler = samplerOf({ width: WIDTH, height: HEIGHT, shot, overlay });
  // The second line of text runs from the left edge to past the middle, a sixth of the way down.
  const [underText, beside] = [sampler([-0.5, -0.45]), sampler([0.8, -0.45])];
  expect(Math.round(underText.y * HEIGHT)).toBeCloseTo(49, -1);
  expect([underText.weight > 0, beside.weight > 0]).toEqual([false, true]);
});
