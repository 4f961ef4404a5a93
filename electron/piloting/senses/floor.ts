import type { BodyPoint } from '../../../native-bridge/readings';
import { MIN_PROUD_M, outFromWallM, type Vantage } from './vantage';

const LIFE_S = 1;
/** What is heard this often at one depth is no fish. */
const FIRM = { times: 5, withinM: 0.15 } as const;
/** It is remembered until the vehicle has moved this far along the face, or out from it. */
const CLEAR_M = 0.6;
/** A face may come out by this for each metre down before the sonar shows it, and is still no step. */
const UNSEEN_BATTER = 0.3;

/**
 * What the DVL hears below the vehicle. Its beams close in as it sinks, and can slip past the edge
 * of a step that the hull would still meet, so a step is remembered.
 */
export class Floor {
  #recent: { timeS: number; belowM: number }[] = [];
  #step?: { readonly depthM: number; readonly from: Vantage; readonly times: number };

  /** The points are in level axes. */
  hear(points: readonly BodyPoint[], from: Vantage): void {
    const belowM = Math.min(
      ...points
        .filter(({ forwardM, starboardM, downM }) => downM > Math.hypot(forwardM, starboardM))
        .filter((point) => !(outFromWallM(point, from) < MIN_PROUD_M + UNSEEN_BATTER * point.downM))
        .map(({ downM }) => downM),
    );
    if (belowM === Infinity) return;
    this.#recent = [
      ...this.#recent.filter(({ timeS }) => from.timeS - timeS < LIFE_S),
      { timeS: from.timeS, belowM },
    ];
    if (from.depthM === undefined) return;

    const [step, depthM] = [this.#step, from.depthM + belowM];
    if (step && Math.abs(depthM - step.depthM) < FIRM.withinM)
      this.#step = { ...step, from, times: step.times + 1 };
    else if (belowM <= this.belowM(from)) this.#step = { depthM, from, times: 1 };
  }

  belowM(now: Vantage): number {
    const heard = this.#recent.filter(({ timeS }) => now.timeS - timeS < LIFE_S);
    return Math.min(this.#rememberedM(now), ...heard.map(({ belowM }) => belowM));
  }

  #rememberedM({ travelM, depthM = NaN, wall }: Vantage): number {
    if (!this.#step || this.#step.times < FIRM.times) return Infinity;
    const { from, depthM: stepM } = this.#step;
    const backedM = (wall?.standOff.valueM ?? NaN) - (from.wall?.standOff.valueM ?? NaN);
    const isOver =
      Math.abs(travelM - from.travelM) < CLEAR_M && backedM < CLEAR_M && depthM < stepM;
    return isOver ? stepM - depthM : Infinity;
  }
}
