import { z } from 'zod';

const panels = z.array(z.string().max(40)).max(40);

/** The first panel has the main place. The rest are beside it, and folded unless they are open. */
const layoutSchema = z.object({ order: panels, open: panels, isFull: z.boolean() });
export type Layout = z.infer<typeof layoutSchema>;

/** How the console looks. Every window on one topside shares these. */
export const preferencesSchema = z.object({
  theme: z.enum(['dark', 'light']),
  palette: z.enum(['amber', 'ocean', 'grey', 'ink']),
  up: z.enum(['bow', 'north']),
  units: z.enum(['metric', 'us']),
  /** Haze and colour cast are taken out of the video as it is shown. */
  isViewCleared: z.boolean().optional(),
  /** One for each screen and kind of work. */
  layouts: z.record(z.string().max(40), layoutSchema).optional(),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'dark',
  palette: 'amber',
  up: 'bow',
  units: 'metric',
};
