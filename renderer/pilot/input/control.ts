import { computed, ref } from 'vue';
import { ask, order, showRefusal, state } from '../../topside/connection';

const ownNumber = ref<number>();
/** So that a window that gave control up does not take it straight back. */
const isWatching = ref(false);

export const hasControl = computed(
  () => state.control !== null && state.control === ownNumber.value,
);
export const wantsControl = computed(
  () => state.control === null && state.dive.kind !== 'none' && !isWatching.value,
);

export function takeControl(onRefusal: (error: unknown) => void = showRefusal): void {
  isWatching.value = false;
  ask('pilot.take', {}).then((number) => (ownNumber.value = number), onRefusal);
}

export function giveUpControl(): void {
  isWatching.value = true;
  order('pilot.giveUp', {});
}
