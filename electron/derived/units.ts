import type { Preferences } from '../contract/preferences';
import type { Site } from '../contract/site';

/** How lengths are shown. Inside, and in every stored file, they are metres. */
export interface LengthUnit {
  readonly symbol: string;
  readonly perM: number;
}

export const LENGTH_UNITS: Record<Preferences['units'], LengthUnit> = {
  metric: { symbol: 'm', perM: 1 },
  us: { symbol: 'ft', perM: 1 / 0.3048 },
};

export function lengthText(metres: number, { symbol, perM }: LengthUnit, digits = 2): string {
  return `${(metres * perM).toFixed(digits)} ${symbol}`;
}

/** Chainage counts whole kilometres, or hundreds of feet, before its plus sign. */
export function stationText(
  stationM: number,
  { perM }: LengthUnit,
  notation: Site['notation'],
  digits = 2,
): string {
  const size = Math.abs(stationM * perM).toFixed(digits);
  const sign = stationM < 0 && Number(size) > 0 ? '−' : '';
  if (notation === 'plain') return sign + size;
  const tail = (perM === 1 ? 3 : 2) + (digits > 0 ? digits + 1 : 0);
  const padded = size.padStart(tail + 1, '0');
  return `${sign}${padded.slice(0, -tail)}+${padded.slice(-tail)}`;
}

/** As minutes and seconds, with hours where there are any. */
export function clockText(timeS: number): string {
  const whole = Math.max(0, Math.floor(timeS));
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  const two = (value: number): string => String(value).padStart(2, '0');
  return `${hours > 0 ? `${hours}:${two(minutes)}` : minutes}:${two(whole % 60)}`;
}

export function bytesText(bytes: number): string {
  if (bytes < 1e6) return `${Math.round(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${Math.round(bytes / 1e6)} MB` : `${(bytes / 1e9).toFixed(1)} GB`;
}
