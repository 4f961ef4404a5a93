import type { Wheels as Reading } from '../../../native-bridge/readings';
import type { Wheels } from '../../contract/bench';
import type { DriveSample } from '../../contract/conic';

/** A reading that no picture has claimed by then is a row of its own: the path must stay whole. */
const PICTURE_PATIENCE_S = 1;
const MAX_ROW_GAP_S = 0.2;
/** A driver counts from zero, and is not started again without a silence longer than this. */
const RESTART_S = 1;

/** Makes rows of a run from encoders and a camera that keep their own times. */
export class Odometry {
  readonly #wheels: Wheels;
  readonly #onRow: (row: DriveSample) => void;
  #origin?: DriveSample;
  /** From the last reading before the latest row. */
  readonly #travel: DriveSample[] = [];
  #looks: Pick<DriveSample, 'timeS' | 'bearingRad'>[] = [];
  #rowS = -Infinity;

  constructor(wheels: Wheels, onRow: (row: DriveSample) => void) {
    this.#wheels = wheels;
    this.#onRow = onRow;
  }

  roll({ timeS, leftCounts, rightCounts }: Reading): void {
    const { diameterM, countsPerTurn, reversed } = this.#wheels;
    const metres = (counts: number, side: 'left' | 'right'): number =>
      ((reversed === side || reversed === 'both' ? -counts : counts) * Math.PI * diameterM) /
      countsPerTurn;
    const [leftM, rightM] = [metres(leftCounts, 'left'), metres(rightCounts, 'right')];
    const last = this.#travel.at(-1);
    if (last && leftCounts === 0 && rightCounts === 0 && timeS - last.timeS > RESTART_S) {
      this.#origin = { timeS, leftM: -last.leftM, rightM: -last.rightM };
    }
    const origin = (this.#origin ??= { timeS, leftM, rightM });
    this.#travel.push({ timeS, leftM: leftM - origin.leftM, rightM: rightM - origin.rightM });
    this.#release(timeS);
  }

  look(timeS: number, bearingRad: number | undefined): void {
    // Where the wheels were not heard, nobody knows where the picture was taken from.
    const recent = this.#looks.filter((look) => timeS - look.timeS < PICTURE_PATIENCE_S);
    this.#looks = [...recent, { timeS, bearingRad }];
  }

  #release(nowS: number): void {
    for (const { timeS, bearingRad } of this.#looks.filter((look) => look.timeS <= nowS)) {
      this.#passTo(timeS);
      const [before, after = before] = this.#travel;
      const spanS = after.timeS - before.timeS;
      if (timeS < before.timeS || timeS <= this.#rowS || spanS > RESTART_S) continue;
      const share = spanS > 0 ? (timeS - before.timeS) / spanS : 0;
      const leftM = before.leftM + share * (after.leftM - before.leftM);
      const rightM = before.rightM + share * (after.rightM - before.rightM);
      this.#emit({ timeS, leftM, rightM, bearingRad });
    }
    this.#looks = this.#looks.filter(({ timeS }) => timeS > nowS);
    this.#passTo(nowS - PICTURE_PATIENCE_S);
  }

  #passTo(timeS: number): void {
    while (this.#travel.length > 1 && this.#travel[1].timeS <= timeS) {
      const [passed] = this.#travel.splice(0, 1);
      if (passed.timeS - this.#rowS > MAX_ROW_GAP_S) this.#emit(passed);
    }
  }

  #emit(row: DriveSample): void {
    this.#rowS = row.timeS;
    this.#onRow(row);
  }
}
