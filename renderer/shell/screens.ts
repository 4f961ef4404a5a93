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
/** The import's screen has a tab only while there is one. */
export type ScreenName = (typeof SCREEN_NAMES)[number] | 'Import';

export const screen = ref<ScreenName>('Home');
