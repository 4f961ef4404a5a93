import { TURN_RAD, wrap } from '../contract/geometry';
import { spotOf, type Place } from '../contract/place';
import type { Alarm, Sample, SampleOf } from '../contract/samples';
import { grown, isWithin, keepOutOf, type Site } from '../contract/site';
type Trouble = Pick<Alarm, 'level' | 'text'> | undefined;

const TOO_CLOSE_M = 0.6;
const BATTERY = { lowShare: 0.25, flatShare: 0.1 } as const;
const MAX_TETHER_TURNS = 2;
/** How long a source must have been missing, so that a flicker raises nothing. */
const MISSING_S = 2;
/** Once raised, an alarm clears only this far back on the safe side of its limit. */
const SLACK = { distanceM: 0.15, turns: 0.5, voltageV: 0.5, share: 0.03 } as const;

/** Watches for what endangers the vehicle. Each cause has one alarm, or none. */
export class Lookout {
  /** Clockwise, since the dive began. */
  tetherTurns = 0;
  #hasLeaked = false;
  #headingRad?: number;
  #battery?: SampleOf<'battery'>;
  #wallS?: number;
  #velocityS?: number;
  #before: Partial<Record<string, Trouble>> = {};

  step(sample: Sample): void {
    if (sample.kind === 'leak') this.#hasLeaked = true;
    else if (sample.kind === 'battery') this.#battery = sample;
    else if (sample.kind === 'velocity') this.#velocityS = sample.timeS;
    else if (sample.kind === 'heading') {
      this.tetherTurns +=
        wrap(sample.headingRad - (this.#headingRad ?? sample.headingRad)) / TURN_RAD;
      this.#headingRad = sample.headingRad;
    }
  }

  check(
    timeS: number,
    place: Place,
    site: Site | undefined,
    lowVoltageV: number,
  ): Record<string, Trouble> {
    if (place.wall) this.#wallS = timeS;
    const isMissing = (lastS?: number): boolean => lastS !== undefined && timeS - lastS > MISSING_S;
    const slack = (cause: string): number => (this.#before[cause] ? 1 : 0);
    const when = (isSo: boolean, level: Alarm['level'], text: string): Trouble =>
      isSo ? { level, text } : undefined;

    const standOffM = place.wall?.standOff.valueM ?? Infinity;
    const here = spotOf(place);
    const hazard = site?.hazards.find((each) => {
      const slackM = slack('keep-out') * SLACK.distanceM;
      const isOff = place.wall && standOffM > each.reachM + each.clearanceM + slackM;
      return here && !isOff && isWithin(here, grown(keepOutOf(each), slackM));
    });
    const turns = Math.abs(this.tetherTurns);

    return (this.#before = {
      leak: when(
        this.#hasLeaked,
        'danger',
        'Leak: there is water in the vehicle. Bring it up now.',
      ),
      battery: this.#batteryTrouble(lowVoltageV, slack('battery')),
      'too close': when(
        standOffM < TOO_CLOSE_M + slack('too close') * SLACK.distanceM,
        'danger',
        'Too close to the wall. Back off.',
      ),
      'keep-out': hazard && {
        level: 'danger',
        text: `Inside the keep-out zone of ${hazard.name}. Fly clear.`,
      },
      'wall lost': when(
        isMissing(this.#wallS),
        'warning',
        "The wall is lost. Face it, within the sonar's range.",
      ),
      'dvl lost': when(
        isMissing(this.#velocityS),
        'warning',
        'The DVL has lost the bottom, so the station is drifting. Take a fix at the next joint.',
      ),
      tether: when(
        turns >= MAX_TETHER_TURNS - slack('tether') * SLACK.turns,
        'warning',
        `The tether is twisted. Turn ${this.tetherTurns > 0 ? 'left' : 'right'} to unwind it.`,
      ),
    });
  }

  #batteryTrouble(lowVoltageV: number, slack: number): Trouble {
    // A vehicle that is powered down its tether may report no voltage at all.
    const { remaining = 1, voltageV = 0 } = this.#battery ?? {};
    if (remaining <= BATTERY.flatShare)
      return { level: 'danger', text: 'The battery is nearly flat. Bring the vehicle up now.' };
    const isSagging = voltageV > 1 && voltageV < lowVoltageV + slack * SLACK.voltageV;
    const isLow = isSagging || remaining <= BATTERY.lowShare + slack * SLACK.share;
    return isLow
      ? { level: 'warning', text: 'The battery is low. Plan to end the dive.' }
      : undefined;
  }
}
