import type { Reading } from '../../native-bridge/readings';
import type { Mount } from '../contract/profile';
import { wrap } from '../geometry/plane';

/** Headings are differenced over about this long for the rate of turn. */
const TURN_SPAN_S = 0.3;
const MAX_TURN_SPAN_S = 2;

/** The one place where a sensor's own axes become the vehicle's. */
export class Mounts {
  #yawRateRadps = 0;
  #earlier = { timeS: -Infinity, headingRad: 0 };

  apply(reading: Reading, mount: Mount): Reading {
    const { yawRad, forwardM, starboardM, downM } = mount;
    const side = mount.isInverted ? -1 : 1;
    const [cos, sin] = [Math.cos(yawRad), Math.sin(yawRad)];
    switch (reading.kind) {
      case 'sonar':
        return { ...reading, bearingRad: wrap(side * reading.bearingRad + yawRad) };
      case 'heading': {
        const headingRad = wrap(reading.headingRad - yawRad);
        this.#turn(reading.timeS, headingRad);
        return { ...reading, headingRad };
      }
      case 'depth':
        return { ...reading, depthM: reading.depthM - downM };
      case 'attitude': {
        // Good for the small angles at which an ROV flies.
        const rollRad = wrap(reading.rollRad - (mount.isInverted ? Math.PI : 0));
        const { pitchRad } = reading;
        return {
          ...reading,
          rollRad: rollRad * cos - pitchRad * sin,
          pitchRad: rollRad * sin + pitchRad * cos,
          ...(reading.yawRateRadps === undefined
            ? {}
            : { yawRateRadps: side * reading.yawRateRadps }),
        };
      }
      case 'velocity': {
        const { surgeMps, swayMps, heaveMps } = reading;
        // A DVL away from the centre is carried round when the vehicle turns on the spot.
        const isFresh = reading.timeS - this.#earlier.timeS < MAX_TURN_SPAN_S;
        const rate = isFresh ? this.#yawRateRadps : 0;
        return {
          ...reading,
          surgeMps: surgeMps * cos - side * swayMps * sin + rate * starboardM,
          swayMps: surgeMps * sin + side * swayMps * cos - rate * forwardM,
          ...(heaveMps === undefined ? {} : { heaveMps: side * heaveMps }),
        };
      }
      case 'ranges':
        return {
          ...reading,
          points: reading.points.map((point) => ({
            forwardM: forwardM + point.forwardM * cos - side * point.starboardM * sin,
            starboardM: starboardM + point.forwardM * sin + side * point.starboardM * cos,
            downM: downM + side * point.downM,
          })),
        };
      default:
        return reading;
    }
  }

  #turn(timeS: number, headingRad: number): void {
    const spanS = timeS - this.#earlier.timeS;
    if (spanS < TURN_SPAN_S) return;
    const turnRad = wrap(headingRad - this.#earlier.headingRad);
    this.#yawRateRadps = spanS < MAX_TURN_SPAN_S ? turnRad / spanS : 0;
    this.#earlier = { timeS, headingRad };
  }
}

/** A bearing from the bow, as a sonar on this mount has it. */
export function bearingOnMount(bearingRad: number, { yawRad, isInverted }: Mount): number {
  return wrap((isInverted ? -1 : 1) * (bearingRad - yawRad));
}
