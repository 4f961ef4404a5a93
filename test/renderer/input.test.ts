import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_CONTROLS, NEUTRAL } from '../../electron/contract/piloting';
import { padActions, padSticks, shaped } from '../../renderer/pilot/input/gamepad';
import { HeldKeys } from '../../renderer/pilot/input/keyboard';
import { between } from '../support/numbers';

test('a stick is still in its dead band, rises without a step, and reaches the stop', () => {
  fc.assert(
    fc.property(between(0, 0.5), between(0, 1), between(0, 0.99), (deadBand, expo, value) => {
      const at = (x) => shaped(x, { deadBand, expo });
      expect([at(deadBand), at(1), at(-1.2)]).toEqual([0, expect.closeTo(1), expect.closeTo(-1)]);
      expect(at(value + 0.01) - at(value)).toBeGreaterThanOrEqual(0);
      expect(at(value + 0.01) - at(value)).toBeLessThan(0.07);
    }),
  );
});

test('a standard pad pushed forward goes ahead, and one short of axes or buttons is harmless', () => {
  const pad = { axes: [0, -1], buttons: [{ pressed: true }] };
  expect(padSticks(pad, DEFAULT_CONTROLS)).toEqual({ ...NEUTRAL, surge: 1 });
  expect(padActions(pad, DEFAULT_CONTROLS)).toEqual(['mark']);
});

test('a key that was down when the focus went does not stick, or come back by repeating', () => {
  const keys = new HeldKeys();
  keys.press({ code: 'KeyW', repeat: false });
  expect(keys.sticks.surge).toBeGreaterThan(0);
  keys.clear();
  keys.press({ code: 'KeyW', repeat: true });
  expect(keys.sticks).toEqual(NEUTRAL);
});
