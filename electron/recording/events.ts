import type { TimelineEvent } from '../contract/review';
import type { SampleOf } from '../contract/samples';

export const EVENTFUL = ['alarm', 'message', 'vehicle', 'assist'] as const;
/** A vehicle that repeats itself all day must not fill the memory, or crowd out the rest. */
const MAX_EVENTS = 5000;
const REPEAT_S = 60;
const ASSIST_TEXTS = {
  manual: 'Flown by hand',
  'wall hold': 'Wall hold',
  survey: 'Survey',
  'follow pipe': 'Following a pipe',
};

/** Gathers what a person would want to find again in a dive. */
export class EventLog {
  readonly events: TimelineEvent[] = [];
  #vehicle?: SampleOf<'vehicle'>;
  #assist: keyof typeof ASSIST_TEXTS = 'manual';

  add(sample: SampleOf<(typeof EVENTFUL)[number]>): void {
    const { timeS } = sample;
    if (sample.kind === 'alarm') {
      if (sample.isRaised) this.#note({ timeS, level: sample.level, text: sample.text });
    } else if (sample.kind === 'assist') {
      if (this.#assist !== sample.mode)
        this.events.push({ timeS, level: 'info', text: ASSIST_TEXTS[sample.mode] });
      this.#assist = sample.mode;
    } else if (sample.kind === 'message') {
      this.#note({ timeS, level: sample.severity, text: `Vehicle: ${sample.text}` });
    } else {
      const { isArmed, mode } = sample;
      const before = this.#vehicle ?? { isArmed: false, mode };
      if (isArmed !== before.isArmed) {
        this.events.push({ timeS, level: 'info', text: isArmed ? 'Armed' : 'Disarmed' });
      }
      if (mode !== before.mode) this.events.push({ timeS, level: 'info', text: `Mode: ${mode}` });
      this.#vehicle = sample;
    }
  }

  #note(event: TimelineEvent): void {
    const last = this.events.findLast(({ text }) => text === event.text);
    const isRepeat = last !== undefined && event.timeS - last.timeS < REPEAT_S;
    if (!isRepeat && this.events.length < MAX_EVENTS) this.events.push(event);
  }
}
