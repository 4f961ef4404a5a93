import type { SampleOf } from '../../contract/samples';
import type { VesselEstimate } from '../../contract/vessel';
import type { Comparison, Look, Registration, RerunOf, TaskOptions } from '../registration';
import type { Classes } from './classes';
import type { createVesselTracker } from '.';

const load = async (): Promise<typeof createVesselTracker> =>
  (await import('.')).createVesselTracker;

const table = { header: 'frame,time_s,id,x_px,y_px,width_px,height_px,status\n', rows: vesselRows };

const rerun: Comparison<SampleOf<'vessels'>, RerunOf<'vessel'>> = {
  output: 'vessels',
  table,
  traces: [
    { title: 'Vessels', unit: 'in view' },
    { title: 'Nearest waterline', unit: 'px' },
  ],
  figures: ({ vessels }) => [
    [vessels.length],
    vessels.length > 0 ? [Math.max(...vessels.map(({ box }) => box.y + box.height))] : undefined,
  ],
};

export const vessel = {
  factories: { vessel: load },
  tables: { vessel: table },
  reruns: { vessel: rerun },
  tasks: { vessel: startTask },
} satisfies Registration;

async function startTask({
  camera,
  task,
  classes,
}: TaskOptions<'vessel'> & { readonly classes?: Classes }): Promise<Look> {
  const tracker = (await load())({ method: task.method, classes });
  return (frame, adopt) => {
    const estimate = tracker.step({ ...frame, adopt });
    return estimate && { sample: { kind: 'vessels', camera, ...estimate } };
  };
}

function vesselRows({ frame, timeS, status, vessels }: VesselEstimate): string {
  const start = `${frame},${Number(timeS.toFixed(6))}`;
  if (vessels.length === 0) return `${start},,,,,,${status}\n`;
  return vessels
    .map(({ id, box, status }) => {
      const cells = [box.x, box.y, box.width, box.height].map((px) => px.toFixed(1));
      return `${start},${id},${cells.join()},${status}\n`;
    })
    .join('');
}
