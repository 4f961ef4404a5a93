import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BREAK_COST, paginate } from '../../../electron/report/formats/pdf-layout/pagination';

const line = (changes = {}) => ({ heightPt: 10, spacePt: 0, breakCost: 0, ...changes });
const lines = (count) => Array.from({ length: count }, () => line());
const footOf = (page) => page.at(-1).topPt + page.at(-1).heightPt;

test('every box is placed once, in order and on its page, and starts one if it must', () => {
  const box = fc.record({
    heightPt: fc.integer({ min: 20, max: 100 }),
    givePt: fc.integer({ min: 0, max: 15 }),
    spacePt: fc.integer({ min: 0, max: 20 }),
    breakCost: fc.constantFrom(...Object.values(BREAK_COST)),
    startsPage: fc.integer({ min: 0, max: 9 }).map((n) => n === 0),
  });
  fc.assert(
    fc.property(fc.array(box, { maxLength: 60 }), (boxes) => {
      const pages = paginate(boxes, 200);
      expect(pages.flat().map((placed) => placed.box)).toEqual(boxes);
      for (const page of pages) {
        expect(footOf(page)).toBeLessThan(200.001);
        expect(page.slice(1).some((placed) => placed.box.startsPage)).toBe(false);
      }
    }),
  );
});

test('however long the text, its last lines do not get a page to themselves', () => {
  for (let count = 51; count < 160; count++)
    for (const page of paginate(lines(count), 500))
      expect(footOf(page)).toBeGreaterThanOrEqual(250);
});

test('a figure shrinks to save a page, and a table repeats its head', () => {
  const [page, ...more] = paginate([line({ heightPt: 300, givePt: 75 }), ...lines(23)], 500);
  expect([page[0].heightPt, more]).toEqual([270, []]);

  const head = line();
  const rows = lines(80).map((row) => ({ ...row, head }));
  expect(paginate([head, ...rows], 500).map(([first]) => first.box === head)).toEqual([true, true]);
});
