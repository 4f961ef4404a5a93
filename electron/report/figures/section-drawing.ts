import type { Site } from '../../contract/site';
import { Face } from '../../geometry/face';
import { deepestStation, sectionLine } from '../../geometry/face-lines';
import { COLOURS, TEXT_WIDTH_PT, type Figure } from '../document';
import type { Evidence } from '../evidence';
import { Drawing, type Dot } from './drawing';
import { WATER } from './face-drawing';

const [HEIGHT_PT, MARGIN_PT, LABELS_PT] = [120, 8, 110];
/** The site gives the upstream face alone. This much shading behind it says which side is solid. */
const SHADED_PT = 14;

/** A true-to-scale cut through the face where the dam is tallest, with the water on the left. */
export function sectionFigure({ notation, lettering }: Evidence, site: Site): Figure {
  const face = new Face(site);
  const stationM = deepestStation(face);
  const line = sectionLine(face, stationM);
  const offsets = line.map((spot) => face.offsetAt(spot));
  const [backM, frontM, footM] = [Math.min(...offsets), Math.max(...offsets), line[0].elevationM];
  const scale = Math.min(
    (HEIGHT_PT - 2 * MARGIN_PT) / (site.crestM - site.toeM),
    (TEXT_WIDTH_PT - 2 * LABELS_PT) / (frontM - backM),
  );
  const y = (elevationM: number): number => MARGIN_PT + (site.crestM - elevationM) * scale;
  const dotAt = (elevationM: number): Dot => [
    TEXT_WIDTH_PT / 2 + ((backM + frontM) / 2 - face.offsetAt({ stationM, elevationM })) * scale,
    y(elevationM),
  ];
  const front = line.map(({ elevationM }) => dotAt(elevationM));
  const back = front.map(([x, at]): Dot => [x + SHADED_PT, at]);

  const drawing = new Drawing(TEXT_WIDTH_PT, HEIGHT_PT, lettering);
  drawing.line([...front, ...[...back].reverse()], { fill: COLOURS.shade }, true);
  drawing.line(front, { stroke: COLOURS.ink, width: 1 });
  for (const [name, levelM] of [
    ['Crest', site.crestM],
    ['Foundation', footM],
  ] as const) {
    const [x, at] = dotAt(levelM);
    drawing.label(`${name} ${notation.length(levelM, 1)}`, [x + SHADED_PT + 4, at], 'start');
  }
  const [shore, level] = dotAt(Math.min(site.poolLevelM, site.crestM));
  drawing.line(
    [
      [shore - 40, level],
      [shore, level],
    ],
    { stroke: WATER, width: 0.8 },
  );
  drawing.label('water', [shore - 44, level], 'end', WATER);
  return drawing.figure(
    `A section of the face at station ${notation.station(stationM, 1)} ${notation.unit.symbol}, true to scale.`,
  );
}
