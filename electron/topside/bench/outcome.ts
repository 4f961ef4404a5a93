import { isDeepStrictEqual } from 'node:util';
import type { Calibration } from '../../contract/bench';
import { DRIVE_ADVICE } from '../../contract/conic';
import { seesAlike, type Session } from './session';

/** What there is to save, or why there is nothing. */
export function outcomeOf({
  run,
  state: { sensor },
}: Session): Omit<Calibration, 'savedAt' | 'isSimulated'> | string {
  if (!run) return 'Record a drive first, in step 5.';
  const { phase, estimate } = run.state;
  if (phase !== 'ended') return 'End the drive first, in step 5.';
  if (estimate?.samples !== run.samples.length)
    return 'The drive could not be fitted. Drive again.';
  if (estimate.lack) return `The drive did not converge. ${DRIVE_ADVICE[estimate.lack]}`;

  const { mirror, isMirrored } = sensor;
  const isAsDriven =
    seesAlike(run.sensor, sensor) && isDeepStrictEqual(run.sensor.wheels, sensor.wheels);
  if (!isAsDriven || !mirror || isMirrored === null || !estimate.mount) {
    return 'The mirror or the wheels have been changed since the drive. Drive again.';
  }
  if (sensor.lights.length === 0) return 'Teach a light first, in step 3.';
  return { ...sensor, mirror, isMirrored, mount: estimate.mount };
}
