import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Dam } from '../../../electron/simulator/dam';
import { launch } from '../../support/flight';
import { between } from '../../support/numbers';
import { scratchFile } from '../../support/scratch';
import { fly } from '../../support/wall-dive';

test('a seed fixes the whole dive', () => {
  const summary = (seed) => JSON.stringify(fly(3, { seed }));
  expect(summary(7)).toBe(summary(7));
  expect(summary(7)).not.toBe(summary(8));
});

test('a dive flown faster than real time waits for a slow disk, and raises no alarm', async () => {
  const flight = await launch({ isArmed: false });
  const anyFile = await open(scratchFile(''));
  await anyFile.close();
  const files = Object.getPrototypeOf(anyFile);
  const { write } = files;
  const slowWrite = vi.spyOn(files, 'write').mockImplementation(async function (...args) {
    await sleep(200);
    return write.apply(this, args);
  });
  onTestFinished(() => slowWrite.mockRestore());

  await flight.run(4, () => flight.alarm('recorder'));
  expect(slowWrite).toHaveBeenCalled();
  expect(flight.alarms).toEqual([]);
});

test.each([Infinity, 40])('the truth is where a ray meets the face, at radius %d', (radiusM) => {
  const dam = new Dam({ radiusM });
  fc.assert(
    fc.property(between(-25, 8), between(1, 20), between(-1, 1), (stationM, standOffM, yawRad) => {
      const square = dam.poseAt(stationM, standOffM);
      const pose = { ...square, headingRad: square.headingRad + yawRad };
      const { distanceM, angleRad } = dam.wallFrom(pose);
      expect([distanceM, angleRad]).toEqual([
        expect.closeTo(standOffM, 9),
        expect.closeTo(-yawRad, 9),
      ]);
      expect(dam.cast(pose, pose.headingRad + angleRad).rangeM).toBeCloseTo(distanceM, 2);
    }),
  );
});
