import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CENTRED } from '../../../electron/contract/equipment';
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

test('a DVL that is pitched a quarter turn looks ahead, and has its own bow upwards', () => {
  const mount = { ...CENTRED, forwardM: 0.2, pitchRad: radians(90) };
  const mounts = new Mounts();
  const close = (values) =>
    Object.fromEntries(Object.entries(values).map(([key, value]) => [key, expect.closeTo(value)]));
  const points = [{ forwardM: 0.5, starboardM: 0.1, downM: 2 }];
  expect(mounts.apply({ kind: 'ranges', points }, mount).points).toEqual([
    close({ forwardM: 2.2, starboardM: 0.1, downM: -0.5 }),
  ]);
  expect(
    mounts.apply({ kind: 'velocity', timeS: 0, surgeMps: 1, swayMps: 2, heaveMps: 3 }, mount),
  ).toMatchObject(close({ surgeMps: 3, swayMps: 2, heaveMps: -1 }));
  expect(
    mounts.apply({ kind: 'attitude', rollRad: 0, pitchRad: radians(80) }, mount),
  ).toMatchObject(close({ rollRad: 0, pitchRad: radians(-10) }));
});

test('a depth gauge in the bow of a vehicle that pitches up reads shallower than its centre is', () => {
  const mounts = new Mounts();
  mounts.apply({ kind: 'attitude', rollRad: 0, pitchRad: radians(30) }, CENTRED);
  expect(
    mounts.apply({ kind: 'depth', depthM: 5 }, { ...CENTRED, forwardM: 0.4 }).depthM,
  ).toBeCloseTo(5.2);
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
