import { ref, watch, type Ref } from 'vue';
import { ask, isConnected, state } from '../topside/connection';

/** Keeps the state's `library` current while a component is shown. It gives why it cannot, if so. */
export function useLibrary(): Ref<string> {
  const fault = ref('');
  watch(
    [isConnected, () => state.inspections.join('/'), () => state.dive.kind],
    () => {
      if (!isConnected.value) return;
      ask('library.read', {}).then(
        () => (fault.value = ''),
        (error: unknown) => (fault.value = (error as Error).message),
      );
    },
    { immediate: true },
  );
  return fault;
}
