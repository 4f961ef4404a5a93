import { ref } from 'vue';
import { screen } from '../shell/screens';

export const SETUP_PAGES = [
  'Devices',
  'Lens',
  'Checks',
  'Site',
  'Controls',
  'Camera network',
] as const;
export type SetupPage = (typeof SETUP_PAGES)[number];
export const setupPage = ref<SetupPage>('Devices');

export function openSetup(page: SetupPage): void {
  [setupPage.value, screen.value] = [page, 'Set-up'];
}
