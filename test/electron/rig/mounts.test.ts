import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CENTRED } from '../../../electron/contract/models';
import { fromFrame, radians, toFrame } from '../../../electron/geometry/plane';
import { Arbiter } from '../../../electron/rig/arbiter';
import { bearingOnMount, Mounts } from '../../../electron/rig/mounts';
import { between } from '../../support/numbers';

test('a sonar turned to starboard and upside down has its own starboard towards the bow', () => {
  const mount = { ...CENTRED, yawRad: radians(90), isInverted: true };
  const { bearingRad } = new Mounts().apply({ kind: 'sonar', bearingRad: radians(30) }, mount);
  expect(bearingRad).toBeCloseTo(radians(60));
  expect(bearingOnMount(bearingRad, mount)).toBeCloseTo(radians(30));
});

test("a DVL anywhere on a turning vehicle gives the centre's velocity", () => {
  const small = between(-0.5, 0.5);
  fc.assert(
    fc.property(
      small,
      small,
      between(-3, 3),
      small,
      small,
      small,
      (forwardM, starboardM, yawRad, u, v, r) => {
        // The DVL's own path over a moment, differenced in its own axes.
        const dvlAt = (t) => ({
          ...fromFrame(
            { xM: u * t, yM: v * t, headingRad: r * t },
            { xM: forwardM, yM: starboardM },
          ),
          headingRad: r * t + yawRad,
        });
        const moved = toFrame(dvlAt(0), dvlAt(1e-6));

        const mounts = new Mounts();
        for (const timeS of [-0.5, 0])
          mounts.apply({ kind: 'heading', timeS, headingRad: r * timeS }, CENTRED);
        const measured = {
          kind: 'velocity',
          timeS: 0,
          surgeMps: 1e6 * moved.xM,
          swayMps: 1e6 * moved.yM,
        };
        expect(mounts.apply(measured, { ...CENTRED, forwardM, starboardM, yawRad })).toMatchObject({
          surgeMps: expect.closeTo(u, 4),
          swayMps: expect.closeTo(v, 4),
        });
      },
    ),
  );
});

test('the second compass is heard only while the first is silent', () => {
  const arbiter = new Arbiter();
  const heard = [
    [0, 0],
    [1, 1],
    [3, 1],
    [4, 0],
    [4.1, 1],
  ].map(([timeS, rank]) => arbiter.admits({ kind: 'heading', timeS }, rank));
  expect(heard).toEqual([true, false, true, true, false]);
});
