import { expect, test } from 'vitest';
import { Guard } from '../../../../electron/trackers/vessel/guard';

/** The right half of a picture of 100 by 100. */
const ZONE = [
  { x: 0.5, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0.5, y: 1 },
];

function seen(timeS: number, ...lefts: number[]) {
  const status = 'tracking' as const;
  const vessels = lefts.map((x, i) => ({
    id: i + 1,
    status,
    box: { x, y: 40, width: 10, height: 10 },
    velocity: { x: 2, y: 0 },
  }));
  return { timeS, frame: 0, width: 100, height: 100, status, vessels };
}

test('a vessel is warned of, then inside, and remembered for three seconds after it is last seen', () => {
  const guard = new Guard();
  const steps = [seen(0, 0), seen(15, 30), seen(25, 50), seen(27.9), seen(28.1)];
  expect(steps.map((estimate) => guard.step(estimate, ZONE))).toEqual([
    undefined,
    'about to enter',
    'inside',
    'inside',
    undefined,
  ]);
});

test('with no zone there is no threat', () => {
  expect(new Guard().step(seen(0, 60))).toBeUndefined();
});
