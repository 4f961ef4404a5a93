import type { Registration } from '../registration';

export const conic = {
  factories: {
    bearing: async () => (await import('.')).createBearingTracker,
    conic: async () => (await import('.')).createMountCalibrator,
  },
} satisfies Registration;
