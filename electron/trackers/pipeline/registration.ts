import { isLocked } from '../../contract/estimates';
import type { PipeFix, PipelineEstimate } from '../../contract/pipeline';
import type { SampleOf } from '../../contract/samples';
import { degrees } from '../../geometry/plane';
import type { Comparison, Look, Registration, RerunOf, TaskOptions } from '../registration';
import type { createPipelineTracker } from '.';

const load = async (): Promise<typeof createPipelineTracker> =>
  (await import('.')).createPipelineTracker;

const table = {
  header: 'frame,time_s,offset_px,angle_deg,status,offset_sigma_px,angle_sigma_deg,width_px\n',
  rows: pipelineRow,
};

const rerun: Comparison<SampleOf<'pipeline'>, RerunOf<'pipeline'>> = {
  output: 'pipeline',
  table,
  traces: [
    { title: 'Offset', unit: 'px' },
    { title: 'Angle', unit: '°' },
  ],
  figures: (pipe) =>
    isLocked<PipeFix>(pipe)
      ? [
          [pipe.offsetPx, pipe.offsetSigmaPx],
          [degrees(pipe.angleRad), degrees(pipe.angleSigmaRad)],
        ]
      : [],
};

export const pipeline = {
  factories: { pipeline: load },
  tables: { pipeline: table },
  reruns: { pipeline: rerun },
  tasks: { pipeline: startTask },
} satisfies Registration;

async function startTask({ camera, task }: TaskOptions<'pipeline'>): Promise<Look> {
  const tracker = (await load())(task);
  return (frame) => {
    const output = tracker.step(frame);
    if (!output) return undefined;
    const { stageImage, ...estimate } = output;
    return { sample: { kind: 'pipeline', camera, ...estimate }, stageImage };
  };
}

function pipelineRow(estimate: PipelineEstimate): string {
  const pipe = isLocked<PipeFix>(estimate) ? estimate : undefined;
  const cells = [
    estimate.frame,
    Number(estimate.timeS.toFixed(6)),
    pipe?.offsetPx.toFixed(2),
    pipe && degrees(pipe.angleRad).toFixed(3),
    estimate.status,
    pipe?.offsetSigmaPx.toFixed(2),
    pipe && degrees(pipe.angleSigmaRad).toFixed(3),
    pipe?.widthPx.toFixed(1),
  ];
  return `${cells.join()}\n`;
}
