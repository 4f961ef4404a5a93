import type { LengthUnit } from '../../../electron/derived/units';
import { degrees, fromFrame, polar, radians } from '../../../electron/geometry/plane';
import { signed } from '../format';
import { ringsWithin, type FanView, type Pixel } from './fan-view';

export interface Label {
  readonly at: Pixel;
  readonly text: string;
}

/** The range rings and bearing marks, as an SVG path and its labels. */
export function graticuleOf(
  view: FanView,
  { symbol, perM }: LengthUnit,
): { path: string; labels: Label[] } {
  const { rangeM, halfSectorRad } = view.coverage;
  const at = (distanceM: number, bearingRad: number): Pixel =>
    view.pixelOf(fromFrame(view.vehicle, polar(distanceM, bearingRad)));
  const arc = (radiusM: number): string => {
    const radius = radiusM * view.pixelsPerM;
    const to = (bearingRad: number): string =>
      `A${radius},${radius} 0 0 1 ${at(radiusM, bearingRad).join()}`;
    return `M${at(radiusM, -halfSectorRad).join()}${to(0)}${to(halfSectorRad)}`;
  };

  const halfDeg = Math.round(degrees(halfSectorRad));
  const everyDeg = halfDeg > 60 ? 30 : 15;
  const sideMarks = Math.floor(halfDeg / everyDeg);
  const bearingsDeg = Array.from(
    { length: 2 * sideMarks + 1 },
    (_, i) => (i - sideMarks) * everyDeg,
  ).filter((bearingDeg) => bearingDeg > -180);
  const rings = ringsWithin(rangeM * perM);
  const beyondM = (pixels: number): number => rangeM + pixels / view.pixelsPerM;
  const edges = halfDeg < 180 ? [-halfSectorRad, 0, halfSectorRad] : [0];

  return {
    path: [
      ...[...rings.map((ring) => ring / perM), rangeM].map(arc),
      ...edges.map((bearingRad) => pathThrough([view.origin, at(rangeM, bearingRad)])),
      ...bearingsDeg
        .map(radians)
        .map((bearingRad) => pathThrough([at(beyondM(-6), bearingRad), at(rangeM, bearingRad)])),
    ].join(''),
    labels: [
      ...rings.map((ring) => {
        const [x, y] = at(ring / perM - 10 / view.pixelsPerM, 0);
        return { at: [x + 22, y] as const, text: `${ring} ${symbol}` };
      }),
      ...(view.isSmall ? [] : bearingsDeg).map((bearingDeg) => ({
        at: at(beyondM(15), radians(bearingDeg)),
        text: `${signed(bearingDeg, 0)}°`,
      })),
    ],
  };
}

export function pathThrough(pixels: readonly Pixel[]): string {
  return `M${pixels.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join('L')}`;
}
