import type { PipeFix, PipelineStage, StageImage } from '../../contract/pipeline';

/** What a method makes of a frame, in the pixels of the working picture. */
export interface PipeFit {
  readonly status: 'tracking' | 'coasting';
  readonly pipe: PipeFix;
}

/** One way of following a pipe through the frames that are loaded into a picture. */
export interface Method {
  step(timeS: number): PipeFit | undefined;
  /** A stage of the frame last stepped. */
  show(stage: PipelineStage): StageImage;
}
