import { ref } from 'vue';

export const SCREEN_NAMES = [
  'Home',
  'Pilot',
  'Review',
  'Findings',
  'Report',
  'Bench',
  'Set-up',
] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

export const screen = ref<ScreenName>('Home');
