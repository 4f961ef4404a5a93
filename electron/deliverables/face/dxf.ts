import { writeFile } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import { labelOf, USUAL_FINDING_TYPES } from '../../contract/finding';
import type { Area, Spot } from '../../contract/site';
import { grown } from '../../geometry/area';
import { FaceSheet } from '../../geometry/face-sheet';
import type { Evidence } from '../../report/evidence';
import { sizesText } from '../../report/finding-sheet';
import { cautionsOf, titleOf } from '../cautions';
import type { OnProgress } from '../progress';
import { DxfFile, type Layer } from './dxf-file';
import { FindingLayers } from './dxf-text';
import { sheetsOf } from './mosaic-sheets';
import { cornersOf, type FacePlan } from './plan';

const LAYERS = {
  mosaic: { name: 'MOSAIC', colour: 8 },
  face: { name: 'FACE', colour: 7 },
  water: { name: 'POOL-LEVEL', colour: 150 },
  joints: { name: 'JOINTS', colour: 8 },
  hazards: { name: 'STRUCTURES', colour: 32 },
  survey: { name: 'SURVEY-AREA', colour: 142 },
  coverage: { name: 'COVERAGE', colour: 94 },
  axes: { name: 'AXES', colour: 7 },
  notes: { name: 'NOTES', colour: 7 },
} as const;
/** For the usual types in turn. They stand out on concrete, and on a black or a white screen. */
const TYPE_COLOURS = [1, 6, 30, 190, 230, 20, 14, 200, 210, 130, 40, 202, 34, 82];
const OTHER_TYPE_COLOUR = 242;
/** 4096 pixels a side. */
const SHEET_TILES = 8;
/** Lettering is this share of the inspected part's size, and so can be read when that is plotted. */
const LETTER_SHARE = 1 / 110;
const TICK_SPACING_LETTERS = 9;

/** The face in elevation. Its mosaic goes beside it as JPEG files, which the drawing refers to. */
export async function writeDxf(
  evidence: Evidence,
  plan: FacePlan,
  out: string,
  onProgress: OnProgress,
): Promise<void> {
  const { rightward } = plan.face;
  const dxf = new DxfFile(rightward, evidence.notation.unit, evidence.lettering);
  if (plan.mosaic) {
    const stem = parse(out).name.replace(/[^\p{L}\p{N}_ -]/gu, '_');
    const cut = { level: 0, side: SHEET_TILES, rightward };
    let count = 0;
    for await (const sheet of sheetsOf(evidence, plan.mosaic, cut, onProgress)) {
      const file = `${stem}-mosaic-${++count}.jpg`;
      await writeFile(join(dirname(out), file), sheet.jpeg);
      dxf.picture(LAYERS.mosaic, file, sheet);
    }
  }
  const drafter = new Drafter(dxf, evidence, plan);
  drafter.structure();
  drafter.axes();
  drafter.notes();
  drafter.findings();
  await writeFile(out, dxf.toText(drafter.opening));
}

class Drafter {
  readonly #inspected: Area;
  readonly #letterM: number;
  #noteCount = 0;

  constructor(
    private readonly dxf: DxfFile,
    private readonly evidence: Evidence,
    private readonly plan: FacePlan,
  ) {
    const { fromStationM, toStationM, lowM, highM } = (this.#inspected = plan.lines.inspected);
    const sizeM = Math.max(toStationM - fromStationM, highM - lowM);
    this.#letterM = Number((LETTER_SHARE * sizeM).toPrecision(1));
  }

  /** What was inspected, with its axes and notes. */
  get opening(): Area {
    return grown(this.#inspected, 16 * this.#letterM);
  }

  structure(): void {
    const { dxf, plan } = this;
    const { outline, waterline, joints, hazards, surveyArea, seen } = plan.lines;
    const style = { heightM: this.#letterM };
    dxf.line(LAYERS.face, outline, true);
    dxf.line(LAYERS.water, [...waterline.slice(0, 1), ...waterline.slice(-1)]);
    for (const { name, spots } of joints) {
      dxf.line(LAYERS.joints, spots);
      const top = { ...spots[0], elevationM: this.#inspected.highM };
      dxf.text(LAYERS.joints, name, this.#beside(top, 0.4, 0.5), style);
    }
    for (const { name, area } of hazards) {
      dxf.line(LAYERS.hazards, cornersOf(area), true);
      dxf.text(
        LAYERS.hazards,
        name,
        this.#beside(this.#leftEdge(area, area.lowM), 0.4, 0.5),
        style,
      );
    }
    if (surveyArea) dxf.line(LAYERS.survey, cornersOf(surveyArea), true);
    for (const spots of seen) dxf.line(LAYERS.coverage, spots, true);
  }

  /** Along the foot and up the left of what was inspected. */
  axes(): void {
    const { dxf, evidence, plan } = this;
    const { notation } = evidence;
    const area = this.#inspected;
    const [width, height] = [area.toStationM - area.fromStationM, area.highM - area.lowM];
    const sheet = new FaceSheet(plan.face.site, area, { x: 0, y: 0, width, height });
    const heightM = this.#letterM;
    const ticks = (axis: 'station' | 'elevation'): number[] =>
      sheet.ticks(axis, TICK_SPACING_LETTERS * heightM, notation.unit);

    dxf.line(LAYERS.axes, cornersOf(area), true);
    for (const stationM of ticks('station')) {
      const at = { stationM, elevationM: area.lowM };
      const label = notation.station(stationM, 1);
      dxf.line(LAYERS.axes, [at, this.#beside(at, 0, -0.6)]);
      dxf.text(LAYERS.axes, label, this.#beside(at, 0, -2), { heightM, align: 'Center' });
    }
    for (const elevationM of ticks('elevation')) {
      const at = this.#leftEdge(area, elevationM);
      const label = notation.figure(elevationM, 1);
      dxf.line(LAYERS.axes, [at, this.#beside(at, -0.6, 0)]);
      dxf.text(LAYERS.axes, label, this.#beside(at, -1, -0.5), { heightM, align: 'Right' });
    }
  }

  /** Each has only its label on the face, where more would overlap, and the rest among the notes. */
  findings(): void {
    const { dxf, evidence, plan } = this;
    const layers = new FindingLayers();
    const style = { heightM: this.#letterM };
    for (const { finding, spot, lines } of plan.findings) {
      const usual = USUAL_FINDING_TYPES.findIndex((type) => type === finding.type);
      const colour = usual < 0 ? OTHER_TYPE_COLOUR : TYPE_COLOURS[usual % TYPE_COLOURS.length];
      const layer = { name: layers.nameOf(finding.type), colour };
      for (const { spots, isClosed } of lines) dxf.line(layer, spots, isClosed);
      if (lines.length === 0) dxf.circle(layer, spot, 0.5 * this.#letterM);
      dxf.text(layer, labelOf(finding), this.#beside(spot, 0.8, 0.5), style);
      const sizes = sizesText(finding, evidence.notation, '; ');
      const words = [`${labelOf(finding)} ${finding.type}`, finding.grade, sizes];
      this.#note(
        layer,
        words
          .map((part) => part.trim())
          .filter(Boolean)
          .join('; '),
      );
    }
  }

  notes(): void {
    const { evidence, plan } = this;
    const { site, notation } = evidence;
    const x = plan.face.rightward > 0 ? 'station' : 'minus the station';
    const datum = site?.datum.trim() ? ` above ${site.datum}` : '';
    const lines = [
      `${titleOf(evidence)}: the upstream face, seen from the water`,
      `X is ${x}, and Y is elevation${datum}, in ${notation.unit.symbol}.`,
      'Sizes are true ones, along the face. A slope is foreshortened in this drawing.',
      ...cautionsOf(evidence),
    ];
    for (const line of lines) this.#note(LAYERS.notes, line);
  }

  /** The next line of text under the drawing. */
  #note(layer: Layer, text: string): void {
    const corner = this.#leftEdge(this.#inspected, this.#inspected.lowM);
    const at = this.#beside(corner, 0, -5 - 1.8 * this.#noteCount++);
    this.dxf.text(layer, text, at, { heightM: this.#letterM });
  }

  #leftEdge({ fromStationM, toStationM }: Area, elevationM: number): Spot {
    return { stationM: this.plan.face.rightward > 0 ? fromStationM : toStationM, elevationM };
  }

  /** So many letters' heights to the right, and up. */
  #beside({ stationM, elevationM }: Spot, right: number, up: number): Spot {
    return {
      stationM: stationM + this.plan.face.rightward * right * this.#letterM,
      elevationM: elevationM + up * this.#letterM,
    };
  }
}
