import { describe, expect, test } from 'vitest';
import { correctedFindings } from '../../../electron/derived/corrections';
import { placeOf } from '../../../electron/derived/finding-place';
import { measure, sizesOf } from '../../../electron/derived/measuring';
import { leadingWith, withoutShot, withPin, withShot } from '../../../electron/derived/shots';
import { crack, SITE } from '../../support/inspections';

/** On `crack`'s picture, which is 2 m by 1 m about station 10 and elevation 95. */
const mark = (kind, ...points) => ({ kind, points: points.map(([x, y]) => ({ x, y })) });
const spotOf = (finding) =>
  Object.values(placeOf(finding)).map(({ valueM }) => Number(valueM.toFixed(3)));
const LENGTH = mark('length', [0.1, 0.2], [0.3, 0.2]);

describe('a finding’s place', () => {
  test('is not moved by a second measurement', () => {
    const marks = [LENGTH, mark('width', [0.8, 0.9], [0.81, 0.9])];
    expect(spotOf(crack(1, 10, { marks }))).toEqual([9.4, 95.3]);
  });

  test('is on a crack that bends, and not in the crook of it', () => {
    const marks = [mark('length', [0.1, 0.1], [0.5, 0.1], [0.5, 0.5])];
    expect(spotOf(crack(1, 10, { marks }))).toEqual([10, 95.4]);
  });

  test('follows a corrected pool level if it was pinned on the still, and not if it was typed', () => {
    const pinned = withPin(crack(1, 10, { poolLevelM: 100 }), 'F1.jpg', { x: 1, y: 0 });
    const typed = { ...pinned, given: { elevationM: 90 } };
    const dives = [{ recording: 'dive.mcap', levels: [], resets: [], poolLevelM: 101 }];
    expect(correctedFindings({ site: SITE, dives }, [pinned, typed]).map(spotOf)).toEqual([
      [11, 96.5],
      [11, 90],
    ]);
  });
});

describe('an outline', () => {
  const areaOf = (...points) => measure(mark('area', ...points), crack(1, 10))?.value;

  test.each([
    ['a bow tie', [0.1, 0.1], [0.5, 0.5], [0.5, 0.1], [0.1, 0.5]],
    ['an uneven one', [0.1, 0.1], [0.9, 0.6], [0.9, 0.1], [0.1, 0.3]],
    ['one through a corner of its own', [0, 0], [0.25, 0.25], [0.5, 0.5], [0.5, 0], [0, 0.5]],
  ])('that is crossed has no area: %s', (_, ...points) => {
    expect(areaOf(...points)).toBeUndefined();
  });

  test.each([
    ['hollow', 375_000, [0, 0], [0.5, 0], [0.25, 0.25], [0.5, 0.5], [0, 0.5]],
    [
      'clicked twice at a corner',
      500_000,
      [0, 0],
      [0.5, 0],
      [0.5, 0],
      [0.5, 0.5],
      [0, 0.5],
      [0, 0],
    ],
    ['overshot', 320_000, [0.1, 0.1], [0.5, 0.1], [0.5, 0.5], [0.101, 0.5], [0.101, 0.099]],
  ])('that is %s has', (_, mm2, ...points) => {
    expect(areaOf(...points) / mm2).toBeCloseTo(1, 2);
  });
});

describe('a further still', () => {
  const first = crack(1, 10, { marks: [LENGTH] });
  const closeUp = {
    still: { ...first.still, file: 'F1-2000.jpg' },
    timeS: 2,
    view: { ...first.view, standOffM: 0.5 },
    marks: [mark('width', [0.5, 0.5], [0.51, 0.5])],
  };
  const both = withShot(first, closeUp);

  test('is measured by its own view, and leaves the place alone', () => {
    expect(sizesOf(both)).toMatchObject({
      length: { value: expect.closeTo(400) },
      width: { value: expect.closeTo(10) },
    });
    expect(spotOf(both)).toEqual(spotOf(first));
  });

  test('can lead, and the last cannot be removed', () => {
    const led = leadingWith(both, 'F1-2000.jpg');
    expect(led).toMatchObject({
      ...closeUp,
      moreStills: [{ still: first.still, marks: [LENGTH] }],
    });
    expect(() => withoutShot(withoutShot(led, 'F1.jpg'), 'F1-2000.jpg')).toThrow('last still');
  });

  test('never takes the place of one that has been drawn on', () => {
    expect(() => withShot(first, closeUp, 'F1.jpg')).toThrow('drawn on');
  });
});
