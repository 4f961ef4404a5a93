import type { FindingEdit, Mark } from '../contract/finding';
import type { Survey } from '../contract/site';
import { toFrame } from '../geometry/plane';
import type { DamModel } from './dam-model';
import type { Defect } from './face/defects';
import { opticsOf, textureOf, type FaceCameraOptions, type LensPose } from './face/face-camera';
import type { TrueOptics } from './face/optics';
import type { FacePoint } from './face/patch';

/**
 * A defect is marked as it passes the middle of the picture, from the lane that is nearest to it:
 * within this long at the survey's speed, and these shares of its stand-off.
 */
const NEAR = { passingS: 0.6, upOrDown: 1 / 3, standOff: 1.2 } as const;
const NOTE = 'Marked by the simulator, from its own list of defects.';

/** Stands in for the crew's eyes: it sees the true defects, and draws on the picture as they would. */
export class Spotter {
  readonly #unmarked: Set<Defect>;
  readonly #optics: TrueOptics;

  constructor(
    private readonly dam: DamModel,
    camera: FaceCameraOptions,
    private readonly survey: Survey,
  ) {
    this.#unmarked = new Set(textureOf(camera).defects);
    this.#optics = opticsOf(camera);
  }

  look(from: LensPose): FindingEdit | undefined {
    const { speedMps, standOffM } = this.survey;
    const foot = this.dam.footOf(from);
    const defect = [...this.#unmarked].find(
      ({ stationM, depthM }) =>
        Math.abs(stationM - foot.stationM) < NEAR.passingS * speedMps &&
        Math.abs(depthM - foot.depthM) < NEAR.upOrDown * standOffM,
    );
    if (!defect || this.dam.whereIs(from).standOffM > NEAR.standOff * standOffM) return undefined;
    if (this.#inPicture(from, defect).length === 0) return undefined;
    this.#unmarked.delete(defect);

    const traced =
      defect.type === 'crack'
        ? defect.path.filter((_, i) => i % 8 === 0)
        : defect.outline.filter((_, i) => i % 2 === 0);
    const points = traced.flatMap((point) => this.#inPicture(from, point));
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

  /** As shares of the picture's width and height, or nothing if it is out of sight. */
  #inPicture({ pose, depthM, tiltRad, rollRad = 0 }: LensPose, point: FacePoint): Mark['points'] {
    const [northM, eastM, downM] = this.dam.pointAt(point);
    const { xM, yM } = toFrame(pose, { xM: northM, yM: eastM });
    const aheadM = xM * Math.cos(tiltRad) - (downM - depthM) * Math.sin(tiltRad);
    const belowM = xM * Math.sin(tiltRad) + (downM - depthM) * Math.cos(tiltRad);
    const [xPx, yPx] = this.#optics.placeOf([
      (yM * Math.cos(rollRad) + belowM * Math.sin(rollRad)) / aheadM,
      (belowM * Math.cos(rollRad) - yM * Math.sin(rollRad)) / aheadM,
    ]);
    const { widthPx, heightPx } = this.#optics.lens.size;
    const [x, y] = [xPx / widthPx, yPx / heightPx];
    return aheadM > 0 && x >= 0 && x <= 1 && y >= 0 && y <= 1 ? [{ x, y }] : [];
  }
}
