import type { FindingEdit, Mark } from '../contract/finding';
import { USUAL_ASPECT, USUAL_VIEW_RAD } from '../contract/models';
import { Projection, type PicturePoint } from '../geometry/projection';
import type { Waypoint } from './dam';
import type { Defect } from './face/defects';
import type { FacePoint } from './face/patch';

/** A defect is marked as it passes the middle of the picture, from the lane that is nearest to it. */
const NEAR = { stationM: 0.15, depthM: 0.5, standOffM: 1.8 } as const;
const NOTE = 'Marked by the simulator, from its own list of defects.';

/** Where a picture was truly taken from. */
export type Viewpoint = Waypoint & { readonly pitchRad: number; readonly rollRad: number };

/** Stands in for the crew's eyes: it sees the true defects, and draws on the picture as they would. */
export class Spotter {
  readonly #unmarked: Set<Defect>;

  constructor(
    defects: readonly Defect[],
    private readonly curvaturePerM: number,
  ) {
    this.#unmarked = new Set(defects);
  }

  look(from: Viewpoint): FindingEdit | undefined {
    const defect = [...this.#unmarked].find(
      ({ stationM, depthM }) =>
        Math.abs(stationM - from.stationM) < NEAR.stationM &&
        Math.abs(depthM - from.depthM) < NEAR.depthM,
    );
    if (!defect || from.standOffM > NEAR.standOffM) return undefined;
    this.#unmarked.delete(defect);

    const { curvaturePerM } = this;
    const projection = new Projection({
      ...from,
      curvaturePerM,
      viewRad: USUAL_VIEW_RAD,
      aspect: USUAL_ASPECT,
    });
    const inPicture = ({ stationM, depthM }: FacePoint): PicturePoint[] => {
      const { x, y } = projection.toPicture({
        rightM: stationM - from.stationM,
        upM: from.depthM - depthM,
      }) ?? { x: -1, y: -1 };
      return x >= 0 && x <= 1 && y >= 0 && y <= 1 ? [{ x, y }] : [];
    };
    const traced =
      defect.type === 'crack'
        ? defect.path.filter((_, i) => i % 8 === 0)
        : defect.outline.filter((_, i) => i % 2 === 0);
    const points = traced.flatMap(inPicture);
    const isWhole = points.length === traced.length;
    const mark: Mark = {
      kind: !isWhole ? 'sketch' : defect.type === 'crack' ? 'length' : 'area',
      points,
    };
    return {
      type: defect.type,
      grade: '',
      notes: isWhole ? NOTE : `${NOTE} It runs beyond the picture, so it was not measured.`,
      marks: points.length >= 2 ? [mark] : [],
    };
  }
}
