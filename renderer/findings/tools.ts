export const TOOLS = {
  length: 'Length',
  width: 'Width',
  area: 'Area',
  sketch: 'Sketch',
  place: 'Place',
} as const;

export type Tool = keyof typeof TOOLS;
