import { ref } from 'vue';

export const SETUP_PAGES = [
  'Devices',
  'Lens',
  'Checks',
  'Site',
  'Controls',
  'Camera network',
] as const;
export const setupPage = ref<(typeof SETUP_PAGES)[number]>('Devices');
