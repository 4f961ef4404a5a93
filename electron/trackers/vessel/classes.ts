import { z } from 'zod';
import type { RgbxImage } from '../../imaging/resampler';
import { logLikelihood, type Sample } from './mixture';

export const LIGHTS = ['day', 'infrared'] as const;
export type Light = (typeof LIGHTS)[number];

/** A picture is judged by this many places across, and as many down. */
const SAMPLES_A_SIDE = 12;

const classSchema = z.object({
  prior: z.number().positive(),
  /** Over the two features of `colourSamples`. */
  mixture: z
    .array(
      z.object({
        weight: z.number().positive(),
        mean: z.array(z.number()).length(2).readonly(),
        sigma: z.array(z.number().positive()).length(2).readonly(),
      }),
    )
    .min(1),
  /** Whether vessels are above the threshold, or at or below it. */
  polarity: z.enum(['bright', 'dark']),
  threshold: z.number().int().min(0).max(255),
});
const classesSchema = z.object({ day: classSchema, infrared: classSchema });

export type PictureClass = z.infer<typeof classSchema>;
export type Classes = z.infer<typeof classesSchema>;

export const CLASSES_FORMAT = { name: 'forebay-vessel-classes', version: 1, schema: classesSchema };

/** The paper's thresholds. The mixtures say only that day has colour and infrared has none. */
export const PAPER_CLASSES: Classes = {
  day: {
    prior: 0.5,
    mixture: [
      { weight: 0.7, mean: [120, 3.3], sigma: [60, 0.8] },
      { weight: 0.3, mean: [150, 1.8], sigma: [70, 0.8] },
    ],
    polarity: 'dark',
    threshold: 23,
  },
  infrared: {
    prior: 0.5,
    mixture: [
      { weight: 0.5, mean: [70, 0], sigma: [45, 0.6] },
      { weight: 0.5, mean: [170, 0], sigma: [45, 0.6] },
    ],
    polarity: 'bright',
    threshold: 203,
  },
};

/** Brightness, and the logarithm of one more than the spread of the colours, on a grid. */
export function colourSamples({ rgbx, width, height }: RgbxImage): Sample[] {
  return Array.from({ length: SAMPLES_A_SIDE ** 2 }, (_, n) => {
    const x = Math.floor((((n % SAMPLES_A_SIDE) + 0.5) * width) / SAMPLES_A_SIDE);
    const y = Math.floor(((Math.floor(n / SAMPLES_A_SIDE) + 0.5) * height) / SAMPLES_A_SIDE);
    const at = 4 * (y * width + x);
    const [r, g, b] = [rgbx[at], rgbx[at + 1], rgbx[at + 2]];
    return [(r + 2 * g + b) / 4, Math.log1p(Math.max(r, g, b) - Math.min(r, g, b))];
  });
}

/** Equation 1: the class of greater posterior probability. */
export function classify(image: RgbxImage, classes: Classes): Light {
  const samples = colourSamples(image);
  const [day, infrared] = LIGHTS.map(
    (light) => Math.log(classes[light].prior) + logLikelihood(classes[light].mixture, samples),
  );
  return day >= infrared ? 'day' : 'infrared';
}
