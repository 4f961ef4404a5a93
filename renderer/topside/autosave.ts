import { onUnmounted, ref, watch, type Ref } from 'vue';
import { copyOf } from '../setup/draft';
import { showRefusal } from './connection';

const PAUSE_MS = 400;

/** A copy to edit that saves itself at each pause in typing, and otherwise follows its source. */
export function useAutosave<Value>(
  source: () => Value,
  save: (value: Value) => Promise<unknown>,
): Ref<Value> {
  const draft = ref(copyOf(source())) as Ref<Value>;
  const textOf = JSON.stringify;
  let timer: number | undefined;
  let unanswered = 0;

  function flush(): void {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    unanswered += 1;
    save(copyOf(draft.value))
      .catch(showRefusal)
      .finally(() => (unanswered -= 1));
  }

  watch(
    () => textOf(draft.value),
    (text) => {
      clearTimeout(timer);
      timer =
        text === textOf(source()) && unanswered === 0 ? undefined : setTimeout(flush, PAUSE_MS);
    },
  );
  watch(
    () => textOf(source()),
    () => {
      if (timer === undefined && unanswered === 0) draft.value = copyOf(source());
    },
  );
  // A click elsewhere may ask for an export or an undo, which must come after the edit.
  const events = ['pointerdown', 'focusout', 'pagehide'];
  for (const event of events) addEventListener(event, flush, { capture: true });
  onUnmounted(() => {
    flush();
    for (const event of events) removeEventListener(event, flush, { capture: true });
  });
  return draft;
}
