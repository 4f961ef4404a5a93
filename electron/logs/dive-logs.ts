import type { Reading } from '../../native-bridge/readings';
import type { ClockMatch } from '../contract/footage';
import { matchText } from '../derived/clock-match';
import { LogError } from './format';
import type { Log, ReadOptions } from './log';
import { startOf } from './shared-clock';

/** Navigation older than this is of no help to a beam. */
const FRESH_S = 2;

/** A sonar log and perhaps a navigation log, read as one stream in time order. */
export class DiveLogs {
  /** Absent while the two logs are taken to share a clock. */
  match?: ClockMatch;
  #beams = 0;
  #beamsWithNavigation = 0;

  constructor(
    readonly sonar: Log,
    readonly navigation?: Log,
  ) {
    if (sonar.format.holds !== 'sonar') {
      throw new LogError(sonar.name, `this is a ${sonar.format.title}, with no sonar beams`);
    }
    const untimed =
      navigation && [sonar, navigation].find(({ format }) => format.lacks.includes('time'));
    if (untimed) {
      throw new LogError(untimed.name, 'it stores no times, so the two logs cannot be matched');
    }
  }

  /** Navigation stamped at a beam's own time comes before the beam. */
  async *read(options: ReadOptions): AsyncGenerator<Reading[], void> {
    this.#beams = this.#beamsWithNavigation = 0;
    const navigation = this.#navigation(options);
    let latestS = -Infinity;
    try {
      let next = await navigation.next();
      for await (const batch of this.sonar.read(options)) {
        const merged: Reading[] = [];
        for (const reading of batch) {
          for (; !next.done && next.value.timeS <= reading.timeS; next = await navigation.next()) {
            if (reading.timeS - next.value.timeS > FRESH_S) continue;
            merged.push(next.value);
            latestS = next.value.timeS;
          }
          // A navigation log takes the place of any navigation that the sonar's log holds.
          if (reading.kind !== 'sonar') {
            if (!this.navigation) merged.push(reading);
            continue;
          }
          merged.push(reading);
          this.#beams += 1;
          if (Math.abs(reading.timeS - latestS) <= FRESH_S) this.#beamsWithNavigation += 1;
        }
        yield merged;
      }
    } finally {
      await navigation.return();
    }
    if (this.#beams === 0) {
      throw new LogError(this.sonar.name, `this ${this.sonar.format.title} holds no sonar beams`);
    }
  }

  /** What a person should know about the reading so far. */
  warnings(): string[] {
    const { sonar, navigation, match } = this;
    const warnings = [sonar, navigation].flatMap((log) => log?.warnings ?? []);
    if (sonar.format.lacks.includes('time')) {
      warnings.push(`${sonar.name} stores no times; a usual scanning pace is assumed`);
    }
    if (match) warnings.push(matchText(match, sonar.name));
    if (navigation && match?.grade !== 'none' && this.#beamsWithNavigation < this.#beams / 2) {
      warnings.push(
        `${navigation.name} has navigation for ${this.#beamsWithNavigation} of ${this.#beams} ` +
          'beams; check that both logs use the same clock',
      );
    }
    return warnings;
  }

  /** On the sonar's clock. */
  async *#navigation(options: ReadOptions): AsyncGenerator<Reading, void> {
    const { sonar, navigation, match } = this;
    if (!navigation || match?.grade === 'none') return;
    const aheadS = match
      ? ((await startOf(navigation)) ?? 0) + match.offsetS - ((await startOf(sonar)) ?? 0)
      : 0;
    // Whatever beams the navigation log holds are not wanted, so any range will do.
    for await (const batch of navigation.read({ ...options, rangeM: 1 })) {
      for (const reading of batch)
        if (reading.kind !== 'sonar') yield { ...reading, timeS: reading.timeS - aheadS };
    }
  }
}
