import { Option, type Command } from 'commander';
import { isLocked } from '../contract/estimates';
import { degrees } from '../contract/geometry';
import {
  PIPELINE_METHODS,
  type PipeFix,
  type PipelineEstimate,
  type PipelineMethod,
} from '../contract/pipeline';
import { frameCommand, trackFrames, type FrameFlags } from './track-frames';

const HEADER = 'frame,time_s,offset_px,angle_deg,status,offset_sigma_px,angle_sigma_deg,width_px\n';

export function addTrackPipeline(track: Command): void {
  frameCommand(track, 'pipeline')
    .description('offset and angle of a pipe or cable, as CSV with a row a frame')
    .addOption(
      new Option('--method <name>', 'the tracker').choices(PIPELINE_METHODS).default('default'),
    )
    .action((path: string, flags: FrameFlags & { readonly method: PipelineMethod }) =>
      trackFrames(path, flags, {
        tracker: 'pipeline',
        options: { method: flags.method },
        header: HEADER,
        rows: row,
      }),
    );
}

function row(estimate: PipelineEstimate): string {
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
