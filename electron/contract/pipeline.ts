import { z } from 'zod';

export const PIPELINE_METHODS = ['default', 'paper'] as const;
export type PipelineMethod = (typeof PIPELINE_METHODS)[number];

/** The steps of the image processing, in order. Each can be looked at, for tuning. */
export const PIPELINE_STAGES = ['channel', 'diffusion', 'gradient', 'edges', 'hough'] as const;
export type PipelineStage = (typeof PIPELINE_STAGES)[number];

/** From the top left, with pixel centres on whole numbers. */
const pixelSchema = z.object({ x: z.number(), y: z.number() });

/** A line along which an edge was sought, with the point found on it if there was one. */
const normalSchema = z.object({
  from: pixelSchema,
  to: pixelSchema,
  found: pixelSchema.optional(),
});

const pipeSchema = z.object({
  /** With x right and y down from the middle, the centre line is x cos(angle) + y sin(angle) = offset. */
  offsetPx: z.number(),
  /** The lean from image-up, positive when the top leans right, in (-π/2, π/2]. */
  angleRad: z.number(),
  offsetSigmaPx: z.number(),
  angleSigmaRad: z.number(),
  /** Of the pipe, where it passes the middle of the picture. */
  widthPx: z.number(),
  /** Left and right, each from the top down. They may run a little outside the picture. */
  edges: z.tuple([z.array(pixelSchema), z.array(pixelSchema)]),
  normals: z.array(normalSchema),
});

const frameSchema = z.object({
  timeS: z.number(),
  frame: z.number(),
  width: z.number(),
  height: z.number(),
});

export const pipelineEstimateSchema = z.discriminatedUnion('status', [
  frameSchema.extend({ status: z.enum(['searching', 'lost']) }),
  frameSchema.extend({ status: z.enum(['tracking', 'coasting']), ...pipeSchema.shape }),
]);

export type Pixel = z.infer<typeof pixelSchema>;
export type PipeNormal = z.infer<typeof normalSchema>;
export type PipeFix = z.infer<typeof pipeSchema>;
export type PipelineEstimate = z.infer<typeof pipelineEstimateSchema>;

/** A byte a pixel. It is smaller than a large frame, and the Hough space has a row an angle. */
export interface StageImage {
  readonly width: number;
  readonly height: number;
  readonly grey: Uint8Array;
}

export type PipelineOutput = PipelineEstimate & { readonly stageImage?: StageImage };
