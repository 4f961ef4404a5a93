import { radians, TURN_RAD, wrap } from '../../geometry/plane';

/** Between neighbouring beams, a jump this wide is a head flying back to start again. */
const FLYBACK_RAD = radians(20);

/** Follows the head from bearing to bearing, and tells where one sweep ends and the next begins. */
export class Sweep {
  /** How far the head has turned in all, either way. */
  travelRad = 0;
  /** The width of the latest whole sweep: a full turn until one has ended sooner. */
  widthRad = TURN_RAD;
  #sweptRad = 0;
  #direction = 0;
  #bearingRad?: number;

  /** Says whether the sweep ended before this beam, and how. */
  step(bearingRad: number): 'turned back' | 'came round' | undefined {
    const stepRad = wrap(bearingRad - (this.#bearingRad ?? bearingRad));
    this.#bearingRad = bearingRad;
    if (stepRad === 0) return undefined;

    const isFlyback = Math.abs(stepRad) > FLYBACK_RAD;
    const turnedBack = isFlyback || stepRad * this.#direction < 0;
    const cameRound = this.#sweptRad + Math.abs(stepRad) >= TURN_RAD - 1e-6;
    if (turnedBack || cameRound) {
      this.widthRad = turnedBack ? this.#sweptRad : TURN_RAD;
      this.#sweptRad = 0;
    }
    this.#direction = isFlyback ? 0 : Math.sign(stepRad);
    if (!isFlyback) {
      this.#sweptRad += Math.abs(stepRad);
      this.travelRad += Math.abs(stepRad);
    }
    if (turnedBack) return 'turned back';
    return cameRound ? 'came round' : undefined;
  }
}
