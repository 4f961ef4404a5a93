import type { Cancel } from '../../native-bridge/clock';
import type { Alarm } from '../contract/state';

type Listener = (alarm: Alarm, isRaised: boolean) => void;

/** Keeps one alarm a cause. One that was dismissed stays quiet until its cause has cleared. */
export class Alarms {
  readonly #raised = new Map<string, Alarm>();
  readonly #dismissed = new Set<string>();
  readonly #listeners = new Set<Listener>();
  readonly #onChange: (shown: Alarm[]) => void;

  constructor(onChange: (shown: Alarm[]) => void = () => undefined) {
    this.#onChange = onChange;
  }

  /** Hears of each alarm as it is raised or cleared, but not of changes to its wording. */
  listen(listener: Listener): Cancel {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Raises the alarm for a cause, or clears it if there is no text. */
  set(cause: string, level: Alarm['level'], text: string | undefined): void {
    const before = this.#raised.get(cause);
    if (text === undefined) {
      this.clear(cause);
    } else if (before?.text !== text || before.level !== level) {
      const alarm = { cause, level, text };
      this.#raised.set(cause, alarm);
      if (before?.level !== level) this.#announce(alarm, true);
      this.#publish();
    }
  }

  clear(cause: string): void {
    const alarm = this.#raised.get(cause);
    if (!alarm) return;
    this.#raised.delete(cause);
    this.#announce(alarm, false);
    this.#publish();
  }

  dismiss(cause: string): void {
    if (!this.#raised.has(cause)) return;
    this.#dismissed.add(cause);
    this.#publish();
  }

  #announce(alarm: Alarm, isRaised: boolean): void {
    this.#dismissed.delete(alarm.cause);
    for (const listener of this.#listeners) listener(alarm, isRaised);
  }

  #publish(): void {
    const shown = [...this.#raised.values()].filter(({ cause }) => !this.#dismissed.has(cause));
    this.#onChange(shown.sort((a, b) => +(b.level === 'danger') - +(a.level === 'danger')));
  }
}

/** The alarms of something that ends, such as a dive, so that they can end with it. */
export class AlarmScope {
  readonly #alarms: Alarms;
  readonly #causes = new Set<string>();

  constructor(alarms: Alarms) {
    this.#alarms = alarms;
  }

  set(cause: string, level: Alarm['level'], text: string | undefined): void {
    this.#causes.add(cause);
    this.#alarms.set(cause, level, text);
  }

  clearAll(): void {
    for (const cause of this.#causes) this.#alarms.clear(cause);
  }
}
