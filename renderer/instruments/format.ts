import { degrees } from '../../electron/geometry/plane';

/** With a real minus sign, and no sign on what rounds to zero. */
export function signed(value: number, digits: number): string {
  const size = Math.abs(value).toFixed(digits);
  if (Number(size) === 0) return size;
  return `${value < 0 ? '−' : '+'}${size}`;
}

/** Three figures, as a compass has it. */
export function compass(headingRad: number): string {
  const wholeDeg = ((Math.round(degrees(headingRad)) % 360) + 360) % 360;
  return String(wholeDeg).padStart(3, '0');
}
