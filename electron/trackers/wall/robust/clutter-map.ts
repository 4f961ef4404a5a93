import { clamp } from '../../../geometry/plane';
import { MIN_CONTRAST, type Echo } from './echoes';

/** Cells grow with range, as echoes do: each is this share of its range deep. */
const CELL_SHARE = 0.06;
const NEAREST_M = 0.2;
const CELLS = 130;
const MEMORY_BEAMS = 60;

/** How many false echoes a beam is assumed to hold anyway, for each factor of e in range. */
const FAINT_BACKGROUND = 1.5;
const STRONG_BACKGROUND = 0.05;

/**
 * Where echoes other than the wall's have lately been. A surface ring or a shoal shows up here
 * within a sweep, and an echo at that range is then weak evidence of anything.
 */
export class ClutterMap {
  /** How often a beam had an echo in each cell, and the mean contrast that it brought. */
  readonly #rates = new Float64Array(CELLS);
  readonly #contrasts = new Float64Array(CELLS);

  learn(echoes: readonly Echo[], wallEcho?: Echo): void {
    for (let cell = 0; cell < CELLS; cell++) {
      this.#rates[cell] *= 1 - 1 / MEMORY_BEAMS;
      this.#contrasts[cell] *= 1 - 1 / MEMORY_BEAMS;
    }
    for (const echo of echoes) {
      if (echo === wallEcho) continue;
      this.#rates[cellOf(echo)] += 1 / MEMORY_BEAMS;
      this.#contrasts[cellOf(echo)] += echo.contrast / MEMORY_BEAMS;
    }
  }

  /** How many false echoes like this one to expect in a metre of beam. */
  densityPerM(echo: Echo): number {
    const cell = cellOf(echo);
    const rate = this.#rates[cell];
    const faint = FAINT_BACKGROUND * Math.exp(MIN_CONTRAST - echo.contrast);
    // An echo far stronger than the clutter there is not more of the same.
    const ratio = Math.min(1, (1.3 * this.#contrasts[cell]) / (rate * echo.contrast + 1e-9));
    const likeness = ratio * ratio * ratio;
    return (STRONG_BACKGROUND + faint + (rate * likeness) / CELL_SHARE) / echo.rangeM;
  }
}

function cellOf({ rangeM }: Echo): number {
  return clamp(Math.floor(Math.log(rangeM / NEAREST_M) / CELL_SHARE), 0, CELLS - 1);
}
