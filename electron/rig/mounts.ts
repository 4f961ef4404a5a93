import type { Reading } from '../../native-bridge/readings';
import type { Mount } from '../contract/profile';
import { levelPoint, UPRIGHT, type Tilt } from '../geometry/level';
import { into, outOf, turnsFor, turnsOf } from '../geometry/mount';
import { wrap } from '../geometry/plane';

/** Headings are differenced over about this long for the rate of turn. */
const TURN_SPAN_S = 0.3;
const MAX_TURN_SPAN_S = 2;

/** The one place where a sensor's own axes become the vehicle's. */
export class Mounts {
  #yawRateRadps = 0;
  #earlier = { timeS: -Infinity, headingRad: 0 };
  #tilt: Tilt = UPRIGHT;

  apply(reading: Reading, mount: Mount): Reading {
    const turns = turnsOf(mount);
    switch (reading.kind) {
      case 'sonar': {
        const [forwardM, starboardM] = [Math.cos(reading.bearingRad), Math.sin(reading.bearingRad)];
        const beam = outOf({ forwardM, starboardM, downM: 0 }, turns);
        return { ...reading, bearingRad: wrap(Math.atan2(beam.starboardM, beam.forwardM)) };
      }
      case 'heading': {
        const headingRad = wrap(reading.headingRad - mount.yawRad);
        this.#turn(reading.timeS, headingRad);
        return { ...reading, headingRad };
      }
      case 'depth':
        return { ...reading, depthM: reading.depthM - levelPoint(mount, this.#tilt).downM };
      case 'attitude': {
        const { rollRad, pitchRad } = turnsFor((point) => levelPoint(into(point, turns), reading));
        this.#tilt = { rollRad, pitchRad };
        if (reading.yawRateRadps === undefined) return { ...reading, ...this.#tilt };
        const spin = outOf({ forwardM: 0, starboardM: 0, downM: reading.yawRateRadps }, turns);
        return { ...reading, ...this.#tilt, yawRateRadps: spin.downM };
      }
      case 'velocity': {
        const { surgeMps, swayMps, heaveMps } = reading;
        const moving = outOf(
          { forwardM: surgeMps, starboardM: swayMps, downM: heaveMps ?? 0 },
          turns,
        );
        // A DVL away from the centre is carried round when the vehicle turns on the spot.
        const isFresh = reading.timeS - this.#earlier.timeS < MAX_TURN_SPAN_S;
        const rate = isFresh ? this.#yawRateRadps : 0;
        return {
          ...reading,
          surgeMps: moving.forwardM + rate * mount.starboardM,
          swayMps: moving.starboardM - rate * mount.forwardM,
          ...(heaveMps === undefined ? {} : { heaveMps: moving.downM }),
        };
      }
      case 'ranges':
        return {
          ...reading,
          points: reading.points
            .map((point) => outOf(point, turns))
            .map(({ forwardM, starboardM, downM }) => ({
              forwardM: mount.forwardM + forwardM,
              starboardM: mount.starboardM + starboardM,
              downM: mount.downM + downM,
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
export function bearingOnMount(bearingRad: number, mount: Mount): number {
  const fromBow = { forwardM: Math.cos(bearingRad), starboardM: Math.sin(bearingRad), downM: 0 };
  const { forwardM, starboardM } = into(fromBow, turnsOf(mount));
  return wrap(Math.atan2(starboardM, forwardM));
}
