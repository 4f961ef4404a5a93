import type { Finding, Mark } from '../contract/finding';
import type { Preferences } from '../contract/preferences';
import { Projection, type CameraView, type FaceOffset } from '../geometry/projection';

/** In millimetres, or square millimetres for an area, with one standard deviation. */
export interface Size {
  readonly value: number;
  readonly sigma: number;
}

export type Dimension = Exclude<Mark['kind'], 'sketch'>;
export const DIMENSIONS: readonly Dimension[] = ['length', 'width', 'area'];

/** What a calibration by the field of view alone leaves, and how well a tilt is known. */
const VIEW_SIGMA_SHARE = 0.007;
const PITCH_SIGMA_RAD = 0.02;
const CLICK_SIGMA_PX = 1;

/** Undefined for a sketch, and where the picture's geometry is unknown or the mark is off the face. */
export function measure(
  { kind, points }: Mark,
  { view, still }: Pick<Finding, 'view' | 'still'>,
): Size | undefined {
  if (kind === 'sketch' || !view || !still) return undefined;
  const sizeBy = (changes: Partial<CameraView>, of = kind): number => {
    const projection = new Projection({ ...view, ...changes });
    const onFace = points.map((point) =>
      projection.unrolled(projection.toFace(point) ?? { rightM: NaN, upM: NaN }),
    );
    return of === 'area' ? 1e6 * areaM2(onFace) : 1e3 * lengthM(onFace);
  };
  const value = sizeBy({});

  // Each error in turn, by how far it alone moves the result.
  const moves = [
    { standOffM: view.standOffM + view.standOffSigmaM },
    { yawRad: view.yawRad + view.yawSigmaRad },
    { pitchRad: view.pitchRad + PITCH_SIGMA_RAD },
    { leanRad: (view.leanRad ?? 0) + (view.leanSigmaRad ?? 0) },
    { viewRad: view.viewRad * (1 + VIEW_SIGMA_SHARE) },
  ].map((changes) => sizeBy(changes) - value);
  const clickMm =
    (CLICK_SIGMA_PX * 2e3 * view.standOffM * Math.tan(view.viewRad / 2)) / still.width;
  const clicks =
    kind === 'area'
      ? (clickMm * sizeBy({}, 'length')) / Math.sqrt(points.length)
      : Math.SQRT2 * clickMm;
  const sigma = Math.hypot(...moves, clicks);
  return Number.isFinite(value + sigma) ? { value, sigma } : undefined;
}

/** The greatest of each dimension that was measured. */
export function sizesOf(finding: Finding): Partial<Record<Dimension, Size>> {
  const sizes: Partial<Record<Dimension, Size>> = {};
  for (const mark of finding.marks) {
    const size = measure(mark, finding);
    if (size && mark.kind !== 'sketch' && size.value > (sizes[mark.kind]?.value ?? -1))
      sizes[mark.kind] = size;
  }
  return sizes;
}

/** With its error bar at two sigma, and no more figures than that supports. */
export function sizeText(
  { value, sigma }: Size,
  dimension: Dimension,
  units: Preferences['units'],
): string {
  const [symbol, perMm] = units === 'us' ? ['in', 1 / 25.4] : ['mm', 1];
  const scale = dimension === 'area' ? perMm ** 2 : perMm;
  // To the error's second figure.
  const digits = Math.min(3, 1 - Math.floor(Math.log10(2 * sigma * scale)));
  const figure = (mm: number): string =>
    (Math.round(mm * scale * 10 ** digits) / 10 ** digits).toFixed(Math.max(0, digits));
  return `${figure(value)} ± ${figure(2 * sigma)} ${symbol}${dimension === 'area' ? '²' : ''}`;
}

function lengthM(line: readonly FaceOffset[]): number {
  return line
    .slice(1)
    .reduce((sum, to, i) => sum + Math.hypot(to.rightM - line[i].rightM, to.upM - line[i].upM), 0);
}

function areaM2(outline: readonly FaceOffset[]): number {
  const twice = outline.reduce((sum, a, i) => {
    const b = outline[(i + 1) % outline.length];
    return sum + a.rightM * b.upM - b.rightM * a.upM;
  }, 0);
  return Math.abs(twice) / 2;
}
