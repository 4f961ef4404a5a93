import { isLocked, type WallEstimate, type WallFix } from '../../contract/estimates';
import type { SampleOf } from '../../contract/samples';
import { degrees } from '../../geometry/plane';
import type { Comparison, Registration, RerunOf } from '../registration';
import { runTracker } from '../tracker';
import type { createWallTracker } from '.';

const AIDS = {
  none: [],
  heading: ['heading', 'attitude'],
  'heading and DVL': ['heading', 'attitude', 'velocity'],
} as const;

const load = async (): Promise<typeof createWallTracker> => (await import('.')).createWallTracker;

const table = {
  header: 'time_s,distance_m,angle_deg,distance_sigma_m,angle_sigma_deg,status\n',
  rows: wallRow,
};

const rerun: Comparison<SampleOf<'wall'>, RerunOf<'wall'>> = {
  output: 'wall',
  table,
  traces: [
    { title: 'Distance', unit: 'm' },
    { title: 'Angle', unit: '°' },
  ],
  figures: (estimate) =>
    isLocked<WallFix>(estimate)
      ? [
          [estimate.distanceM, estimate.distanceSigmaM],
          [degrees(estimate.angleRad), degrees(estimate.angleSigmaRad)],
        ]
      : [],
  async start(settings) {
    const tracker = (await load())(settings);
    return {
      inputs: ['sonar', ...AIDS[settings.aids]],
      run(samples) {
        const readings = samples.filter(
          (sample) =>
            sample.kind === 'sonar' ||
            sample.kind === 'heading' ||
            sample.kind === 'attitude' ||
            sample.kind === 'velocity',
        );
        return runTracker(tracker, readings).map((estimate) => ({ kind: 'wall', ...estimate }));
      },
    };
  },
};

export const wall = {
  factories: { wall: load },
  tables: { wall: table },
  reruns: { wall: rerun },
} satisfies Registration;

function wallRow(estimate: WallEstimate): string {
  const values = isLocked(estimate)
    ? [
        estimate.distanceM.toFixed(4),
        degrees(estimate.angleRad).toFixed(3),
        estimate.distanceSigmaM.toFixed(4),
        degrees(estimate.angleSigmaRad).toFixed(3),
      ]
    : ['', '', '', ''];
  return `${Number(estimate.timeS.toFixed(6))},${values.join()},${estimate.status}\n`;
}
