import { ref } from 'vue';

export const SCREEN_NAMES = ['Pilot', 'Review', 'Findings', 'Report', 'Bench', 'Set-up'] as const;
export type ScreenName = (typeof SCREEN_NAMES)[number];

export const screen = ref<ScreenName>('Pilot');
