import { ref } from 'vue';

export const SETUP_PAGES = ['Devices', 'Site', 'Controls'] as const;
export const setupPage = ref<(typeof SETUP_PAGES)[number]>('Devices');
