import { shallowRef, watchEffect } from 'vue';
import { state } from '../topside/connection';

const NAMES = [
  'panel',
  'grid',
  'text',
  'quiet',
  'good',
  'warning',
  'danger',
  'info',
  'concrete',
  'water',
] as const;

export type Colours = Record<(typeof NAMES)[number], string>;

function applyTheme(): Colours {
  const root = document.documentElement;
  root.dataset.theme = state.preferences.theme;
  const style = getComputedStyle(root);
  return Object.fromEntries(
    NAMES.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]),
  ) as Colours;
}

/** The theme's colours, for what is drawn on a canvas and cannot follow the style sheet. */
export const colours = shallowRef(applyTheme());

watchEffect(() => (colours.value = applyTheme()));
