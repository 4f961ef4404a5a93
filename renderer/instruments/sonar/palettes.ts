import type { Preferences } from '../../../electron/contract/preferences';

export type PaletteName = Preferences['palette'];

/** The power that an echo's strength is raised to, for a brightness from 0 to 1. */
export function gammaOf(brightness: number): number {
  return 3 ** (0.85 - 2 * brightness);
}

export const USUAL_BRIGHTNESS = 0.5;

/** Five colours, evenly spaced from silence to the loudest echo. Each runs one way in lightness. */
export const PALETTES: Record<PaletteName, { title: string; stops: readonly string[] }> = {
  amber: { title: 'Amber', stops: ['#070503', '#632f05', '#f0900f', '#ffcb47', '#fffbe8'] },
  ocean: { title: 'Ocean', stops: ['#03060f', '#12275e', '#1c7a9c', '#6fd3b0', '#fbffd9'] },
  grey: { title: 'Grey', stops: ['#050505', '#303030', '#737373', '#bdbdbd', '#ffffff'] },
  ink: { title: 'Ink', stops: ['#ffffff', '#d9dde2', '#8492a3', '#2c3a4f', '#000000'] },
};
