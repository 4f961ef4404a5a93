export const PIPE_LENGTH_M = 40;
export const PIPE_DIAMETER_M = 0.3;

/** Each is how far the pipe swings to the right and back, and over what length. */
const BENDS = [
  { swingM: 2.2, lengthM: 34 },
  { swingM: -0.4, lengthM: 13 },
];

/**
 * The centre line, with x ahead, y to the right and headings clockwise from x. It leaves the origin
 * along x. The curve goes on for any x, but the pipe lies only from 0 to `PIPE_LENGTH_M`.
 */
export function pipeAt(xM: number): { readonly yM: number; readonly headingRad: number } {
  let [yM, slope] = [0, 0];
  for (const { swingM, lengthM } of BENDS) {
    const perM = (2 * Math.PI) / lengthM;
    yM += (swingM / 2) * (1 - Math.cos(perM * xM));
    slope += (swingM / 2) * perM * Math.sin(perM * xM);
  }
  return { yM, headingRad: Math.atan(slope) };
}
