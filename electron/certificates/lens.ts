import type { Board, Calibration } from '../contract/calibration';
import type { LensForm } from '../contract/certificate';
import type { Lens } from '../contract/lens';
import { isInPicture, project, viewRadOf } from '../geometry/lens';
import { degrees } from '../geometry/plane';
import * as doc from '../report/document';
import { Drawing, type Dot } from '../report/figures/drawing';
import type { Lettering } from '../report/lettering';
import { renderCertificate } from './certificate';
import type { Check } from './checks';

/** How a lens was come by. One that was imported has no such record. */
export interface LensFit extends Omit<Calibration, 'lens'> {
  readonly board: Board;
  readonly fittedAt: string;
}

export interface LensCertificateOrder {
  /** Its name in the profile, if it has one. */
  readonly camera?: string;
  readonly lens: Lens;
  readonly fit?: LensFit;
  readonly form: LensForm;
}

const TERMS = {
  standard: ['k1', 'k2', 'p1', 'p2', 'k3', 'k4', 'k5', 'k6'],
  fisheye: ['k1', 'k2', 'k3', 'k4'],
};
const PLOT_PT = { width: 360, height: 200 };
/** A grid on a wall one metre off: its squares, how far it reaches, and the points along a side. */
const GRID = { squareM: 0.2, squares: 15, steps: 5 };

/** A job. */
export function lensCertificate(order: LensCertificateOrder): Promise<Uint8Array> {
  const { camera, lens, fit, form } = order;
  return renderCertificate({
    title: 'Lens calibration certificate',
    particulars: form,
    calibratedAt: fit?.fittedAt,
    isSimulated: false,
    checks: checksOf(order),
    findings: (lettering) => [
      doc.fields(
        ...(camera === undefined ? [] : [['Camera', camera] as const]),
        ...lensFields(lens),
        [
          'Fitted to',
          fit ? fitText(fit) : 'Not on record: the lens was imported, or fitted earlier',
        ],
      ),
      doc.figures(gridOf(lens, lettering)),
      doc.aside(
        'It holds for the port, focus and zoom that it was made with, and only in water if it was made in water. Calibrate again after changing any of them.',
      ),
    ],
  });
}

function checksOf({ lens, fit, form: { tolerances } }: LensCertificateOrder): Check[] {
  const percent = (digits: number) => (share: number, more: number) =>
    `${(100 * share).toFixed(digits + more)} %`;
  return [
    {
      name: "Error at the board's corners, RMS",
      value: lens.errorPx,
      limit: tolerances.rmsPx,
      bound: 'at most',
      text: (px, more) => `${px.toFixed(2 + more)} px`,
    },
    {
      name: 'Focal length, two sigma',
      value: lens.focalSigmaShare === undefined ? undefined : 2 * lens.focalSigmaShare,
      limit: tolerances.focalShare,
      bound: 'at most',
      text: percent(2),
    },
    {
      name: 'Share of the picture that the board was in',
      value: fit?.seenShare,
      limit: tolerances.seenShare,
      bound: 'at least',
      text: percent(0),
    },
  ];
}

function lensFields(lens: Lens): doc.Field[] {
  const { size, intrinsics, model = 'standard', distortion } = lens;
  const { fxPx, fyPx, cxPx, cyPx } = intrinsics;
  const terms = distortion
    .slice(0, TERMS[model].length)
    .map((term, i) => `${TERMS[model][i]} ${term.toFixed(5)}`);
  const wide = `${degrees(viewRadOf(lens)).toFixed(1)}° wide`;
  return [
    ['Model', `OpenCV's ${model} model, for ${size.widthPx} × ${size.heightPx} px; ${wide}`],
    ['Focal length', `${fxPx.toFixed(1)} px across, ${fyPx.toFixed(1)} px down`],
    ['Principal point', `${cxPx.toFixed(1)}, ${cyPx.toFixed(1)} px from the top left`],
    ['Distortion', terms.join(', ') || 'None'],
  ];
}

function fitText({ picturesUsed, board, warnings }: LensFit): string {
  const pictures = `${picturesUsed} pictures of a chessboard of ${board.across} × ${board.down} inner corners.`;
  return [pictures, ...warnings].join(' ');
}

function gridOf(lens: Lens, lettering: Lettering): doc.Figure {
  const { widthPx, heightPx } = lens.size;
  const scale = Math.min(PLOT_PT.width / widthPx, PLOT_PT.height / heightPx);
  const [width, height] = [scale * widthPx, scale * heightPx];
  const drawing = new Drawing(Math.ceil(width + 1), Math.ceil(height + 1), lettering);
  const placesM = (perSquare: number): number[] => {
    const count = GRID.squares * perSquare;
    return Array.from(
      { length: 2 * count + 1 },
      (_, i) => ((i - count) * GRID.squareM) / perSquare,
    );
  };
  const dotAt = (rightM: number, downM: number): Dot | undefined => {
    const pixel = project(lens, [rightM, downM, 1]);
    return pixel && isInPicture(lens, pixel) ? [scale * pixel.xPx, scale * pixel.yPx] : undefined;
  };
  const alongM = placesM(GRID.steps);
  for (const atM of placesM(1)) {
    for (const dots of [alongM.map((m) => dotAt(m, atM)), alongM.map((m) => dotAt(atM, m))]) {
      for (const [i, to] of dots.entries()) {
        const from = i > 0 ? dots[i - 1] : undefined;
        if (from && to) drawing.line([from, to], { stroke: doc.COLOURS.accent, width: 0.4 });
      }
    }
  }
  drawing.box({ x: 0.3, y: 0.3, width, height }, { stroke: doc.COLOURS.muted });
  return drawing.figure('A grid of 20 cm squares at one metre, as this lens shows it.');
}
