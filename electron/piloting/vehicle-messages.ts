import type { Alarm, Sample } from '../contract/samples';

/** ArduSub repeats a lasting complaint every half a minute. */
const LASTS_S = 40;
const MAX_SHOWN = 3;
/** It says these whenever nobody is flying, which matters only if it is armed. */
const LINK_FAILSAFES = /lost manual control|heartbeat lost/i;
/** This has an alarm of its own, which never clears. */
const LEAK = /leak detected/i;

/** Keeps ArduSub's own warnings on the screen. What it said in flight stays until it is next armed. */
export class VehicleMessages {
  #said: { text: string; level: Alarm['level']; untilS: number }[] = [];
  #isArmed = false;

  step(sample: Sample): void {
    if (sample.kind === 'vehicle') {
      if (sample.isArmed && !this.#isArmed)
        this.#said = this.#said.filter(({ level }) => level !== 'danger');
      this.#isArmed = sample.isArmed;
    }
    if (sample.kind !== 'message' || sample.severity === 'info') return;
    const { timeS, severity, text } = sample;
    if (LEAK.test(text) || (LINK_FAILSAFES.test(text) && !this.#isArmed)) return;
    const level = this.#isArmed ? severity : 'warning';
    const untilS = level === 'danger' ? Infinity : timeS + LASTS_S;
    const repeat = this.#said.find((each) => each.text === text && timeS < each.untilS);
    if (repeat) repeat.untilS = Math.max(repeat.untilS, untilS);
    else this.#said = [...this.#said, { text, level, untilS }].slice(-MAX_SHOWN);
  }

  /** One for them all, the latest first. Its cause changes with each new text, so that it is heard. */
  alarmsAt(timeS: number): Alarm[] {
    const said = this.#said.filter(({ untilS }) => timeS < untilS).reverse();
    if (said.length === 0) return [];
    const level = said.some((each) => each.level === 'danger') ? 'danger' : 'warning';
    const text = `ArduSub says: ${said.map((each) => each.text).join(' · ')}`;
    return [{ cause: `vehicle says ${said[0].text}`, level, text }];
  }
}
