import { expect, test } from 'vitest';
import {
  gradeColour,
  widthRangeOf,
  widthRangeText,
  withLimits,
} from '../../../electron/derived/grades';
import { amountText } from '../../../electron/derived/size-text';

const RELEASED = [
  { name: 'minor', meaning: 'For a crack, up to 0.8 mm wide' },
  { name: 'moderate', meaning: 'For a crack, up to 1.6 mm wide' },
  { name: 'advanced', meaning: 'For a crack, up to 6.4 mm wide' },
  { name: 'severe', meaning: 'For a crack, over 6.4 mm wide' },
  { name: 'failed', meaning: 'It leaks' },
];

test.each([
  [18.6, 3.75, 'width', 'metric', '19 ± 8 mm'],
  [1.234, 0.06, 'width', 'metric', '1.23 ± 0.12 mm'],
  [1437, 31, 'length', 'metric', '1440 ± 60 mm'],
  [12_437, 210, 'length', 'metric', '12.4 ± 0.4 m'],
  [217_642, 20_000, 'area', 'metric', '0.22 ± 0.04 m²'],
  [2176, 200, 'area', 'metric', '22 ± 4 cm²'],
  [217_642, 20_000, 'area', 'us', '2.3 ± 0.4 ft²'],
  [3048, 76.2, 'length', 'us', '10.0 ± 0.5 ft'],
  [8.7e6, 4e5, 'volume', 'metric', '8.7 ± 0.8 litres'],
  [2.832e7, 1.4e6, 'volume', 'us', '1.00 ± 0.10 ft³'],
])('%d ± %d as a %s in %s units is %s', (value, sigma, kind, units, text) => {
  expect(amountText({ value, sigma }, kind, units)).toBe(text);
});

test("the first release's worded grades become limits, which US units give in inches", () => {
  const grades = withLimits(RELEASED);
  const ranges = (units) =>
    grades.map((_, rank) => widthRangeOf(grades, rank)).map((r) => r && widthRangeText(r, units));
  expect(ranges('us')).toEqual([
    'up to 1/32 in (0.8 mm)',
    'over 1/32 in (0.8 mm), up to 1/16 in (1.6 mm)',
    'over 1/16 in (1.6 mm), up to 1/4 in (6.4 mm)',
    'over 1/4 in (6.4 mm)',
    undefined,
  ]);
  expect(ranges('metric')[1]).toBe('over 0.8 mm, up to 1.6 mm');
  expect(grades.map(({ meaning }) => meaning)).toEqual(['', '', '', '', 'It leaks']);
  expect(widthRangeText({ overM: 0, upToM: 0.0003 }, 'us')).toBe('up to 0.012 in (0.3 mm)');
});

test('four grades and no grade have five colours', () => {
  const names = ['minor', 'Moderate ', 'advanced', 'severe', ''];
  expect(new Set(names.map((name) => gradeColour(RELEASED.slice(0, 4), name))).size).toBe(5);
});
