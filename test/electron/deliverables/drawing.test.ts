import { parseString } from 'dxf';
import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { flatWall } from '../../../electron/contract/site';
import { coverageOutlines } from '../../../electron/deliverables/face/coverage-outlines';
import { Coverage } from '../../../electron/geometry/coverage';
import { findProgram } from '../../../scripts/programs.js';
import { AWKWARD, CORRECTED, DAM, filesIn, made } from '../../support/deliverables';
import { addMosaic, crack, inspectionWith, SITE } from '../../support/inspections';
import { needs } from '../../support/needs';

const TRIANGLE = [
  { x: 0.5, y: 0.5 },
  { x: 0.75, y: 0.5 },
  { x: 0.75, y: 0.1 },
];

/** As the `dxf` package reads it, which has nothing to do with the one that wrote it. */
async function drawingOf(folder, units = undefined) {
  const drawing = await made(folder, { kind: 'drawing' }, 'face.dxf', units);
  const text = readFileSync(drawing.path, 'utf8');
  const { entities, header } = parseString(text);
  const on = (layer, type) => entities.filter((each) => each.layer === layer && each.type === type);
  const lines = (layer) =>
    on(layer, 'LWPOLYLINE').map(({ vertices }) => vertices.map(({ x, y }) => [x, y]));
  return { ...drawing, text, entities, header, on, lines };
}

/** The groups of the first IMAGE, which that package passes over. */
function imageIn(text) {
  const values = text.slice(text.indexOf('\n0\nIMAGE\n') + 9).split('\n');
  const group = (code) => Number(values[values.findIndex((v, i) => i % 2 === 0 && v === code) + 1]);
  return { corner: [group('10'), group('20')], pixel: group('11'), widthPx: group('13') };
}

test('findings lie where they are, on a layer for each type, with joints and coverage', async () => {
  const site = { ...DAM, joints: [{ name: 'J3', stationM: 2 }] };
  const findings = [
    crack(1, -3),
    crack(2, 4, { type: 'spall', marks: [{ kind: 'area', points: TRIANGLE }] }),
    crack(3, 6, { type: ' Spall', marks: [] }),
    crack(4, 0, { given: { stationM: 7 } }),
    crack(5, 0, { view: undefined, vehicle: {} }),
  ];
  const { lines, on, header, warnings } = await drawingOf(await inspectionWith({ site, findings }));
  expect(header.insUnits).toBe(6);
  expect(lines('FINDING-CRACK').map((line) => line.flat())).toEqual([
    [-3.5, 95, -2.5, 95],
    [6.5, 95, 7.5, 95],
  ]);
  expect(lines('FINDING-SPALL').flat(2)).toEqual([4, 95, 4.5, 95, 4.5, 95.4]);
  expect(on('FINDING-SPALL', 'LWPOLYLINE')[0].closed).toBe(true);
  expect(on('FINDING-SPALL', 'CIRCLE')).toMatchObject([{ x: 6, y: 95 }]);
  expect(lines('JOINTS').flat(2)).toEqual([2, 80, 2, 102]);
  expect(lines('FACE').flat(2)).toEqual([-50, 80, 50, 80, 50, 102, -50, 102]);
  expect(lines('COVERAGE').map((line) => line.map(String).sort())).toEqual([
    ['-10,90', '-10,98', '10,90', '10,98'],
    ['4,92', '4,93', '6,92', '6,93'],
  ]);
  expect(warnings).toContainEqual(expect.stringMatching(/want of a place: F5$/));
});

test('a wall that only stands in for the dam is not drawn, and a draft says that it is one', async () => {
  const { lines, text } = await drawingOf(await inspectionWith({ site: flatWall(0) }));
  expect([lines('FACE'), lines('POOL-LEVEL')]).toEqual([[], []]);
  expect(text).toMatch(/Draft.*: not issued[^]*a flat wall stands in/);
});

test('a corrected dive moves its findings, and the mosaic from before is left out', async () => {
  const correctedAt = '2026-05-13T00:00:00.000Z';
  const folder = await inspectionWith({ dives: [CORRECTED], correctedAt });
  await addMosaic(folder);
  const { lines, into, warnings } = await drawingOf(folder);
  expect(lines('FINDING-CRACK').flat(2)).toEqual([96.5, 97, 97.5, 97]);
  expect(filesIn(into)).toEqual(['face.dxf']);
  expect(warnings).toContainEqual(expect.stringMatching('The mosaic is left out'));
});

test.each([
  ['rightwards', 'metric', 1, [255, 0]],
  ['leftwards', 'us', 1 / 0.3048, [0, 255]],
])(
  'the mosaic is placed as seen from the water: %s, %s',
  async (stationsRise, units, perM, reds) => {
    const folder = await inspectionWith({ site: { ...SITE, stationsRise } });
    await addMosaic(folder);
    const { text, into, lines } = await drawingOf(folder, units);
    const { corner, pixel, widthPx } = imageIn(text);
    expect(corner).toEqual([-10, 90].map((metres) => expect.closeTo(metres * perM, 3)));
    expect(pixel * widthPx).toBeCloseTo(20 * perM, 6);
    expect(text).toContain('\nface-mosaic-1.jpg\n');
    const rgb = await sharp(join(into, 'face-mosaic-1.jpg')).raw().toBuffer();
    expect([rgb[0], rgb.at(-3)]).toEqual(reds.map((red) => expect.closeTo(red, -1)));
    // The crack is at a lower station than the middle, on the side that is red.
    expect(Math.sign(lines('FINDING-CRACK')[0][0][0])).toBe(reds[0] > 0 ? -1 : 1);
  },
);

async function awkwardDrawing() {
  const site = { ...SITE, name: AWKWARD, joints: [{ name: AWKWARD, stationM: 2 }] };
  const types = [AWKWARD, 'a/b', 'a:b', '', '***'];
  const findings = types.map((type, i) => crack(i + 1, i, { type, grade: AWKWARD }));
  const folder = await inspectionWith({ site, findings });
  await addMosaic(folder);
  return drawingOf(folder);
}

test("users' text makes no record, code or unlawful layer", async () => {
  const { text, entities } = await awkwardDrawing();
  const values = text.trimEnd().split('\n');
  expect(values.filter((value, i) => i % 2 === 0 && !/^\d+$/.test(value))).toEqual([]);
  expect(values.indexOf('EOF')).toBe(values.length - 1);
  expect(text).not.toMatch(/%%|\^\S|\\U\+|\r/);
  expect(text).toContain('=<b>x</b>&lt;{\\an8}% %d^ J\\ U+0041 0 EOF </script>裂');
  const layers = new Set(
    entities.map(({ layer }) => layer).filter((name) => /^FINDING/.test(name)),
  );
  expect(layers.size).toBe(5);
  expect([...layers].join('')).not.toMatch(/[<>/\\":;?*|=,`^%\s]/);
});

test("ezdxf's audit finds nothing to mend", async () => {
  needs(findProgram('ezdxf'), 'python3-ezdxf');
  const { path } = await awkwardDrawing();
  const { stdout } = spawnSync(findProgram('ezdxf'), ['audit', path], { encoding: 'utf8' });
  expect(stdout).toMatch('No errors found');
});

test('the outlines of coverage enclose just the cells that were seen', () => {
  const cell = fc.integer({ min: -3, max: 3 });
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell), { maxLength: 40 }), (cells) => {
      const coverage = new Coverage();
      for (const [column, row] of cells) coverage.paint(row, [column, column + 1]);
      const edges = coverageOutlines(coverage).flatMap((spots) =>
        spots.map((spot, i) => [spot, spots.at(i - 1)]),
      );
      for (let column = -4; column <= 4; column++) {
        for (let row = -4; row <= 4; row++) {
          const [x, y] = [(column + 0.5) / 10, (row + 0.5) / 10];
          const crossed = edges.filter(
            ([a, b]) => a.stationM > x && a.elevationM > y !== b.elevationM > y,
          );
          const isSeen = cells.some((each) => each[0] === column && each[1] === row);
          expect(crossed.length % 2 === 1).toBe(isSeen);
        }
      }
    }),
    { numRuns: 40 },
  );
});
