import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';

/** Through JSON, because a reactive object cannot be cloned or sent. */
export const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

export interface Draft<Value> {
  readonly draft: Ref<Value>;
  readonly isEdited: ComputedRef<boolean>;
  readonly revert: () => void;
}

/** A copy of part of the topside's state, to edit. It starts again when that part changes. */
export function draftOf<Value>(source: () => Value): Draft<Value> {
  const draft = ref(copyOf(source())) as Ref<Value>;
  const revert = (): void => {
    draft.value = copyOf(source());
  };
  watch(() => JSON.stringify(source()), revert);
  return {
    draft,
    revert,
    isEdited: computed(() => JSON.stringify(draft.value) !== JSON.stringify(source())),
  };
}
