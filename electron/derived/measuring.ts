import { shotsOf, type Finding, type Mark } from '../contract/finding';
import type { Lens } from '../contract/lens';
import type { Preferences } from '../contract/preferences';
import { lensOfView, resized } from '../geometry/lens';
import { isCrossed, signedArea } from '../geometry/outline';
import { Projection, type CameraView, type FaceOffset } from '../geometry/projection';
import { amountText } from './size-text';

/** In millimetres, or square millimetres for an area, with one standard deviation. */
export interface Size {
  readonly value: number;
  readonly sigma: number;
  /** No calibration fits the picture, so `sigma` allows for a distortion that is not known. */
  readonly isUncalibrated?: boolean;
}

export type Dimension = Exclude<Mark['kind'], 'sketch'>;
export const DIMENSIONS: readonly Dimension[] = ['length', 'width', 'area'];

/** How well the focal length is known from a chessboard, and from the field of view alone. */
const CALIBRATED_SIGMA_SHARE = 0.005;
const UNCALIBRATED_SIGMA_SHARE = 0.01;
/** Twice this is the k1 of a wide lens. A wider one bends its picture's edge by no greater share. */
const K1_SIGMA = 0.125;
const EDGE_SIGMA_SHARE = 0.09;
/** A picture whose shape is further than this from its calibration's has been cropped somehow. */
const SAME_SHAPE_SHARE = 0.02;
const PITCH_SIGMA_RAD = 0.02;
const CLICK_SIGMA_PX = 1;

/**
 * Undefined for a sketch or a crossed outline, and where the picture's geometry is unknown or the
 * mark is off the face.
 */
export function measure(
  { kind, points }: Mark,
  { view, still }: Pick<Finding, 'view' | 'still'>,
): Size | undefined {
  if (kind === 'sketch' || !view || !still) return undefined;
  if (kind === 'area' && isCrossed(points)) return undefined;
  const size = { widthPx: still.width, heightPx: still.height };
  const lens = view.lens
    ? resized(view.lens, size)
    : lensOfView({ ...size, heightPx: still.width / view.aspect }, view.viewRad);
  const isUncalibrated = !view.lens || !isSameShape(view.lens.size, size);
  const focalSigmaShare = Math.hypot(
    isUncalibrated ? UNCALIBRATED_SIGMA_SHARE : CALIBRATED_SIGMA_SHARE,
    lens.focalSigmaShare ?? 0,
  );
  const sizeBy = (changes: Partial<CameraView>, of = kind): number => {
    const projection = new Projection({ ...view, lens, ...changes });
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
    {
      lens: zoomed(lens, 1 + focalSigmaShare),
    },
    ...(isUncalibrated ? [{ lens: distorted(lens) }] : []),
  ].map((changes) => sizeBy(changes) - value);
  const clickPx = Math.hypot(CLICK_SIGMA_PX, lens.errorPx ?? 0);
  const clickMm = (clickPx * 1e3 * view.standOffM) / lens.intrinsics.fxPx;
  const clicks =
    kind === 'area'
      ? (clickMm * sizeBy({}, 'length')) / Math.sqrt(points.length)
      : Math.SQRT2 * clickMm;
  const sigma = Math.hypot(...moves, clicks);
  return Number.isFinite(value + sigma) ? { value, sigma, isUncalibrated } : undefined;
}

function isSameShape(a: Lens['size'], b: Lens['size']): boolean {
  return Math.abs((a.widthPx * b.heightPx) / (a.heightPx * b.widthPx) - 1) < SAME_SHAPE_SHARE;
}

function zoomed(lens: Lens, by: number): Lens {
  const { fxPx, fyPx } = lens.intrinsics;
  return { ...lens, intrinsics: { ...lens.intrinsics, fxPx: by * fxPx, fyPx: by * fyPx } };
}

/** With one sigma more of k1, and the same field of view. That way round, it cannot fold. */
function distorted(lens: Lens): Lens {
  const edgeSquared = (lens.size.widthPx / 2 / lens.intrinsics.fxPx) ** 2;
  const more = Math.min(K1_SIGMA, EDGE_SIGMA_SHARE / edgeSquared);
  const [k1 = 0, ...rest] = lens.distortion;
  return { ...zoomed(lens, 1 / (1 + more * edgeSquared)), distortion: [k1 + more, ...rest] };
}

/** The greatest of each dimension that was measured, on any of its stills. */
export function sizesOf(finding: Finding): Partial<Record<Dimension, Size>> {
  const sizes: Partial<Record<Dimension, Size>> = {};
  for (const shot of shotsOf(finding)) {
    for (const mark of shot.marks) {
      const size = measure(mark, shot);
      if (size && mark.kind !== 'sketch' && size.value > (sizes[mark.kind]?.value ?? -1))
        sizes[mark.kind] = size;
    }
  }
  return sizes;
}

/** With its error bar at two sigma, and no more figures than that supports. */
export function sizeText(size: Size, dimension: Dimension, units: Preferences['units']): string {
  const text = amountText(size, dimension, units);
  return size.isUncalibrated ? `${text} (uncalibrated)` : text;
}

function lengthM(line: readonly FaceOffset[]): number {
  return line
    .slice(1)
    .reduce((sum, to, i) => sum + Math.hypot(to.rightM - line[i].rightM, to.upM - line[i].upM), 0);
}

function areaM2(outline: readonly FaceOffset[]): number {
  return Math.abs(signedArea(outline.map(({ rightM: x, upM: y }) => ({ x, y }))));
}
