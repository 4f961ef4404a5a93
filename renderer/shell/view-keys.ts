export type Step = readonly [right: number, down: number];

/** Which way each arrow key points on the screen. */
export const ARROWS: Partial<Record<string, Step>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** What each key multiplies a view's span by. Equals is plus without Shift. */
export const ZOOMS: Partial<Record<string, number>> = { '+': 0.8, '=': 0.8, '-': 1.25 };
