import type { FaceLine } from '../../contract/client-page';
import { shotsOf, type Finding, type Shot } from '../../contract/finding';
import { spotOf } from '../../contract/place';
import type { Spot } from '../../contract/site';
import { measuredPlaceOf, placeOf, pointIn } from '../../derived/finding-place';
import { Projection } from '../../geometry/projection';

/** A finding that has a place, with what was drawn on its stills laid on the face. */
export interface PlacedFinding {
  readonly finding: Finding;
  readonly spot: Spot;
  readonly lines: readonly FaceLine[];
  /** How many of its marks could not be laid there. */
  readonly lostMarks: number;
}

export function placed(finding: Finding): PlacedFinding | undefined {
  const spot = spotOf(placeOf(finding));
  if (!spot) return undefined;
  const shots = shotsOf(finding);
  const measured = spotOf(measuredPlaceOf(finding));
  const lines = shots.flatMap((shot) => linesOf(shot, spot, measured));
  const marks = shots.flatMap((shot) => shot.marks);
  return { finding, spot, lines, lostMarks: marks.length - lines.length };
}

/** The lines go with their finding, if the user has put it elsewhere than it was measured to be. */
function linesOf(shot: Shot, spot: Spot, measured: Spot | undefined): FaceLine[] {
  const { view, marks } = shot;
  if (!view) return [];
  const projection = new Projection(view);
  const camera = spotOf(view);
  // How far the finding is from the camera.
  const anchor =
    camera && measured
      ? {
          rightM: view.rightward * (measured.stationM - camera.stationM),
          upM: measured.elevationM - camera.elevationM,
        }
      : projection.toFace(pointIn(shot));
  return marks.flatMap(({ kind, points }) => {
    const offsets = points.map((point) => projection.toFace(point));
    if (!anchor || !offsets.every((offset) => offset !== undefined)) return [];
    const spots = offsets.map(({ rightM, upM }) => ({
      stationM: spot.stationM + view.rightward * (rightM - anchor.rightM),
      elevationM: spot.elevationM + upM - anchor.upM,
    }));
    return { spots, isClosed: kind === 'area' };
  });
}
