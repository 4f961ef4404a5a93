import type { DriveSample, MountEstimate } from '../../../contract/conic';
import type { Tracker } from '../../tracker';
import { fitDrive } from './batch';
import { legsOf } from './legs';
import { filterDrive, type FirstGuess } from './paper';
import { lackOf, MIN_BEARINGS } from './verdict';

export interface CalibratorOptions {
  readonly wheelbaseM: number;
  readonly method?: 'default' | 'paper';
  /** For the paper's method. The default needs none. */
  readonly guess?: FirstGuess;
}

/** Takes a run in as many parts as it comes, and answers each with an estimate from all so far. */
export function createMountCalibrator({
  wheelbaseM,
  method,
  guess,
}: CalibratorOptions): Tracker<readonly DriveSample[], MountEstimate> {
  let samples: readonly DriveSample[] = [];
  const solve = method === 'paper' ? filterDrive : fitDrive;
  return {
    step(more) {
      samples = samples.concat(more);
      const legs = legsOf(samples, wheelbaseM);
      const bearings = legs.filter(({ bearingRad }) => bearingRad !== undefined).length;
      const fit = bearings < MIN_BEARINGS ? undefined : solve(legs, wheelbaseM, guess);
      return {
        samples: samples.length,
        bearings,
        distanceM: legs.reduce((sum, { forwardM }) => sum + Math.abs(forwardM), 0),
        lack: lackOf(legs, fit),
        mount: fit?.mount ?? null,
        light: fit?.light ?? null,
        quality: fit?.quality ?? null,
      };
    },
  };
}
