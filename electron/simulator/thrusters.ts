import type { Axes } from './rov';

/** A T200 at 16 V behind a Basic ESC, which ignores 25 of its 400 microseconds each way. */
const MOTOR = { fullN: 50, astern: 0.8, deadShare: 25 / 400, power: 1.4, lagS: 0.1 } as const;
/** The four level thrusters stand at 45 degrees, this far from the centre. */
const ARM_M = 0.19;
/** How each of those pushes, ahead, to starboard and clockwise, and whether it faces aft. */
const LEVEL = [
  [1, -1, -1, -1],
  [1, 1, 1, -1],
  [1, 1, -1, 1],
  [1, -1, 1, 1],
] as const;
const VERTICAL_COUNT = 4;

function forceOf(share: number): number {
  const beyond =
    Math.max(0, Math.min(1, Math.abs(share)) - MOTOR.deadShare) / (1 - MOTOR.deadShare);
  return MOTOR.fullN * beyond ** MOTOR.power * (share > 0 ? 1 : -MOTOR.astern);
}

/** A BlueROV2 Heavy's vectored frame. */
export class Thrusters {
  readonly #levelN = [0, 0, 0, 0];
  #verticalN = 0;

  /** From ArduSub's outputs, each from -1 to 1, to newtons and newton metres. */
  step(elapsedS: number, output: Axes): Axes {
    const taken = elapsedS / MOTOR.lagS;
    LEVEL.forEach(([surge, sway, yaw, facing], i) => {
      const share = surge * output.surge + sway * output.sway + yaw * output.yaw;
      this.#levelN[i] += taken * (facing * forceOf(facing * share) - this.#levelN[i]);
    });
    this.#verticalN += taken * (forceOf(output.heave) - this.#verticalN);
    const total = (axis: number): number =>
      LEVEL.reduce((sum, signs, i) => sum + signs[axis] * this.#levelN[i], 0);
    return {
      surge: Math.SQRT1_2 * total(0),
      sway: Math.SQRT1_2 * total(1),
      heave: VERTICAL_COUNT * this.#verticalN,
      yaw: ARM_M * total(2),
    };
  }
}
