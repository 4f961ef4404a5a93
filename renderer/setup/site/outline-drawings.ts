import type { Spot } from '../../../electron/contract/site';
import type { Face } from '../../../electron/geometry/face';
import { sectionLine, stationsAcross } from '../../../electron/geometry/face-lines';
import { toFrame } from '../../../electron/geometry/plane';

/** In metres, to the right and down the screen. */
export type Dot = readonly [x: number, y: number];

export interface Stroke {
  readonly kind: 'concrete' | 'face' | 'crest' | 'joint' | 'cut' | 'pool';
  readonly dots: readonly Dot[];
}

const CHORDS = 80;
/** The site gives the upstream face alone. Shading of this share of its height says which side is solid. */
const SHADED = 0.15;

/** From above, with the water at the bottom, so that left and right are as in the elevation. */
export function planStrokes(face: Face, cutM: number): Stroke[] {
  const { extent, site } = face;
  const middle = face.poseAt((extent.fromStationM + extent.toStationM) / 2);
  const dotOf = (spot: Spot): Dot => {
    const { xM, yM } = toFrame(middle, face.poseAt(spot.stationM, face.offsetAt(spot)));
    return [yM, -xM];
  };
  const stepM = (extent.toStationM - extent.fromStationM) / CHORDS;
  const columns = stationsAcross(face, extent, stepM).map((stationM) =>
    sectionLine(face, stationM).map(dotOf),
  );
  const [foot, crest] = [columns.map(([dot]) => dot), columns.map((dots) => dots[dots.length - 1])];
  const across = (stationM: number, byM: number): Dot[] => {
    const line = sectionLine(face, stationM);
    const offsets = line.map((spot) => face.offsetAt(spot));
    return [Math.min(...offsets) - byM, Math.max(...offsets) + byM].map((offsetM) => {
      const { xM, yM } = toFrame(middle, face.poseAt(stationM, offsetM));
      return [yM, -xM];
    });
  };
  return [
    { kind: 'concrete', dots: [...crest, ...[...foot].reverse()] },
    ...site.joints.map(({ stationM }): Stroke => ({
      kind: 'joint',
      dots: across(stationM, stepM / 2),
    })),
    { kind: 'face', dots: foot },
    { kind: 'crest', dots: crest },
    { kind: 'cut', dots: across(cutM, 3 * stepM) },
  ];
}

/** A cut at one station, with the water on the left. */
export function sectionStrokes(face: Face, stationM: number): Stroke[] {
  const { crestM, toeM, poolLevelM } = face.site;
  const dotOf = (spot: Spot): Dot => [-face.offsetAt(spot), -spot.elevationM];
  const line = sectionLine(face, stationM).map(dotOf);
  const shadedM = SHADED * (crestM - toeM);
  const [shore, level] = dotOf({ stationM, elevationM: Math.min(poolLevelM, crestM) });
  return [
    { kind: 'concrete', dots: [...line, ...line.map(([x, y]): Dot => [x + shadedM, y]).reverse()] },
    {
      kind: 'pool',
      dots: [
        [shore - 3 * shadedM, level],
        [shore, level],
      ],
    },
    { kind: 'crest', dots: line },
  ];
}

/** The SVG viewBox that takes in every stroke. */
export function viewBoxOf(strokes: readonly Stroke[]): string {
  const dots = strokes.flatMap((stroke) => stroke.dots);
  const [[x, width], [y, height]] = [0, 1].map((axis) => {
    const values = dots.map((dot) => dot[axis]);
    const least = Math.min(...values);
    return [least, Math.max(...values) - least];
  });
  const margin = 0.04 * Math.max(width, height);
  return [x - margin, y - margin, width + 2 * margin, height + 2 * margin].join(' ');
}
