import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { flatWall, siteSchema } from '../../../electron/contract/site';
import { importFace, likelyLayers, withFace } from '../../../electron/derived/site-import';
import { readPointTable } from '../../../electron/drawings/point-table';
import { readElevation } from '../../../electron/drawings/read-elevation';
import { Face } from '../../../electron/geometry/face';
import { scratchFolder } from '../../support/scratch';

/** Written by ezdxf, in millimetres and Windows-1252, with a border, a block and a paper-space line. */
const DXF = readFileSync(join(import.meta.dirname, 'elevation.dxf'));

async function imported(content, choices = {}) {
  const path = join(scratchFolder(), 'upload');
  writeFileSync(path, content);
  const { unit, layers } = await readElevation({ path, name: 'face' });
  return { unit, ...importFace({ unit: unit ?? 'm', ...likelyLayers(layers), ...choices }) };
}

describe('a DXF elevation', () => {
  it('gives the outline, and the joints with their labels', async () => {
    const face = await imported(DXF);
    expect(face).toMatchObject({
      unit: 'mm',
      startStationM: 100,
      lengthM: 80,
      crestM: 412,
      ignoredLines: 1,
    });
    expect(face.joints).toEqual([
      { name: 'É1', stationM: 115 },
      { name: 'CJ-2', stationM: 135 },
      { name: 'J3', stationM: 160 },
    ]);
    const built = new Face(siteSchema.parse({ ...withFace(flatWall(0), face), poolLevelM: 410 }));
    // A bulge of 0.4 on a chord of 20 m sags by 4 m.
    const levels = { 100: 405, 110: 392.5, 129.9: 380, 140: 372, 165: 390, 180: 404 };
    for (const [stationM, levelM] of Object.entries(levels))
      expect(built.foundationAt(Number(stationM))).toBeCloseTo(levelM, 1);
    expect(face.toeM).toBeCloseTo(372, 1);
  });

  it('can be reversed, and moved to known places', async () => {
    const face = await imported(DXF, { isReversed: true, firstStationM: 0, topM: 12 });
    expect(face.joints.map(({ stationM }) => stationM)).toEqual([20, 45, 65]);
    expect(face.foundation[0]).toEqual({ stationM: 0, elevationM: 4 });
  });

  it('reads the same in UTF-8 with a mark and Windows line ends', async () => {
    const text = `\ufeff${DXF.toString('latin1').replace(/\r?\n/g, '\r\n')}`;
    expect(await imported(text)).toEqual(await imported(DXF));
  });
});

describe('a table of points', () => {
  const CLEAN =
    'station_m,elevation_m,kind,name\n0,12,,\n0,5.5,,\n20,-8,,\n50,12,,\n15,,joint,Süd\n30,,joint,\n';

  it('gives the outline and joints', async () => {
    expect(await imported(CLEAN)).toEqual({
      unit: 'm',
      startStationM: 0,
      lengthM: 50,
      crestM: 12,
      toeM: -8,
      foundation: [
        [0, 5.5],
        [20, -8],
        [50, 12],
      ].map(([stationM, elevationM]) => ({ stationM, elevationM })),
      joints: [
        { name: 'Süd', stationM: 15 },
        { name: 'J2', stationM: 30 },
      ],
      ignoredLines: 0,
    });
  });

  it.each([
    [
      'semicolons and decimal commas',
      Buffer.from(CLEAN.replaceAll(',', ';').replace('.', ','), 'latin1'),
    ],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    [
      'a title and chainage',
      `Station and elevation of the face\n\n${CLEAN.replace('\n20,', '\n0+020.0,')}`,
    ],
  ])('reads the same with %s', async (_, content) => {
    expect(await imported(content)).toEqual(await imported(CLEAN));
  });

  it.each([
    ['thousands, where other cells have a point', 'station,elevation\n0,1.5\n"1,200",4\n', 1200],
    ['thousands, where other cells have a comma', 'station;elevation\n0;1,5\n1.200;4\n', 1200],
    ['decimals, where other cells have a comma', 'station\televation\n0\t1,5\n1,200\t4\n', 1.2],
    ['a unit in the cell', 'station_m,elevation_m\n0,1\n50 ft,4\n', 15.24],
    ['feet and inches', `station,elevation\n0 m,1\n"10' 6""",4\n`, 3.2004],
  ])('takes %s', (_, text, station) => {
    expect(readPointTable(text).layers[0].lines[0].points[1]).toEqual([station, 4]);
  });

  it('takes feet from its headings', async () => {
    const face = await imported('Station (ft),Elevation (ft)\n1+00,50\n2+00,0\n3+00,50\n');
    expect(face).toMatchObject({ startStationM: 30.48, lengthM: 60.96, crestM: 15.24 });
  });
});

it.each([
  [DXF.subarray(0, 9000), 'face cannot be imported: it is cut short.'],
  ['AC1027\0\0', 'it is a DWG file'],
  ['station,elevation\n0,1\n5,deep\n', /on line 3, the elevation is .deep./],
  ['station,elevation\n0,1\n"1,200",4\n', 'could mark thousands or decimals'],
  ['station,elevation\n0,1\n9,1\n', 'no width or no height'],
  ['station,elevation\n#N/A,1\n5,2\n9,1\n', 'on line 2, the first cell is #N/A'],
  ['station,elevation,kind\n0,1,outlin\n5,2,\n9,1,\n', 'must be outline or joint'],
  ['', 'neither a DXF file nor a table'],
])('says why a file cannot be used (%#)', async (content, reason) => {
  await expect(imported(content)).rejects.toThrow(reason);
});
