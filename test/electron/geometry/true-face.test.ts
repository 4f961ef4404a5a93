import { describe, expect, it } from 'vitest';
import { flatWall } from '../../../electron/contract/site';
import { blocksOf, blockText } from '../../../electron/derived/blocks';
import { Corrections } from '../../../electron/derived/corrections';
import { areaMiss } from '../../../electron/derived/site-limits';
import { shapeText, shapeWarnings } from '../../../electron/derived/site-shape';
import { LENGTH_UNITS } from '../../../electron/derived/units';
import { Coverage } from '../../../electron/geometry/coverage';
import { Face } from '../../../electron/geometry/face';
import { FaceCells } from '../../../electron/geometry/face-cells';
import { FaceSheet } from '../../../electron/geometry/face-sheet';
import { underlayMatrix } from '../../../electron/geometry/underlay';
import { gapsOf } from '../../../electron/report/gaps';
import { crack } from '../../support/inspections';

const sectionOf = (...points) => points.map(([elevationM, offsetM]) => ({ elevationM, offsetM }));
const jointsOf = (...names) => names.map((name, i) => ({ name, stationM: 10 * (i + 1) }));

/** Vertical down to -10, then 4 across for 3 down, in a V-shaped valley. It faces north. */
const SITE = {
  ...flatWall(0),
  crestM: 0,
  toeM: -16,
  startStationM: 0,
  stretches: [{ lengthM: 40 }],
  section: sectionOf([0, 0], [-10, 0], [-16, 8]),
  foundation: [
    [0, -10],
    [20, -16],
    [40, -10],
  ].map(([stationM, elevationM]) => ({ stationM, elevationM })),
};
const FACE = new Face(SITE);

describe('a sloping face in a valley', () => {
  // The wall is 40 by 10 m, and the slope a triangle 40 m wide and 10 m long.
  it('has its gaps and its share seen in true areas above the foundation', () => {
    const coverage = new Coverage();
    for (let row = -100; row < 0; row++) coverage.paint(row, [0, 400]);
    const cells = new FaceCells(FACE.extent, FACE);
    expect(cells.shareSeen(coverage)).toBeCloseTo(400 / 600, 3);
    expect(gapsOf(coverage, cells).map(({ areaM2 }) => Math.round(areaM2))).toEqual([200]);
    for (let row = -160; row < -100; row++) coverage.paint(row, [0, 400]);
    expect(cells.shareSeen(coverage)).toBe(1);
  });

  it('places a stand-off along the normal', () => {
    // The normal is 0.6 out and 0.8 up, so its foot is at -13, which is 4 m out.
    const { xM, yM } = FACE.standingOff({ stationM: 20, elevationM: -11.4 }, 2);
    expect([xM, yM]).toEqual([expect.closeTo(-5.2, 6), expect.closeTo(20, 6)]);
  });

  it('is described, with warnings of what is unlikely', () => {
    expect(shapeText(SITE, LENGTH_UNITS.metric)).toMatch(
      /leans back by up to 53\.1°.* is (599|600|601) m²/,
    );
    expect(shapeWarnings(SITE)).toEqual([]);
    expect(shapeWarnings({ ...SITE, section: sectionOf([0, 0], [-16, 32]) })).toEqual([
      expect.stringContaining('63° from vertical'),
    ]);
  });

  it('has no survey area that is under the ground', () => {
    const underground = { fromStationM: 0, toStationM: 3, lowM: -16, highM: -13 };
    expect(areaMiss(SITE, underground, LENGTH_UNITS.metric).text).toMatch('below its foundation');
    expect(areaMiss(SITE, FACE.extent, LENGTH_UNITS.metric)).toBeUndefined();
  });

  it('gives a view the lean of the elevation that a corrected pool level moves it to', () => {
    const view = {
      ...crack(1, 20).view,
      elevation: { valueM: -8, sigmaM: 0 },
      leanRad: 0,
      timeS: 5,
    };
    const dive = {
      recording: 'a',
      resets: [],
      levels: [{ timeS: 0, poolLevelM: 0 }],
      poolLevelM: -5,
    };
    const moved = new Corrections({ site: SITE, dives: [dive] }, 'a').view(view);
    expect(moved.leanRad).toBeCloseTo(Math.atan(4 / 3), 6);
  });
});

describe('blocks', () => {
  const namesOf = (changes) => blocksOf({ ...SITE, ...changes }).map(({ name }) => name);

  it('are named from their joints', () => {
    expect(namesOf({})).toEqual([]);
    expect(namesOf({ joints: jointsOf('J1', 'J2').reverse(), blockKind: 'slab' })).toEqual([
      'Slab before J1',
      'Slab J1–J2',
      'Slab after J2',
    ]);
    expect(namesOf({ joints: jointsOf('3/4', '4/5') })).toEqual([
      'Monolith 3',
      'Monolith 4',
      'Monolith 5',
    ]);
  });

  it('are both given for a place that may be on either side of a joint', () => {
    const site = { ...SITE, joints: jointsOf('3/4', '4/5') };
    expect(blockText(site, { valueM: 19, sigmaM: 0.4 })).toBe('Monolith 4');
    expect(blockText(site, { valueM: 20.5, sigmaM: 0.4 })).toBe('Monolith 5, or Monolith 4');
    expect(blockText(site, { valueM: 90, sigmaM: 0.4 })).toBeUndefined();
  });
});

it.each([1, -1])('lays a skewed scan under the face, from either side (%i)', (side) => {
  const [cos, sin] = [Math.cos(0.05), Math.sin(0.05)];
  const known = (stationM, elevationM) => {
    const [right, down] = [side * 25 * stationM, -25 * elevationM];
    return {
      stationM,
      elevationM,
      x: 1200 + cos * right - sin * down,
      y: 90 + sin * right + cos * down,
    };
  };
  const sheet = new FaceSheet(SITE, FACE.extent, { x: 10, y: 5, width: 600, height: 300 });
  const [a, b, c, d, e, f] = underlayMatrix({ points: [known(2, -1), known(35, -6)] }, sheet);
  const { x, y } = known(20, -16);
  expect(sheet.spotAt(a * x + c * y + e, b * x + d * y + f)).toEqual({
    stationM: expect.closeTo(20, 6),
    elevationM: expect.closeTo(-16, 6),
  });
});
