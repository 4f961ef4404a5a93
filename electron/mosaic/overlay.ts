/** The cells of a picture, row by row, that hold something drawn on it: 1 for those, and else 0. */
export type Overlay = Uint8Array;

export const [COLUMNS, ROWS] = [60, 40];

export function isOverlaid(overlay: Overlay, x: number, y: number): boolean {
  return overlay[Math.floor(y * ROWS) * COLUMNS + Math.floor(x * COLUMNS)] === 1;
}
