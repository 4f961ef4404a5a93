import { Option, type Command } from 'commander';
import { PIPELINE_METHODS, type PipelineMethod } from '../contract/pipeline';
import { TABLES } from '../trackers/registry';
import { frameCommand, trackFrames, type FrameFlags } from './track-frames';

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
        ...TABLES.pipeline,
      }),
    );
}
