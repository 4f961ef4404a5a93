import { labelOf, type Finding } from '../../contract/finding';
import { spotOf } from '../../contract/place';
import type { Area, Spot } from '../../contract/site';
import { blocksOf } from '../../derived/blocks';
import { placeOf } from '../../derived/finding-place';
import { gradeColour, gradeRank } from '../../derived/grades';
import { isOnDam } from '../../derived/site-limits';
import { grown, isWithin, sharedArea } from '../../geometry/area';
import { CELL_M, cellsBetween, type Run } from '../../geometry/coverage';
import { Face } from '../../geometry/face';
import { faceOutline, foundationLine } from '../../geometry/face-lines';
import { FaceSheet, type SheetBox } from '../../geometry/face-sheet';
import { COLOURS, type Pen } from '../document';
import type { Evidence } from '../evidence';
import { enclosing } from '../gaps';
import { Drawing, meet, overlap, type Dot } from './drawing';

const MARGIN_PT = { left: 36, right: 8, top: 14, bottom: 26 };
const MIN_FRAME_HEIGHT_PT = 70;
/** A site may describe only a part of its dam. */
const DRAWN_BEYOND_END_M = 100;
export const WATER = '#2a7ab8';
const SEEN = '#bcd9c6';
const PIN_PT = 3.2;
const GROUND = '#7a5230';
/** About the width of a letter of a label. */
const LETTER_PT = 4.5;

/** A mistyped fix can put a place far beyond the dam, where it would shrink a drawing to a line. */
export function isDrawable({ site }: Evidence, { stationM }: Pick<Spot, 'stationM'>): boolean {
  return !site || isOnDam(site, stationM, DRAWN_BEYOND_END_M);
}

/** The part of the face that the report has anything to say about, with a margin. */
export function inspectedArea(evidence: Evidence, more?: Area, marginM = 1): Area | undefined {
  const { survey, coverage, findings } = evidence;
  const seen = coverage.rows.flatMap(([row, runs]) =>
    runs.flat().map((column) => ({ stationM: column * CELL_M, elevationM: row * CELL_M })),
  );
  const spots = [...seen, ...findings.flatMap((finding) => spotOf(placeOf(finding)) ?? [])].filter(
    (spot) => isDrawable(evidence, spot),
  );
  const areas = [survey?.area ?? [], more ?? [], spots.map(pointArea)].flat();
  return areas.length > 0 ? grown(areas.reduce(enclosing), marginM) : undefined;
}

export function pointArea({ stationM, elevationM }: Spot): Area {
  return { fromStationM: stationM, toStationM: stationM, lowM: elevationM, highM: elevationM };
}

/** The size of the largest frame that a drawing of this size has room for. */
export function frameWithin([width, height]: Dot): Dot {
  const { left, right, top, bottom } = MARGIN_PT;
  return [width - left - right, height - top - bottom];
}

/** Part of the face from the water, true to scale. Call its layers from the lowest up. */
export class FaceDrawing extends Drawing {
  readonly sheet: FaceSheet;
  readonly #evidence: Evidence;

  constructor(evidence: Evidence, shown: Area, room: Dot) {
    const { left, top, bottom } = MARGIN_PT;
    const [across, mostUp] = frameWithin(room);
    const trueHeight =
      (across * (shown.highM - shown.lowM)) / (shown.toStationM - shown.fromStationM);
    const up = Math.round(Math.min(mostUp, Math.max(MIN_FRAME_HEIGHT_PT, trueHeight)));
    super(room[0], up + top + bottom, evidence.lettering);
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

  /** What the camera saw, as far as it is within the frame. */
  seen(): void {
    const { fromStationM, toStationM, lowM, highM } = this.sheet.area;
    const [[left, right], [low, high]] = [
      cellsBetween(fromStationM, toStationM),
      cellsBetween(lowM, highM),
    ];
    const held = ([from, to]: Run): Run[] =>
      to > left && from < right ? [[Math.max(from, left), Math.min(to, right)]] : [];
    const rows = this.#evidence.coverage.rows
      .filter(([row]) => row >= low && row < high)
      .map(([row, runs]) => [row, runs.flatMap(held)] as const);
    this.path(this.sheet.coveragePath(rows), { fill: SEEN, stroke: SEEN, width: 0.2 });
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

  /** Those within the frame, in their grades' colours. Returns how many had no room for a label. */
  findings(findings: readonly Finding[]): number {
    const pins = this.#pinsOf(findings);
    const unlabelled = pins.filter(
      ({ finding, dot }) => !this.tag(labelOf(finding), dot, this.sheet.frame),
    );
    for (const { finding, dot } of pins) this.#pin(dot, finding.grade);
    return unlabelled.length;
  }

  /** Under the frame: a scale bar at the left, and at the right the grades that are in it. */
  legend(findings: readonly Finding[]): void {
    const { notation, text } = this.#evidence;
    const { frame, scale } = this.sheet;
    const y = frame.y + frame.height + 20;
    const [a, b] = this.sheet.ticks('station', 50, notation.unit);
    const barPt = (b - a) * scale;
    this.box({ x: frame.x, y: y - 1.5, width: barPt, height: 3 }, { fill: COLOURS.ink });
    const length = `${Number(((b - a) * notation.unit.perM).toPrecision(2))} ${notation.unit.symbol}`;
    this.label(length, [frame.x + barPt + 4, y], 'start', COLOURS.ink);

    const ranks = new Set(
      this.#pinsOf(findings).map(({ finding }) => gradeRank(text.grades, finding.grade)),
    );
    let x = frame.x + frame.width;
    for (const rank of [...ranks].sort((p, q) => p - q)) {
      const name = rank < 0 ? 'not graded' : text.grades[rank].name;
      const left = x - this.labelWidthPt(name) - 2 * PIN_PT;
      if (left < frame.x + frame.width / 2 + 70) break;
      this.label(name, [x, y], 'end', COLOURS.ink);
      this.#pin([left, y], name);
      x = left - 3 * PIN_PT;
    }
  }

  #pinsOf(findings: readonly Finding[]): { finding: Finding; dot: Dot }[] {
    return findings.flatMap((finding) => {
      const spot = spotOf(placeOf(finding));
      if (!spot || !isWithin(spot, this.sheet.area)) return [];
      return [{ finding, dot: [this.sheet.x(spot.stationM), this.sheet.y(spot.elevationM)] }];
    });
  }

  #pin(dot: Dot, grade: string): void {
    const fill = gradeColour(this.#evidence.text.grades, grade);
    this.disc(dot, PIN_PT, { fill, stroke: '#ffffff', width: 0.8 });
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
    const x = Math.min(left + width / 2, this.width - this.labelWidthPt(title) / 2 - 1);
    this.label(title, [x, foot + 20], 'middle');
  }
}
