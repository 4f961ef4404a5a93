import { z } from 'zod';

/** How the console looks. Every window on one topside shares these. */
export const preferencesSchema = z.object({
  theme: z.enum(['dark', 'light']),
  palette: z.enum(['amber', 'ocean', 'grey', 'ink']),
  up: z.enum(['bow', 'north']),
  units: z.enum(['metric', 'us']),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'dark',
  palette: 'amber',
  up: 'bow',
  units: 'metric',
};
