import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { usualSurvey } from '../../../electron/contract/site';
import { addMosaic, AREA, crack, inspectionWith, plain, SITE } from '../../support/inspections';
import { exported, pagesOf, partOf, picturesIn, within } from './reading';

const POINT_M = 0.0254 / 72;

async function colourAt(jpeg, across, down) {
  const { data, info } = await sharp(jpeg).raw().toBuffer({ resolveWithObject: true });
  const at = 3 * (Math.floor(down * info.height) * info.width + Math.floor(across * info.width));
  return [...data.subarray(at, at + 3)].map((level) => Math.round(level / 100));
}

test.each([
  ['metric', /scale 1:(\d+)/, 1],
  ['us', /scale 1 in = \d+ ft \(1:(\d+)\)/, 0.3048],
])(
  'a sheet in %s units is turned, and a ruler on it gives its stated scale',
  async (units, stated, unitM) => {
    const pages = await pagesOf((await exported(await inspectionWith(), 'pdf', units)).bytes);
    const [sheet, ...others] = pages.filter(({ width, height }) => width > height);
    expect(others).toEqual([]);
    const middleOf = (label) => {
      const { x, width } = sheet.pieces.find(({ str }) => str === label);
      return x + width / 2;
    };
    const paperM = (middleOf('10') - middleOf('0')) * POINT_M;
    expect((10 * unitM) / paperM / Number(stated.exec(sheet.text)[1])).toBeCloseTo(1, 2);
  },
);

test('a long face gets a sheet for each part that has anything on it', async () => {
  const survey = usualSurvey({ ...AREA, fromStationM: -95, toStationM: 95 });
  const folder = await inspectionWith({ survey, findings: [crack(1, -90), crack(2, -80)] });
  const pages = await pagesOf((await exported(folder, 'pdf')).bytes);
  const sheets = pages.filter(({ width, height }) => width > height);
  // Of four across, the middle two have coverage and the last has nothing.
  expect(sheets.map(({ text }) => text.match(/\bF\d/g))).toEqual([['F1', 'F2'], null, null]);

  const body = partOf((await exported(folder, 'docx')).bytes, 'word/document.xml');
  const turned = within(body, 'w:pgSz').map(({ attr }) => +attr['w:w'] > +attr['w:h']);
  expect(turned).toEqual([false, true, false]);
});

test.each([
  ['rightwards', 0.6, 0.68],
  ['leftwards', 0.4, 0.32],
])('the mosaic has all its pixels, with stations rising %s', async (stationsRise, red, blue) => {
  const folder = await inspectionWith({ site: { ...SITE, stationsRise }, findings: [] });
  await addMosaic(folder);
  const [mosaic] = picturesIn((await exported(folder, 'html')).bytes);
  expect(await sharp(mosaic).metadata()).toMatchObject({ width: 800, height: 320 });
  expect(await colourAt(mosaic, red, 0.5)).toEqual([3, 0, 0]);
  expect(await colourAt(mosaic, blue, 0.5)).toEqual([0, 0, 3]);
});

test("the user's drawing lies in its place on the whole face, and under the mosaic", async () => {
  // Black, from the middle of the dam to its right end.
  const file = 'drawing-0123abcd.png';
  const points = [
    { x: 0, y: 0, stationM: 0, elevationM: 102 },
    { x: 100, y: 22, stationM: 100, elevationM: 80 },
  ];
  const underlay = { file, width: 100, height: 22, points };
  const folder = await inspectionWith({ underlay, findings: [] });
  await plain(100, 22, 'black').toFile(join(folder, 'stills', file));
  await addMosaic(folder);
  const [whole, sheet] = picturesIn((await exported(folder, 'html')).bytes);
  const [white, faded] = [
    [3, 3, 3],
    [1, 1, 1],
  ];
  expect([await colourAt(whole, 0.45, 0.5), await colourAt(whole, 0.55, 0.5)]).toEqual([
    white,
    faded,
  ]);
  expect([await colourAt(sheet, 0.48, 0.05), await colourAt(sheet, 0.52, 0.05)]).toEqual([
    white,
    faded,
  ]);
  expect(await colourAt(sheet, 0.52, 0.5)).toEqual([3, 0, 0]);
});
