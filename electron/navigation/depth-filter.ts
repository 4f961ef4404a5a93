import type { Depth } from '../../native-bridge/readings';
import { Gaussian } from '../trackers/estimation/gaussian';

const [DEPTH, RATE] = [0, 1];
const NOISE_M = 0.02;
const RATE_NOISE_MPS = 0.2;
const FRESH_S = 1.5;
/** What no filter removes: the gauge's zero, the waves, and the water's density. */
const BIAS = { zeroM: 0.03, share: 0.003 } as const;

/** Smooths the depth, and finds its rate. */
export class DepthFilter {
  #belief?: Gaussian;
  #timeS = -Infinity;

  step({ timeS, depthM }: Depth): void {
    const elapsedS = Math.max(0, timeS - this.#timeS);
    this.#timeS = timeS;
    if (!this.#belief || elapsedS > FRESH_S) {
      this.#belief = new Gaussian([depthM, 0], [NOISE_M, RATE_NOISE_MPS]);
      return;
    }
    const belief = this.#belief;
    belief.diffuse(RATE, RATE_NOISE_MPS ** 2 * elapsedS);
    belief.mean[DEPTH] += belief.mean[RATE] * elapsedS;
    belief.propagate([1, elapsedS, 0, 1]);
    belief.correct({
      residual: depthM - belief.mean[DEPTH],
      gradient: [1, 0],
      variance: NOISE_M ** 2,
    });
  }

  at(timeS: number): { depthM: number; sigmaM: number; downMps: number } | undefined {
    if (!this.#belief || timeS - this.#timeS > FRESH_S) return undefined;
    const [depthM, downMps] = this.#belief.mean;
    const sigmaM = Math.hypot(this.#belief.sigma(DEPTH), BIAS.zeroM, BIAS.share * depthM);
    return { depthM, sigmaM, downMps };
  }
}
