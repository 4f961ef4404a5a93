import type { Ping } from '../../native-bridge/sonar/scan-settings';
import { clamp, radians, separation, type Pose } from '../geometry/plane';
import { INTAKE, type Dam } from './dam';
import { EchoTrace } from './echo-trace';
import type { Random } from './random';

export interface SonarOptions {
  /** Tritech heads report decibels; others report amplitude. */
  readonly scale?: 'decibel' | 'linear';
  /** How many fish a second enter the beam. */
  readonly fishHz?: number;
  /** The share of pings that another sonar spoils. */
  readonly interference?: number;
}

// A MiniKing's fan, 3 by 40 degrees, as rays with the beam pattern's weights.
const HALF_HEIGHT_RAD = radians(20);
const ACROSS = fanOfRays(5, radians(1.5));
const UP_AND_DOWN = fanOfRays(25, HALF_HEIGHT_RAD);

// Powers are in multiples of the receiver's noise, after its gain has made up for spreading.
const CONCRETE_POWER = 700;
const GLINT_POWER = 900;
const GLINT_WIDTH_RAD = radians(7);
const SECOND_BOUNCE_SHARE = 0.07;
const RING_POWER = 30;
const BOUNDARY_POWER = 5;
const RING_DOWN_POWER = 20_000;
const RING_DOWN_DECAY_M = 0.05;
const FISH_POWER = 400;
/** What the gain leaves of the loss with range. */
const FADE_M = 60;

interface Fish {
  readonly bearingRad: number;
  readonly rangeM: number;
  readonly goneS: number;
}

/** What a scanning sonar hears in front of a dam. */
export class SonarModel {
  readonly #dam: Dam;
  readonly #random: Random;
  readonly #options: Required<SonarOptions>;
  #fish: Fish[] = [];
  #lastPingS = 0;

  constructor(dam: Dam, random: Random, options: SonarOptions = {}) {
    this.#dam = dam;
    this.#random = random;
    this.#options = { scale: 'decibel', fishHz: 0.4, interference: 0.01, ...options };
  }

  echo(ping: Ping, timeS: number, pose: Pose, depthM: number): Uint8Array {
    const trace = new EchoTrace(ping.rangeM, ping.binCount);
    const bearingRad = pose.headingRad + ping.bearingRad;
    const wallM = this.#addDam(trace, pose, bearingRad, depthM);
    this.#addBoundary(trace, depthM, wallM);
    this.#addBoundary(trace, this.#dam.options.bedDepthM - depthM, wallM);
    this.#addFish(trace, timeS, bearingRad, wallM);
    trace.addSpread(0, 1, (rangeM) => RING_DOWN_POWER * Math.exp(-rangeM / RING_DOWN_DECAY_M));
    if (this.#random.chance(this.#options.interference)) {
      const power = this.#random.uniform(20, 120);
      trace.addSpread(this.#random.uniform(0, ping.rangeM / 2), Infinity, () => power);
    }
    return this.#receive(trace, ping.gain);
  }

  /** Returns the range to the nearest concrete in the beam. */
  #addDam(trace: EchoTrace, pose: Pose, bearingRad: number, depthM: number): number {
    let nearestM = Infinity;
    for (const across of ACROSS) {
      const strike = this.#dam.cast(pose, bearingRad + across.offsetRad);
      if (!strike) continue;
      nearestM = Math.min(nearestM, strike.rangeM);

      for (const tilt of UP_AND_DOWN) {
        const strikeDepthM = depthM + strike.rangeM * Math.tan(tilt.offsetRad);
        if (strikeDepthM < 0 || strikeDepthM > this.#dam.options.bedDepthM) continue;
        const isInIntake =
          strike.isAtIntake &&
          strikeDepthM > INTAKE.topDepthM &&
          strikeDepthM < INTAKE.bottomDepthM;
        const levelM =
          strike.rangeM + (isInIntake ? INTAKE.recessM / Math.cos(strike.incidenceRad) : 0);
        const rangeM = levelM / Math.cos(tilt.offsetRad);

        // Rough concrete scatters by Lambert's law, and glints where it is struck squarely.
        const cos = Math.cos(strike.incidenceRad) * Math.cos(tilt.offsetRad);
        const glint = Math.exp(-((Math.acos(cos) / GLINT_WIDTH_RAD) ** 2));
        const weight = across.weight * tilt.weight * Math.exp(-rangeM / FADE_M);
        const power = weight * (CONCRETE_POWER * cos ** 2 + GLINT_POWER * glint);
        trace.addTarget(rangeM, power);
        // Back to the vehicle, off it, and to the wall again.
        trace.addTarget(2 * rangeM, SECOND_BOUNCE_SHARE * power * cos ** 8);
      }
    }
    return nearestM;
  }

  /** The surface or the bed: a ring where a side lobe meets it squarely, then the fan's own edge. */
  #addBoundary(trace: EchoTrace, awayM: number, wallM: number): void {
    trace.addTarget(awayM, RING_POWER * Math.exp(-awayM / 8), 0.03);
    const onsetM = awayM / Math.sin(1.3 * HALF_HEIGHT_RAD);
    trace.addSpread(onsetM, wallM, (rangeM) => {
      const filled = Math.min(1, (2 * (rangeM - onsetM)) / onsetM);
      return BOUNDARY_POWER * filled * Math.exp(-rangeM / FADE_M);
    });
  }

  #addFish(trace: EchoTrace, timeS: number, bearingRad: number, wallM: number): void {
    const random = this.#random;
    this.#fish = this.#fish.filter(({ goneS }) => goneS > timeS);
    if (random.chance(this.#options.fishHz * (timeS - this.#lastPingS))) {
      const reachM = Math.min(wallM, trace.binM * trace.power.length);
      this.#fish.push({
        bearingRad: bearingRad + random.normal(radians(10)),
        rangeM: random.uniform(0.3, 0.9) * reachM,
        goneS: timeS + random.uniform(1, 6),
      });
    }
    this.#lastPingS = timeS;

    for (const fish of this.#fish) {
      const halfWidthRad = radians(1.5) + 0.1 / fish.rangeM;
      if (fish.rangeM < wallM && separation(bearingRad, fish.bearingRad) < halfWidthRad) {
        trace.addTarget(fish.rangeM, FISH_POWER, 0.03);
      }
    }
  }

  /** Many scatterers in a bin add with random phases, so its power is exponential: speckle. */
  #receive({ power }: EchoTrace, gain: number): Uint8Array {
    const amplification = 10 ** (4 * (gain - 0.4));
    const bins = new Uint8Array(power.length);
    for (let bin = 0; bin < bins.length; bin++) {
      const heard = amplification * (1 + power[bin]) * this.#random.exponential();
      const value =
        this.#options.scale === 'linear' ? 7 * Math.sqrt(heard) : 70 * Math.log10(1 + heard);
      bins[bin] = clamp(Math.round(value), 0, 255);
    }
    return bins;
  }
}

/** Rays across a beam, weighted by a pattern that is down by half at `halfWidthRad`. */
function fanOfRays(count: number, halfWidthRad: number): { offsetRad: number; weight: number }[] {
  const offsets = Array.from({ length: count }, (_, i) => 1.1 * ((2 * i) / (count - 1) - 1));
  const total = offsets.reduce((sum, offset) => sum + 0.25 ** (offset ** 2), 0);
  return offsets.map((offset) => ({
    offsetRad: offset * halfWidthRad,
    weight: 0.25 ** (offset ** 2) / total,
  }));
}
