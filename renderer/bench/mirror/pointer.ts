/** Where an event inside an SVG happened, in that SVG's own units: the picture's pixels. */
export function placeOf({ target, clientX, clientY }: MouseEvent): { xPx: number; yPx: number } {
  const toScreen = (target as Element).closest('svg')?.getScreenCTM();
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen?.inverse());
  return { xPx: x, yPx: y };
}
