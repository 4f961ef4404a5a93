import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RegionGrower } from '../../../electron/imaging/region-grower';

const side = fc.integer({ min: 1, max: 7 });
const cells = fc.array(fc.boolean(), { minLength: 49, maxLength: 49 });

test.each([4, 8] as const)(
  'a region is all that steps to %i neighbours can reach',
  (neighbours) => {
    const property = fc.property(side, side, cells, fc.nat(), (width, height, isSet, start) => {
      const seed = start % (width * height);
      const touch = (a: number, b: number) => {
        const across = Math.abs((a % width) - (b % width));
        const down = Math.abs(Math.floor(a / width) - Math.floor(b / width));
        return (neighbours === 4 ? across + down : Math.max(across, down)) === 1;
      };
      const reached = new Set([seed]);
      for (const from of reached) {
        for (let to = 0; to < width * height; to++)
          if (isSet[to] && touch(from, to)) reached.add(to);
      }

      const free = new Set([...isSet.keys()].filter((at) => isSet[at] && at !== seed));
      const grown = new RegionGrower({ width, height }, neighbours).grow(seed, (at) =>
        free.delete(at),
      );
      expect([...grown].sort()).toEqual([...reached].sort());
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  },
);
