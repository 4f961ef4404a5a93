import { onMounted, onUnmounted, ref, type Ref } from 'vue';
import { isTextField } from './keyboard';

/** Where a key that is pressed will go. */
export type KeyFocus = 'console' | 'field' | 'elsewhere';

/** Follows where the keys go, and has Enter in a field give them back to the console. */
export function useKeyFocus(): Ref<KeyFocus> {
  const focus = ref<KeyFocus>('console');
  function look(): void {
    if (!document.hasFocus()) focus.value = 'elsewhere';
    else focus.value = isTextField(document.activeElement) ? 'field' : 'console';
  }
  function leaveOnEnter({ key, target, isComposing }: KeyboardEvent): void {
    if (key !== 'Enter' || isComposing || !(target instanceof HTMLInputElement)) return;
    // After its form has been sent. A mistake keeps the focus, to be put right.
    setTimeout(() => {
      if (isTextField(target) && target.validity.valid) target.blur();
    });
  }

  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  addEventListener('keydown', leaveOnEnter, options);
  // A field that is taken off the screen loses the focus without saying so.
  for (const event of ['focus', 'blur', 'keydown'])
    addEventListener(event, () => setTimeout(look), options);
  onMounted(look);
  onUnmounted(() => {
    listening.abort();
  });
  return focus;
}
