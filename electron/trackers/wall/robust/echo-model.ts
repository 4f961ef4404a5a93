import { radians } from '../../../geometry/plane';
import { RunningMean } from '../../estimation/statistics';
import type { EchoNoise } from './echo-noise';
import type { Echo } from './echoes';
import type { HeardBeam } from './pass';
import type { WallRange } from './wall-range';

const INCIDENCE_BAND_RAD = radians(10);
const BANDS = 9;
/** A Gaussian pulse peaks 1.3 rises behind its half height, and a straight ramp one. */
const RISES_TO_WALL = 1.05;
/** Errors that neighbouring beams share go unseen, so the noise is never taken to be much less. */
const MIN_NOISE_SCALE = 0.5;
/** One outlier may claim no more than this many times the present variance. */
const MAX_NOISE_CLAIM = 9;

/** What one wall's echoes have shown of this sonar, so that no sonar needs tuning. */
export class EchoModel {
  readonly #noise: EchoNoise;
  readonly #rises = Array.from({ length: BANDS }, () => new RunningMean(30));
  readonly #noiseScale = new RunningMean(100, 1, 10);
  #lastSigmas?: number;

  constructor(noise: EchoNoise) {
    this.#noise = noise;
  }

  /**
   * The pulse and the beam's width spread an edge about the wall, so that the wall lies a little
   * behind the edge's middle. Speckle makes each rise noisy; their mean at that incidence is not.
   */
  residualM(echo: Echo, expected: WallRange): number {
    const riseM = this.#riseAt(expected).value || echo.riseM;
    return echo.rangeM + RISES_TO_WALL * riseM - expected.rangeM - this.#noise.biasM(expected);
  }

  variance(expected: WallRange, beam: HeardBeam): number {
    const scale = Math.max(MIN_NOISE_SCALE, this.#noiseScale.value);
    return scale * this.#noise.variance(expected, beam.binM);
  }

  learn(echo: Echo, expected: WallRange, beam: HeardBeam): void {
    const sigmas =
      this.residualM(echo, expected) / Math.sqrt(this.#noise.variance(expected, beam.binM));
    // The change from beam to beam shows the noise, and hardly any of the filter's own error.
    if (this.#lastSigmas !== undefined) {
      const claim = (sigmas - this.#lastSigmas) ** 2 / 2;
      this.#noiseScale.add(Math.min(claim, MAX_NOISE_CLAIM * this.#noiseScale.value));
    }
    this.#lastSigmas = sigmas;
    this.#riseAt(expected).add(echo.riseM);
  }

  miss(): void {
    this.#lastSigmas = undefined;
  }

  #riseAt({ incidenceRad }: WallRange): RunningMean {
    return this.#rises[Math.floor(incidenceRad / INCIDENCE_BAND_RAD)];
  }
}
