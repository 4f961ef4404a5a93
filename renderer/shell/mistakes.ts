import { ref } from 'vue';

/** Each time it rises, every field drops text that it has refused. */
export const revertCount = ref(0);

export function forgetMistakes(): void {
  revertCount.value += 1;
}

/**
 * For a control that has stopped its form. Its field says why, so the browser's own bubble is kept
 * away, and with it the browser's move to the first such control.
 */
export function revealMistake(event: Event): void {
  event.preventDefault();
  const control = event.target as HTMLInputElement;
  const folded = control.closest('details');
  if (folded) folded.open = true;
  control.form?.querySelector<HTMLElement>('input:invalid')?.focus();
}
