import type { Alarm } from '../contract/state';

/** Keeps one alarm a cause. One that was dismissed stays quiet until its cause has cleared. */
export class Alarms {
  readonly #raised = new Map<string, Alarm>();
  readonly #dismissed = new Set<string>();
  readonly #onChange: (shown: Alarm[]) => void;

  constructor(onChange: (shown: Alarm[]) => void) {
    this.#onChange = onChange;
  }

  raise(alarm: Alarm): void {
    const before = this.#raised.get(alarm.cause);
    if (before?.text === alarm.text && before.level === alarm.level) return;
    if (before?.level !== alarm.level) this.#dismissed.delete(alarm.cause);
    this.#raised.set(alarm.cause, alarm);
    this.#publish();
  }

  clear(cause: string): void {
    this.#dismissed.delete(cause);
    if (this.#raised.delete(cause)) this.#publish();
  }

  dismiss(cause: string): void {
    if (!this.#raised.has(cause)) return;
    this.#dismissed.add(cause);
    this.#publish();
  }

  #publish(): void {
    const shown = [...this.#raised.values()].filter(({ cause }) => !this.#dismissed.has(cause));
    this.#onChange(shown.sort((a, b) => +(b.level === 'danger') - +(a.level === 'danger')));
  }
}
