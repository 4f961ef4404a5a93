import type { Xy } from '../../contract/box';
import type { VesselEstimate } from '../../contract/vessel';
import { GUARD_HORIZON_S } from '../../contract/vision';
import { intrusion } from './intrusion';

/** A threat outlasts its cause by this, so that one missed frame does not sound the alarm again. */
const LINGERS_S = 3;

/** Judges one camera's vessels against its guard zone. */
export class Guard {
  #insideS = -Infinity;
  #nearS = -Infinity;

  step(
    estimate: VesselEstimate,
    zone: readonly Xy[] = [],
  ): 'inside' | 'about to enter' | undefined {
    const { timeS, vessels } = estimate;
    const threats = vessels.flatMap(
      (vessel) => intrusion(vessel, zone, estimate, GUARD_HORIZON_S) ?? [],
    );
    if (threats.length > 0) this.#nearS = timeS;
    if (threats.some(({ isInside }) => isInside)) this.#insideS = timeS;
    if (timeS - this.#insideS <= LINGERS_S) return 'inside';
    return timeS - this.#nearS <= LINGERS_S ? 'about to enter' : undefined;
  }
}
