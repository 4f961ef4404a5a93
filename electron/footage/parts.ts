import type { DraftPart, FootagePart, PartChoice, TimedView } from '../contract/footage';
import { scaleBy } from '../derived/footage-parts';
import { partTitle } from '../derived/footage-text';
import { median } from '../trackers/estimation/statistics';
import { valueAt } from './clocks/series';
import type { Series } from './reconstruction';

/** How well a pilot knows the stand-off, and how well a length is known and its ends are pointed at. */
const STAND_OFF_SIGMA_SHARE = 0.1;
const LENGTH_SIGMA = { share: 0.015, pictureWidths: 0.003 };

/** A part with its views in metres. Without a scale it has none. */
export interface ScaledPart {
  readonly part: FootagePart;
  readonly views: readonly TimedView[];
}

interface Scale extends Pick<FootagePart, 'scale' | 'scaleSigmaShare'> {
  /** In one of the views' own units. */
  readonly metres: number;
}

export function scaledPart(
  draft: DraftPart,
  index: number,
  views: readonly TimedView[],
  choice: PartChoice,
  depthM: Series,
): ScaledPart {
  const { spansS, scale, scaleSigmaShare, hasDepth } = draft;
  const part = { spansS, scale, scaleSigmaShare, hasDepth, pin: choice.pin };
  if (scale !== 'unknown') return { part, views };
  const given = givenScale(choice, views, partTitle(draft, index));
  if (!given) return { part: { ...part, pin: undefined }, views: [] };

  const { metres, ...source } = given;
  const rises = views
    .map(({ timeS, elevation }) => -valueAt(depthM, timeS) - metres * (elevation?.valueM ?? NaN))
    .filter(Number.isFinite);
  const riseM = rises.length > 0 ? median(rises) : 0;
  const scaled = views.map((view) => moved(inMetres(view, given), 0, riseM));
  return { part: { ...part, ...source }, views: scaled };
}

export function moved(view: TimedView, rightM: number, upM: number): TimedView {
  const { station, elevation } = view;
  return {
    ...view,
    station: station && { ...station, valueM: station.valueM + rightM },
    elevation: elevation && { ...elevation, valueM: elevation.valueM + upM },
  };
}

function givenScale(
  { length, standOffM }: PartChoice,
  views: readonly TimedView[],
  title: string,
): Scale | undefined {
  if (length) {
    const gapS = ({ timeS }: TimedView): number => Math.abs(timeS - length.timeS);
    const view = views.reduce((a, b) => (gapS(b) < gapS(a) ? b : a));
    const metres = scaleBy(length, view);
    if (!metres)
      throw new Error(`${title}: the ends of the known length are not two points of the face`);
    const [a, b] = length.ends;
    const pointing = LENGTH_SIGMA.pictureWidths / Math.hypot(a.x - b.x, (a.y - b.y) / view.aspect);
    return {
      scale: 'givenLength',
      metres,
      scaleSigmaShare: Math.hypot(LENGTH_SIGMA.share, pointing),
    };
  }
  if (standOffM === undefined) return undefined;
  const metres = standOffM / median(views.map((view) => view.standOffM));
  return { scale: 'givenStandOff', metres, scaleSigmaShare: STAND_OFF_SIGMA_SHARE };
}

function inMetres(view: TimedView, { metres, scaleSigmaShare }: Scale): TimedView {
  const scaled = (value: number, sigma: number): { valueM: number; sigmaM: number } => ({
    valueM: metres * value,
    sigmaM: metres * Math.hypot(sigma, scaleSigmaShare * value),
  });
  const [station, elevation] = [view.station, view.elevation].map(
    (at) => at && scaled(at.valueM, at.sigmaM),
  );
  const { valueM: standOffM, sigmaM: standOffSigmaM } = scaled(view.standOffM, view.standOffSigmaM);
  return {
    ...view,
    station,
    elevation,
    standOffM,
    standOffSigmaM,
    speedMps: metres * view.speedMps,
  };
}
