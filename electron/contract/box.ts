import { z } from 'zod';

export const xySchema = z.object({ x: z.number(), y: z.number() });
/** In pixels; `x` and `y` are the top left corner. */
export const boxSchema = xySchema.extend({
  width: z.number().positive(),
  height: z.number().positive(),
});

export type Xy = Readonly<z.infer<typeof xySchema>>;
export type Box = Readonly<z.infer<typeof boxSchema>>;
