import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Coverage } from '../../../electron/geometry/coverage';
import { FaceCells } from '../../../electron/geometry/face-cells';
import { gapsOf } from '../../../electron/report/gaps';

const AREA = { fromStationM: 0, toStationM: 0.8, lowM: 0, highM: 0.8 };

test('gaps are the regions that a flood fill finds', () => {
  const row = fc.array(fc.boolean(), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(fc.array(row, { minLength: 8, maxLength: 8 }), (seen) => {
      const coverage = new Coverage();
      seen.forEach((cells, r) => cells.forEach((is, c) => is && coverage.paint(r, [c, c + 1])));
      const done = structuredClone(seen);
      function flood(r, c) {
        if (done[r]?.[c] !== false) return 0;
        done[r][c] = true;
        return 1 + flood(r + 1, c) + flood(r - 1, c) + flood(r, c + 1) + flood(r, c - 1);
      }
      const sizes = seen.flatMap((cells, r) => cells.map((_, c) => flood(r, c))).filter(Boolean);
      const cells = gapsOf(coverage, new FaceCells(AREA)).map(({ areaM2 }) =>
        Math.round(100 * areaM2),
      );
      expect(cells).toEqual(sizes.sort((a, b) => b - a));
    }),
  );
});
