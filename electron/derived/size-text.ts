import type { Preferences } from '../contract/preferences';

type Units = Preferences['units'];
/** In millimetres, or their square or cube, with one standard deviation. */
export interface Amount {
  readonly value: number;
  readonly sigma: number;
}
export type AmountKind = 'length' | 'width' | 'area' | 'volume';

interface Unit {
  readonly symbol: string;
  /** Millimetres, or their square or cube, in one of it. */
  readonly size: number;
  /** How many of it there are before it is used in place of a smaller one. */
  readonly from: number;
}

const [INCH, FOOT] = [25.4, 304.8];
const unit = (symbol: string, size: number, from = 0): Unit => ({ symbol, size, from });
/** From the largest. */
const UNITS: Record<Units, Record<AmountKind, readonly Unit[]>> = {
  metric: {
    length: [unit('m', 1e3, 2), unit('mm', 1)],
    width: [unit('mm', 1)],
    area: [unit('m²', 1e6, 0.05), unit('cm²', 100)],
    volume: [unit('m³', 1e9, 0.1), unit('litres', 1e6)],
  },
  us: {
    length: [unit('ft', FOOT, 4), unit('in', INCH)],
    width: [unit('in', INCH)],
    area: [unit('ft²', FOOT ** 2, 1), unit('in²', INCH ** 2)],
    volume: [unit('yd³', (3 * FOOT) ** 3, 1), unit('ft³', FOOT ** 3, 0.1), unit('in³', INCH ** 3)],
  },
};
const MOST_DECIMALS = 4;

/** Those that an error bar supports: to its first figure, or its second where the first is 1 or 2. */
export function decimalsFor(errorBar: number): number {
  return Math.min(MOST_DECIMALS, -Math.floor(Math.log10(errorBar / 3) + 1e-9));
}

/** With its error bar at two sigma, rounded to that bar, and in the unit that suits `typical`. */
export function amountText(
  { value, sigma }: Amount,
  kind: AmountKind,
  units: Units,
  typical = value,
): string {
  const { symbol, size } = unitFor(typical, kind, units);
  const decimals = decimalsFor((2 * sigma) / size);
  return `${rounded(value / size, decimals)} ± ${rounded((2 * sigma) / size, decimals)} ${symbol}`;
}

/** For what has no error bar: to two figures, and never rounded past its units. */
export function smallLengthText(metres: number, units: Units): string {
  const { symbol, size } = unitFor(1e3 * metres, 'width', units);
  const value = (1e3 * metres) / size;
  return `${value >= 10 ? Math.round(value) : Number(value.toPrecision(2))} ${symbol}`;
}

function unitFor(value: number, kind: AmountKind, units: Units): Unit {
  const choices = UNITS[units][kind];
  return choices.find(({ size, from }) => value >= from * size) ?? choices[choices.length - 1];
}

function rounded(value: number, decimals: number): string {
  return (Math.round(value * 10 ** decimals) / 10 ** decimals).toFixed(Math.max(0, decimals));
}
