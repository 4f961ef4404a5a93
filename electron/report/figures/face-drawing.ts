import { labelOf, type Finding } from '../../contract/finding';
import { spotOf } from '../../contract/place';
import type { Area, Spot } from '../../contract/site';
import { blocksOf } from '../../derived/blocks';
import { placeOf } from '../../derived/finding-place';
import { isOnDam } from '../../derived/site-limits';
import { grown, sharedArea } from '../../geometry/area';
import { CELL_M } from '../../geometry/coverage';
import { Face } from '../../geometry/face';
import { faceOutline, foundationLine } from '../../geometry/face-lines';
import { FaceSheet, type SheetBox } from '../../geometry/face-sheet';
import { COLOURS } from '../document';
import type { Evidence } from '../evidence';
import { enclosing } from '../gaps';
import { Drawing, meet, overlap, type Dot, type Pen } from './drawing';

const MARGIN_PT = { left: 36, right: 8, top: 14, bottom: 26 };
const MIN_FRAME_HEIGHT_PT = 70;
/** A site may describe only a part of its dam. */
const DRAWN_BEYOND_END_M = 100;
export const WATER = '#2a7ab8';
const GROUND = '#7a5230';
/** About the width of a letter of a label. */
const LETTER_PT = 4.5;

/** A mistyped fix can put a place far beyond the dam, where it would shrink a drawing to a line. */
export function isDrawable({ site }: Evidence, { stationM }: Pick<Spot, 'stationM'>): boolean {
  return !site || isOnDam(site, stationM, DRAWN_BEYOND_END_M);
}

/** The part of the face that the report has anything to say about, with a margin. */
export function inspectedArea(evidence: Evidence, more?: Area): Area | undefined {
  const { survey, coverage, findings } = evidence;
  const seen = coverage.rows.flatMap(([row, runs]) =>
    runs.flat().map((column) => ({ stationM: column * CELL_M, elevationM: row * CELL_M })),
  );
  const spots = [...seen, ...findings.flatMap((finding) => spotOf(placeOf(finding)) ?? [])].filter(
    (spot) => isDrawable(evidence, spot),
  );
  const areas = [survey?.area ?? [], more ?? [], spots.map(pointArea)].flat();
  return areas.length > 0 ? grown(areas.reduce(enclosing), 1) : undefined;
}

function pointArea({ stationM, elevationM }: Spot): Area {
  return { fromStationM: stationM, toStationM: stationM, lowM: elevationM, highM: elevationM };
}

/** Part of the face from the water, true to scale. Call its layers from the lowest up. */
export class FaceDrawing extends Drawing {
  readonly sheet: FaceSheet;
  readonly #evidence: Evidence;

  constructor(evidence: Evidence, shown: Area, [width, mostHeight]: Dot) {
    const { left, right, top, bottom } = MARGIN_PT;
    const across = width - left - right;
    const trueHeight =
      (across * (shown.highM - shown.lowM)) / (shown.toStationM - shown.fromStationM);
    const up = Math.round(
      Math.min(mostHeight - top - bottom, Math.max(MIN_FRAME_HEIGHT_PT, trueHeight)),
    );
    super(width, up + top + bottom, evidence.lettering);
    this.#evidence = evidence;
    const frame = { x: left, y: top, width: across, height: up };
    this.sheet = new FaceSheet(evidence.site ?? { stationsRise: 'rightwards' }, shown, frame);
  }

  area(area: Area, pen: Pen): SheetBox {
    const box = overlap(this.sheet.box(area), this.sheet.frame);
    this.box(box, pen);
    return box;
  }

  /** All of the area, where the site has no foundation line. */
  aboveFoundation(area: Area, pen: Pen): void {
    const { site } = this.#evidence;
    const shown = sharedArea(area, this.sheet.area);
    if (!site?.foundation?.length) this.area(area, pen);
    else if (shown) this.path(`${this.sheet.path(faceOutline(new Face(site), shown))}Z`, pen);
  }

  concrete(): void {
    const { site } = this.#evidence;
    if (site) this.aboveFoundation(new Face(site).extent, { fill: COLOURS.shade });
  }

  /** Joints, the foundation, hazards, the pool level and the survey area, then the axes. */
  structure(isNamed = true): void {
    const { site, survey } = this.#evidence;
    const { frame } = this.sheet;
    if (site) {
      const face = new Face(site);
      const shown = sharedArea(face.extent, this.sheet.area);
      if (shown) {
        this.#joints(face, shown);
        this.#foundation(face, shown);
        if (isNamed) this.#blocks(face, shown);
      }
      for (const { name, area } of site.hazards) {
        const box = this.area(area, { stroke: COLOURS.muted, fill: COLOURS.muted, opacity: 0.25 });
        if (isNamed && meet(box, frame))
          this.tag(name, [box.x + box.width, box.y + box.height], frame, COLOURS.muted);
      }
      const y = this.sheet.y(site.poolLevelM);
      if (y > frame.y && y < frame.y + frame.height) {
        this.path(`M${frame.x} ${y}h${frame.width}`, { stroke: WATER, width: 0.8 });
        if (isNamed) this.tag('pool level', [frame.x, y - 1], frame, WATER);
      }
    }
    if (survey) this.area(survey.area, { stroke: COLOURS.accent, width: 0.9, dash: '4 2' });
    this.#axes();
  }

  /** Returns how many had no room for a label. */
  findings(findings: readonly Finding[]): number {
    const placed = findings.flatMap((finding) => {
      const spot = spotOf(placeOf(finding));
      if (!spot || !isDrawable(this.#evidence, spot)) return [];
      const dot: Dot = [this.sheet.x(spot.stationM), this.sheet.y(spot.elevationM)];
      return [{ dot, label: labelOf(finding) }];
    });
    const unlabelled = placed.filter(({ label, dot }) => !this.tag(label, dot, this.sheet.frame));
    for (const { dot } of placed) this.disc(dot, 2.6, { fill: COLOURS.alert, stroke: '#ffffff' });
    return unlabelled.length;
  }

  #joints(face: Face, { fromStationM, toStationM, lowM, highM }: Area): void {
    let lastX = Infinity;
    for (const { name, stationM } of face.site.joints) {
      const footM = Math.max(lowM, face.foundationAt(stationM));
      if (stationM < fromStationM || stationM > toStationM || footM >= highM) continue;
      const ends = [highM, footM].map((elevationM) => ({ stationM, elevationM }));
      this.path(this.sheet.path(ends), { stroke: '#98a2ac', width: 0.4 });
      const x = this.sheet.x(stationM);
      if (Math.abs(x - lastX) < 6 + LETTER_PT * name.length) continue;
      this.label(name, [x, this.sheet.frame.y - 6], 'middle');
      lastX = x;
    }
  }

  #foundation(face: Face, shown: Area): void {
    if (!face.site.foundation?.length) return;
    const line = foundationLine(face, shown);
    for (const piece of line.slice(1).map((to, i) => [line[i], to])) {
      // Where it is beyond the frame, the line has been held to the frame's edge.
      const levelM = face.foundationAt((piece[0].stationM + piece[1].stationM) / 2);
      if (levelM >= shown.lowM && levelM <= shown.highM)
        this.path(this.sheet.path(piece), { stroke: GROUND, width: 1.2 });
    }
  }

  #blocks({ site }: Face, shown: Area): void {
    for (const block of blocksOf(site)) {
      const part = sharedArea({ ...shown, ...block }, shown);
      const box = part && this.sheet.box(part);
      if (box && box.width > LETTER_PT * block.name.length)
        this.label(block.name, [box.x + box.width / 2, box.y + 6], 'middle');
    }
  }

  #axes(): void {
    const { sheet } = this;
    const { notation } = this.#evidence;
    const { x: left, y: top, width, height } = sheet.frame;
    const [pen, foot] = [{ stroke: COLOURS.muted }, top + height];
    const digitsFor = ([a, b]: number[]): number => ((b - a) * notation.unit.perM < 0.99 ? 1 : 0);
    this.box(sheet.frame, pen);
    const stations = sheet.ticks('station', 38, notation.unit);
    for (const stationM of stations) {
      this.path(`M${sheet.x(stationM)} ${foot}v3`, pen);
      if (sheet.x(stationM) < this.width - 14)
        this.label(
          notation.station(stationM, digitsFor(stations)),
          [sheet.x(stationM), foot + 9],
          'middle',
        );
    }
    const elevations = sheet.ticks('elevation', 22, notation.unit);
    for (const elevationM of elevations) {
      this.path(`M${left} ${sheet.y(elevationM)}h-3`, pen);
      this.label(
        notation.figure(elevationM, digitsFor(elevations)),
        [left - 5, sheet.y(elevationM)],
        'end',
      );
    }
    const title = `Station across and elevation up, in ${notation.unit.symbol}`;
    this.label(title, [left + width / 2, foot + 20], 'middle');
  }
}
