import type { Reading, Velocity } from '../../native-bridge/readings';
import type { Sample } from '../contract/samples';
import { fromFrame, ORIGIN, type Pose } from '../geometry/plane';

/** The slowest DVLs report about once a second. Past this, the last speed is no longer believed. */
const FRESH_S = 2;

/** Where the vehicle is, from heading and bottom track alone. Without them it stands still. */
export class DeadReckoning {
  #pose: Pose;
  #timeS = -Infinity;
  #headingS = -Infinity;
  #velocity?: Velocity;

  constructor(start: Pose = ORIGIN) {
    this.#pose = start;
  }

  get pose(): Pose {
    return this.#pose;
  }

  get hasHeading(): boolean {
    return this.#timeS - this.#headingS <= FRESH_S;
  }

  get hasVelocity(): boolean {
    return this.#velocity !== undefined && this.#timeS - this.#velocity.timeS <= FRESH_S;
  }

  /** Takes a reading and returns it for showing: a beam, behind the pose that places it. */
  place(reading: Reading): Sample[] {
    this.step(reading);
    if (reading.kind !== 'sonar') return [reading];
    const { pose, hasHeading, hasVelocity } = this;
    return [{ kind: 'pose', timeS: reading.timeS, ...pose, hasHeading, hasVelocity }, reading];
  }

  /** Moves on to the reading's time, whatever its kind, and takes what it says. */
  step(reading: Reading): void {
    if (this.#velocity) {
      const endS = Math.min(reading.timeS, this.#velocity.timeS + FRESH_S);
      const elapsedS = Math.max(0, endS - this.#timeS);
      const { surgeMps, swayMps } = this.#velocity;
      const { xM, yM } = fromFrame(this.#pose, { xM: surgeMps * elapsedS, yM: swayMps * elapsedS });
      this.#pose = { xM, yM, headingRad: this.#pose.headingRad };
    }
    this.#timeS = reading.timeS;

    if (reading.kind === 'velocity') this.#velocity = reading;
    if (reading.kind === 'heading') {
      this.#pose = { xM: this.#pose.xM, yM: this.#pose.yM, headingRad: reading.headingRad };
      this.#headingS = reading.timeS;
    }
  }
}
