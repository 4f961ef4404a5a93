import { computed, reactive, ref, watch } from 'vue';
import type { Deliverable } from '../../../electron/contract/deliverables';
import { ask, showRefusal, state } from '../../topside/connection';
import { save } from '../../topside/download';

interface Choices {
  captions: 'subtitles' | 'burnt in';
  destination: 'download' | 'folder';
  parent: string;
  hasDives: boolean;
}

/** They outlive the screen, as the job does. */
export const choices = reactive<Choices>({
  captions: 'subtitles',
  destination: 'download',
  parent: '',
  hasDives: true,
});

export const isBurntIn = computed(() => choices.captions === 'burnt in');
/** While a finished file crosses to this window. */
export const isFetching = ref(false);
export const isBusy = computed(() => state.delivery.phase === 'running' || isFetching.value);

/** Only the window that asked saves the result. */
let isAwaited = false;

export function make(deliverable: Deliverable): void {
  const parent = choices.destination === 'folder' ? choices.parent : undefined;
  if (parent?.trim() === '') {
    showRefusal(new Error('Give the folder to save into first.'));
    return;
  }
  isAwaited = parent === undefined;
  ask('deliverables.make', { deliverable, parent }).catch((error: unknown) => {
    isAwaited = false;
    showRefusal(error);
  });
}

export function saveDelivery(): void {
  isFetching.value = true;
  ask('deliverables.fetch', {})
    .then(save)
    .catch(showRefusal)
    .finally(() => (isFetching.value = false));
}

watch(
  () => state.delivery.phase,
  (phase, before) => {
    if (before !== 'running' || !isAwaited) return;
    isAwaited = false;
    if (phase === 'done') saveDelivery();
  },
  { flush: 'sync' },
);
