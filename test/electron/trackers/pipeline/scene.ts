import { hash } from '../../../../electron/simulator/face/patch';

/** A frame of grainy bed, with `paint(x, y)` from its middle giving a colour to cover it, or none. */
export function scene(paint, { index = 0, width = 370, height = 200, bed = [120, 150, 130] } = {}) {
  const rgb = new Uint8Array(3 * width * height);
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const colour = paint(column - (width - 1) / 2, row - (height - 1) / 2) || bed;
      const grain = 0.94 + 0.12 * hash(column, row, index);
      for (let c = 0; c < 3; c++) rgb[at++] = Math.min(255, colour[c] * grain);
    }
  }
  return { index, timeS: index / 25, width, height, rgb };
}

export const DARK = [50, 80, 70];

export function pipe(offsetPx, angleRad, widthPx = 32, colour = DARK) {
  const [cos, sin] = [Math.cos(angleRad), Math.sin(angleRad)];
  return (x, y) => Math.abs(x * cos + y * sin - offsetPx) < widthPx / 2 && colour;
}
