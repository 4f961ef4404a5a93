import { onUnmounted } from 'vue';
import { isTyping } from './keyboard';

/** A key that does something for as long as a component is shown, unless it is being typed. */
export function useKey(code: string, act: () => void): void {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.code !== code || event.repeat || isTyping(event)) return;
    event.preventDefault();
    act();
  }
  addEventListener('keydown', onKeyDown);
  onUnmounted(() => {
    removeEventListener('keydown', onKeyDown);
  });
}
