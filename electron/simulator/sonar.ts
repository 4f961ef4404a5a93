import type { Ping } from '../../native-bridge/sonar/scan-settings';
import { clamp, radians, separation, type Pose } from '../geometry/plane';
import { dot, plus, scaled, type Matrix3, type Vector3 } from '../geometry/space';
import { Dam, INTAKE } from './dam';
import { EchoTrace } from './echo-trace';
import type { Random } from './random';
import type { SiteDam } from './site-dam/site-dam';

export interface SonarOptions {
  /** Tritech heads report decibels; others report amplitude. */
  readonly scale?: 'decibel' | 'linear';
  /** How many fish a second enter the beam. */
  readonly fishHz?: number;
  /** The share of pings that another sonar spoils. */
  readonly interference?: number;
  /** Of the fan, before a `SiteDam`. Before a `Dam` it is always a MiniKing's, and level. */
  readonly heightRad?: number;
}

// A MiniKing's fan, 3 by 40 degrees, as rays with the beam pattern's weights.
const HALF_HEIGHT_RAD = radians(20);
const ACROSS = fanOfRays(5, radians(1.5));

// Powers are in multiples of the receiver's noise, after its gain has made up for spreading.
const CONCRETE_POWER = 700;
const GLINT_POWER = 900;
const GLINT_WIDTH_RAD = radians(7);
const SECOND_BOUNCE_SHARE = 0.07;
const GROUND_SHARE = 0.15;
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
  readonly #dam: Dam | SiteDam;
  readonly #halfHeightRad: number;
  readonly #upAndDown: ReturnType<typeof fanOfRays>;
  readonly #random: Random;
  readonly #options: Required<Omit<SonarOptions, 'heightRad'>>;
  #fish: Fish[] = [];
  #lastPingS = 0;

  constructor(dam: Dam | SiteDam, random: Random, { heightRad, ...options }: SonarOptions = {}) {
    this.#halfHeightRad = dam instanceof Dam || !heightRad ? HALF_HEIGHT_RAD : heightRad / 2;
    this.#upAndDown = fanOfRays(25, this.#halfHeightRad);
    this.#dam = dam;
    this.#random = random;
    this.#options = { scale: 'decibel', fishHz: 0.4, interference: 0.01, ...options };
  }

  /** @param head says how it is rolled and pitched. It is level otherwise. */
  echo(
    ping: Ping,
    timeS: number,
    pose: Pose,
    depthM: number,
    head?: { axes: Matrix3 },
  ): Uint8Array {
    const dam = this.#dam;
    const trace = new EchoTrace(ping.rangeM, ping.binCount);
    const bearingRad = pose.headingRad + ping.bearingRad;
    const wallM =
      dam instanceof Dam
        ? this.#addDam(trace, dam, pose, bearingRad, depthM)
        : this.#addSite(
            trace,
            dam,
            [pose.xM, pose.yM, depthM],
            head?.axes ?? levelAxes(pose),
            ping,
          );
    this.#addBoundary(trace, depthM, wallM);
    this.#addBoundary(trace, dam.bedDepthAt(pose) - depthM, wallM);
    this.#addFish(trace, timeS, bearingRad, wallM);
    trace.addSpread(0, 1, (rangeM) => RING_DOWN_POWER * Math.exp(-rangeM / RING_DOWN_DECAY_M));
    if (this.#random.chance(this.#options.interference)) {
      const power = this.#random.uniform(20, 120);
      trace.addSpread(this.#random.uniform(0, ping.rangeM / 2), Infinity, () => power);
    }
    return this.#receive(trace, ping.gain);
  }

  /** Returns the range to the nearest concrete in the beam. */
  #addDam(trace: EchoTrace, dam: Dam, pose: Pose, bearingRad: number, depthM: number): number {
    let nearestM = Infinity;
    for (const across of ACROSS) {
      const strike = dam.cast(pose, bearingRad + across.offsetRad);
      if (!strike) continue;
      nearestM = Math.min(nearestM, strike.rangeM);

      for (const tilt of this.#upAndDown) {
        const strikeDepthM = depthM + strike.rangeM * Math.tan(tilt.offsetRad);
        if (strikeDepthM < 0 || strikeDepthM > dam.options.bedDepthM) continue;
        const isInIntake =
          strike.isAtIntake &&
          strikeDepthM > INTAKE.topDepthM &&
          strikeDepthM < INTAKE.bottomDepthM;
        const levelM =
          strike.rangeM + (isInIntake ? INTAKE.recessM / Math.cos(strike.incidenceRad) : 0);
        const rangeM = levelM / Math.cos(tilt.offsetRad);

        const cos = Math.cos(strike.incidenceRad) * Math.cos(tilt.offsetRad);
        const power = powerOf(across.weight * tilt.weight, rangeM, cos);
        trace.addTarget(rangeM, power);
        // Back to the vehicle, off it, and to the wall again.
        trace.addTarget(2 * rangeM, SECOND_BOUNCE_SHARE * power * cos ** 8);
      }
    }
    return nearestM;
  }

  /** The same for a face of any shape, with each ray of the fan cast by itself. */
  #addSite(
    trace: EchoTrace,
    dam: SiteDam,
    origin: Vector3,
    [forward, starboard, down]: Matrix3,
    ping: Ping,
  ): number {
    const tilts = this.#upAndDown;
    const spacingRad = tilts[1].offsetRad - tilts[0].offsetRad;
    let nearestM = Infinity;
    for (const across of ACROSS) {
      const bearingRad = ping.bearingRad + across.offsetRad;
      const out = plus(scaled(forward, Math.cos(bearingRad)), starboard, Math.sin(bearingRad));
      for (const { offsetRad, weight } of tilts) {
        const [cosTilt, sinTilt] = [Math.cos(offsetRad), Math.sin(offsetRad)];
        const ray = plus(scaled(out, cosTilt), down, sinTilt);
        const contact = dam.solid.cast(origin, ray, ping.rangeM);
        if (!contact) continue;
        const { rangeM, normal, part } = contact;
        if (part !== 'bed') nearestM = Math.min(nearestM, rangeM);
        const cos = clamp(-dot(normal, ray), 0.05, 1);
        const power = powerOf(
          across.weight * weight * (part === 'bed' ? GROUND_SHARE : 1),
          rangeM,
          cos,
        );
        // A ray stands for the strip half way to each neighbour, or a slope would echo as a comb.
        const slope = Math.abs(dot(normal, down) * cosTilt - dot(normal, out) * sinTilt) / cos;
        const depthSigmaM = (rangeM * slope * spacingRad) / 2;
        trace.addSlope(rangeM, power, depthSigmaM);
        if (cos > 0.7)
          trace.addSlope(2 * rangeM, SECOND_BOUNCE_SHARE * power * cos ** 8, 2 * depthSigmaM);
      }
    }
    return nearestM;
  }

  /** The surface or the bed: a ring where a side lobe meets it squarely, then the fan's own edge. */
  #addBoundary(trace: EchoTrace, awayM: number, wallM: number): void {
    trace.addTarget(awayM, RING_POWER * Math.exp(-awayM / 8), 0.03);
    const onsetM = awayM / Math.sin(1.3 * this.#halfHeightRad);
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

/** Rough concrete scatters by Lambert's law, and glints where it is struck squarely. */
function powerOf(weight: number, rangeM: number, cosIncidence: number): number {
  const glint = Math.exp(-((Math.acos(cosIncidence) / GLINT_WIDTH_RAD) ** 2));
  return (
    weight * Math.exp(-rangeM / FADE_M) * (CONCRETE_POWER * cosIncidence ** 2 + GLINT_POWER * glint)
  );
}

function levelAxes({ headingRad }: Pose): Matrix3 {
  const [cos, sin] = [Math.cos(headingRad), Math.sin(headingRad)];
  return [
    [cos, sin, 0],
    [-sin, cos, 0],
    [0, 0, 1],
  ];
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
