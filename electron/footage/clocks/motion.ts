import type { Reading } from '../../../native-bridge/readings';
import type { WallFix } from '../../contract/estimates';
import { MOTIONS, type MotionName } from '../../contract/footage';
import type { PictureMotion, Series } from '../reconstruction';
import { SeriesBuilder } from './series';

/** A longer pause in the picture's motion means that the face was lost. */
const PICTURE_GAP_S = 0.7;

/**
 * What a vehicle did, as far as one source can tell. Each rises as it goes up, turns or slides to
 * starboard, lifts its bow, rolls to starboard, or closes on the face. Only their changes matter.
 */
export type Motion = Record<MotionName, Series>;

export class MotionBuilder {
  readonly #builders = Object.fromEntries(
    MOTIONS.map((name) => [name, new SeriesBuilder()]),
  ) as Record<MotionName, SeriesBuilder>;

  get motion(): Motion {
    const entries = MOTIONS.map((name): [MotionName, Series] => [
      name,
      this.#builders[name].points,
    ]);
    return Object.fromEntries(entries) as Motion;
  }

  /** A picture cannot tell turning from sliding, so one figure stands for both. */
  addPicture({ timeS, rightPerS, upPerS, closingPerS, rollRadps }: PictureMotion): void {
    const rates: Record<MotionName, number> = {
      depth: upPerS,
      pitch: upPerS,
      heading: rightPerS,
      sway: rightPerS,
      surge: closingPerS,
      standOff: closingPerS,
      roll: rollRadps,
    };
    for (const name of MOTIONS) this.#builders[name].addRate(timeS, rates[name], PICTURE_GAP_S);
  }

  addReading(reading: Reading): void {
    const { depth, pitch, heading, sway, roll, surge, standOff } = this.#builders;
    const { timeS } = reading;
    if (reading.kind === 'depth') depth.add(timeS, -reading.depthM);
    else if (reading.kind === 'heading') heading.addAngle(timeS, reading.headingRad);
    else if (reading.kind === 'standOff') standOff.add(timeS, -Math.log(reading.standOffM));
    else if (reading.kind === 'attitude') {
      roll.addAngle(timeS, reading.rollRad);
      pitch.add(timeS, reading.pitchRad);
    } else if (reading.kind === 'velocity') {
      sway.addRate(timeS, reading.swayMps);
      surge.addRate(timeS, reading.surgeMps);
    }
  }

  /** The wall swings to port as the vehicle turns to starboard. */
  addWall(timeS: number, { distanceM, angleRad }: WallFix): void {
    this.#builders.heading.addAngle(timeS, -angleRad);
    this.#builders.standOff.add(timeS, -Math.log(distanceM));
  }
}

export function motionOfPicture(motions: readonly PictureMotion[]): Motion {
  const builder = new MotionBuilder();
  for (const motion of motions) builder.addPicture(motion);
  return builder.motion;
}
