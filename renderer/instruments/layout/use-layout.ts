import { computed, shallowRef, type Ref, type WritableComputedRef } from 'vue';
import type { Layout } from '../../../electron/contract/preferences';
import { ask, state } from '../../topside/connection';
import { fitted } from './layout';

/** Read once and then only written, so that another window cannot move this one's panels. */
export function useLayout(
  name: Readonly<Ref<string>>,
  ids: Readonly<Ref<readonly string[]>>,
): WritableComputedRef<Layout> {
  const layouts = shallowRef(state.preferences.layouts ?? {});
  return computed({
    get: () => fitted(ids.value, layouts.value[name.value]),
    set(layout) {
      layouts.value = { ...layouts.value, [name.value]: layout };
      // A guest is refused, and keeps the layout only for now.
      ask('setup.preferences', {
        layouts: { ...state.preferences.layouts, [name.value]: layout },
      }).catch(() => undefined);
    },
  });
}
