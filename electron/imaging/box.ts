import type { Box, Xy } from '../contract/box';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export const areaOf = ({ width, height }: Size): number => width * height;
/** The side of a square of the same area. */
export const spanOf = (size: Size): number => Math.sqrt(areaOf(size));
export const distance = (a: Xy, b: Xy): number => Math.hypot(a.x - b.x, a.y - b.y);

export function centreOf({ x, y, width, height }: Box): Xy {
  return { x: x + width / 2, y: y + height / 2 };
}

export function boxAbout({ x, y }: Xy, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** About its own centre. */
export function stretched(box: Box, across: number, down = across): Box {
  return boxAbout(centreOf(box), { width: box.width * across, height: box.height * down });
}

/** The same part of the scene, in a picture of another size. */
export function rescaled({ x, y, width, height }: Box, from: Size, to: Size): Box {
  const [across, down] = [to.width / from.width, to.height / from.height];
  return { x: x * across, y: y * down, width: width * across, height: height * down };
}

export function wholeOf({ width, height }: Size): Box {
  return { x: 0, y: 0, width, height };
}

/** What two boxes share, which may have no area. */
export function intersection(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

export function shareWithin(box: Box, other: Box): number {
  return areaOf(intersection(box, other)) / areaOf(box);
}

/** Intersection over union. */
export function overlap(a: Box, b: Box): number {
  const shared = areaOf(intersection(a, b));
  return shared / (areaOf(a) + areaOf(b) - shared);
}

export function blend(from: Box, to: Box, share: number): Box {
  const mix = (key: keyof Box): number => from[key] + share * (to[key] - from[key]);
  return { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') };
}
