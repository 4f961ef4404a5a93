import { expect, it } from 'vitest';
import { siteSchema } from '../../../electron/contract/site';
import { DAM_TYPES, typicalSite, type DamType } from '../../../electron/geometry/dam-types';
import { Face } from '../../../electron/geometry/face';

const leanDeg = (type: DamType, elevationM: number, stationM = 75): number =>
  (new Face(typicalSite(type)).patchAt({ stationM, elevationM }).leanRad * 180) / Math.PI;

it.each(DAM_TYPES)('gives a %s dam that can be stored, deepest in its middle', (type) => {
  const face = new Face(siteSchema.parse(typicalSite(type)));
  expect([0, 75, 150].map((stationM) => face.foundationAt(stationM))).toEqual([406, 372, 406]);
});

it('leans each type as such dams do', () => {
  expect(leanDeg('gravity', 405)).toBe(0);
  expect(leanDeg('gravity', 380)).toBeCloseTo(5.7, 1);
  expect(leanDeg('buttress', 390)).toBeCloseTo(38.7, 1);
  expect(leanDeg('rockfill', 390)).toBeCloseTo(54.5, 1);
  expect(leanDeg('arch', 410)).toBeGreaterThan(15);
  expect(leanDeg('arch', 410, 5)).toBeLessThan(10);
  expect(leanDeg('arch', 374)).toBeLessThan(-5);
});
