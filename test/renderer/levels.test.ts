import { expect, test } from 'vitest';
import { clearingLevels } from '../../renderer/instruments/video/levels';

/** Green water, which lets least red through, and adds its own colour. */
const [TRANSMISSION, HAZE] = [
  [0.36, 0.55, 0.45],
  [0.05, 0.55, 0.45],
];
const seen = (grey) => TRANSMISSION.map((t, colour) => grey * t + HAZE[colour] * (1 - t));
const pictureOf = (greys) => ({
  data: Uint8ClampedArray.from(greys.flatMap((grey) => [...seen(grey), 1].map((v) => 255 * v))),
});
const shown = (levels, grey) =>
  seen(grey).map((value, colour) => levels[colour].slope * value + levels[colour].intercept);

test('a grey wall in green haze is shown grey, with its contrast back', () => {
  const levels = clearingLevels(pictureOf([0.37, 0.63]));
  for (const grey of [0.2, 0.37, 0.63])
    expect(shown(levels, grey)).toEqual(Array(3).fill(expect.closeTo(grey, 1.7)));
});

test('open water is not stretched into noise', () => {
  for (const greys of [[0.5], [0.5, 0.51]])
    for (const { slope } of clearingLevels(pictureOf(greys))) expect(slope).toBeLessThanOrEqual(3);
});

test('a fish that passes moves the levels only part of the way', () => {
  const [before, fish] = [pictureOf([0.37, 0.63]), pictureOf([0.37, 0.63, 1])];
  const [usual] = shown(clearingLevels(before), 0.5);
  const [sudden] = shown(clearingLevels(fish), 0.5);
  const [smoothed] = shown(clearingLevels(fish, clearingLevels(before)), 0.5);
  expect((smoothed - usual) / (sudden - usual)).toBeLessThan(0.5);
});
