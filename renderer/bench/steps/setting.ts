import { computed, ref, type WritableComputedRef } from 'vue';
import type { Sensor } from '../../../electron/contract/bench';
import { ask, showRefusal } from '../../topside/connection';

/** A field's model for one of the sensor's numbers. What is refused goes back to how it was. */
export function useSetting(
  read: () => number | undefined,
  change: (value: number) => Partial<Sensor>,
): WritableComputedRef<number | undefined> {
  const typed = ref<{ value?: number }>();
  return computed({
    get: () => (typed.value ? typed.value.value : read()),
    set: (value) => {
      typed.value = { value };
      const asked = value === undefined ? Promise.resolve() : ask('bench.set', change(value));
      void asked.catch(showRefusal).finally(() => (typed.value = undefined));
    },
  });
}
