import { TURN_RAD } from '../../angles';
import type { ScanSettings } from '../scan-settings';
import { AHEAD_GRADIANS, GRADIANS_A_TURN, gradiansBetween } from './transducer';

const gradiansOf = (angleRad: number): number =>
  Math.round((angleRad / TURN_RAD) * GRADIANS_A_TURN);

/** Where to point next: to and fro in a sector, or round and round. */
export class Sweep {
  #gradians = AHEAD_GRADIANS;
  #direction: 1 | -1 = 1;

  get gradians(): number {
    return this.#gradians;
  }

  /** Returns how far the head must turn. From outside the sector, that is to its nearer edge. */
  step({ sectorRad, centreRad = 0, stepRad }: ScanSettings): number {
    const step = Math.max(1, gradiansOf(stepRad));
    const half = gradiansOf(sectorRad / 2);
    let turn = step;
    if (half < GRADIANS_A_TURN / 2) {
      const off = gradiansBetween(AHEAD_GRADIANS + gradiansOf(centreRad), this.#gradians);
      if (off >= half) this.#direction = -1;
      else if (off <= -half) this.#direction = 1;
      turn = Math.max(-half, Math.min(half, off + this.#direction * step)) - off;
    }
    this.#gradians = (this.#gradians + turn + GRADIANS_A_TURN) % GRADIANS_A_TURN;
    return Math.abs(turn);
  }
}
