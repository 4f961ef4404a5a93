import { shotsOf, type Finding } from '../contract/finding';
import { measure } from '../derived/measuring';
import type { Amount } from '../derived/size-text';

export const REPAIRED = ['length', 'area', 'volume'] as const;
export type Quantities = Partial<Record<(typeof REPAIRED)[number], Amount>>;

/** All its lines, and all its outlines, on whichever still has most: another may show them again. */
export function quantitiesOf(finding: Finding): Quantities {
  const total = (kind: 'length' | 'area'): Amount | undefined =>
    shotsOf(finding)
      .map((shot) =>
        sum(shot.marks.filter((mark) => mark.kind === kind).map((mark) => measure(mark, shot))),
      )
      .filter((amount) => amount !== undefined)
      .sort((a, b) => b.value - a.value)
      .at(0);
  const [area, depthMm] = [total('area'), 1e3 * (finding.lossDepthM ?? 0)];
  const volume =
    area && depthMm > 0 ? { value: area.value * depthMm, sigma: area.sigma * depthMm } : undefined;
  return { length: total('length'), area, volume };
}

/** Errors add in full, since one lens and one way of ranging are behind them all. */
export function sum(amounts: readonly (Amount | undefined)[]): Amount | undefined {
  const known = amounts.filter((amount) => amount !== undefined);
  if (known.length === 0) return undefined;
  return known.reduce((a, b) => ({ value: a.value + b.value, sigma: a.sigma + b.sigma }));
}
