import { isLocked } from '../../contract/estimates';
import type { NetworkEstimate, NetworkFix } from '../../contract/network';
import type { Sample, SampleOf } from '../../contract/samples';
import type { Comparison, Look, Registration, RerunOf, Runner, TaskOptions } from '../registration';
import type { createNetworkTracker } from '.';

const load = async (): Promise<typeof createNetworkTracker> =>
  (await import('.')).createNetworkTracker;

const table = {
  header: 'time_s,x_m,y_m,z_m,x_sigma_m,y_sigma_m,z_sigma_m,measurements,status\n',
  rows: networkRow,
};

const rerun: Comparison<SampleOf<'marker'>, RerunOf<'network'>> = {
  output: 'marker',
  table,
  traces: [
    { title: 'North', unit: 'm' },
    { title: 'East', unit: 'm' },
  ],
  figures: (at) =>
    isLocked<NetworkFix>(at)
      ? [0, 1].map((axis) => [at.positionM[axis], Math.sqrt(at.covarianceM2[axis][axis])] as const)
      : [],
  start: startRerun,
};

export const network = {
  factories: { network: load },
  tables: { network: table },
  reruns: { network: rerun },
  tasks: { marker: startTask },
} satisfies Registration;

async function startTask({ camera }: TaskOptions<'marker'>): Promise<Look> {
  const detector = (await import('.')).createNodeDetector();
  return (frame) => {
    const found = detector.step(frame);
    if (!found) return undefined;
    const { timeS, xPx, yPx } = found;
    return { sample: { kind: 'detection', timeS, camera, xPx, yPx } };
  };
}

/** It starts afresh whenever the recording's cameras change, as it did live. */
async function startRerun({ method }: RerunOf<'network'>): Promise<Runner<SampleOf<'marker'>>> {
  const create = await load();
  let running: { setup: string; tracker: ReturnType<typeof create> } | undefined;
  const step = (sample: Sample): SampleOf<'marker'>[] => {
    if (
      sample.kind === 'settings' &&
      sample.network &&
      JSON.stringify(sample.network) !== running?.setup
    ) {
      const { cameras, isAfloat } = sample.network;
      running = {
        setup: JSON.stringify(sample.network),
        tracker: create({ cameras, method, planeZM: isAfloat ? 0 : undefined }),
      };
    }
    const isKnown =
      sample.kind === 'detection' && running?.setup.includes(JSON.stringify(sample.camera));
    const estimate = isKnown ? running?.tracker.step(sample) : undefined;
    return estimate ? [{ kind: 'marker', ...estimate }] : [];
  };
  return { inputs: ['settings', 'detection'], run: (samples) => samples.flatMap(step) };
}

function networkRow(estimate: NetworkEstimate): string {
  const values = isLocked(estimate)
    ? [...estimate.positionM, ...estimate.covarianceM2.map((row, i) => Math.sqrt(row[i]))].map(
        (value) => value.toFixed(4),
      )
    : ['', '', '', '', '', ''];
  return `${estimate.timeS},${values.join()},${estimate.measurements},${estimate.status}\n`;
}
