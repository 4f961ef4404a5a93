import { expect, test } from 'vitest';
import { radians } from '../../../electron/geometry/plane';
import { Handedness } from '../../../electron/piloting/senses/handedness';

/** Each stage is so many sweeps at a heading, with the wall's perpendicular at a bearing. */
function verdictsOf(stages) {
  const [handedness, verdicts] = [new Handedness(), new Set()];
  let sweeps = 0;
  for (const [count, headingDeg, wallDeg] of stages) {
    for (const end = sweeps + count; sweeps < end; sweeps++) {
      for (let i = 0; i < 30; i++) {
        const bearingDeg = (sweeps % 2 ? 1 : -1) * (2 * i - 30);
        const rangeM = 2 / Math.cos(radians(bearingDeg - wallDeg));
        handedness.hear(sweeps + i / 30, radians(bearingDeg), rangeM, radians(headingDeg));
        verdicts.add(handedness.verdict);
      }
    }
  }
  return [...verdicts];
}

test.each([
  ['a wall that stays put', [[5, -15, 1]], ['unproven', 'proven']],
  ['a wall that swings twice as far', [[5, -15, -29]], ['unproven', 'mirrored']],
  [
    'a few slanted sightings among many',
    [
      [2, 0, 9],
      [5, -15, -5],
    ],
    ['unproven', 'proven'],
  ],
])('a turn is judged by %s', (_, stages, verdicts) => {
  expect(verdictsOf([[12, 0, -14], ...stages])).toEqual(verdicts);
});
