import type { Alarm, Sample, SampleOf } from '../contract/samples';
import type { Site } from '../contract/site';
import { TURN_RAD, wrap } from '../geometry/plane';
import { MIRRORED_SONAR, TOO_CLOSE_M } from './needs';
import { hazardAt } from './senses/room';
import type { Situation } from './situation';
import { VehicleMessages } from './vehicle-messages';

type Trouble = Pick<Alarm, 'level' | 'text'> | undefined;

const BATTERY = { lowShare: 0.25, flatShare: 0.1 } as const;
const MAX_TETHER_TURNS = 2;
/** How long a source must have been missing, so that a flicker raises nothing. */
const MISSING_S = 2;
const MODE_ALARM_S = 15;
/** Once raised, an alarm clears only this far back on the safe side of its limit. */
const SLACK = { distanceM: 0.15, turns: 0.5, voltageV: 0.5, share: 0.03 } as const;

/** Watches for what endangers the vehicle. Each cause has one alarm, or none. */
export class SafetyAlarms {
  /** Clockwise, since the dive began. */
  tetherTurns = 0;
  readonly #messages = new VehicleMessages();
  #hasLeaked = false;
  #headingRad?: number;
  #battery?: SampleOf<'battery'>;
  #wallS?: number;
  #velocityS?: number;
  #faceS?: number;
  #before: Partial<Record<string, Trouble>> = {};

  step(sample: Sample): void {
    this.#messages.step(sample);
    if (sample.kind === 'leak') this.#hasLeaked = true;
    else if (sample.kind === 'battery') this.#battery = sample;
    else if (sample.kind === 'velocity') this.#velocityS = sample.timeS;
    else if (sample.kind === 'heading') {
      this.tetherTurns +=
        wrap(sample.headingRad - (this.#headingRad ?? sample.headingRad)) / TURN_RAD;
      this.#headingRad = sample.headingRad;
    }
  }

  check(situation: Situation, site: Site | undefined, lowVoltageV: number): Alarm[] {
    const { timeS, place } = situation;
    if (place.wall) this.#wallS = timeS;
    if (place.camera?.status === 'tracking') this.#faceS = timeS;
    const isMissing = (lastS?: number): boolean => lastS !== undefined && timeS - lastS > MISSING_S;
    const slack = (cause: string): number => (this.#before[cause] ? 1 : 0);
    const standOffM = place.wall?.standOff.valueM ?? Infinity;
    const hazard = hazardAt(site, place, slack('keep-out') * SLACK.distanceM);
    const turns = Math.abs(this.tetherTurns);

    this.#before = {
      ...doubts(situation),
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
        isMissing(this.#faceS ?? -Infinity)
          ? 'The DVL has lost the bottom, so the station is drifting. Take a fix at the next joint.'
          : 'The DVL has lost the bottom. The station now rests on the camera alone.',
      ),
      'face lost': when(
        isMissing(this.#faceS) && place.wall !== undefined && place.rightMps === undefined,
        'warning',
        'The camera cannot make out the face, so nothing holds the vehicle along it. Steer along it by hand.',
      ),
      tether: when(
        turns >= MAX_TETHER_TURNS - slack('tether') * SLACK.turns,
        'warning',
        `The tether is twisted. Turn ${this.tetherTurns > 0 ? 'left' : 'right'} to unwind it.`,
      ),
    };
    return [
      ...Object.entries(this.#before).flatMap(([cause, trouble]) =>
        trouble ? { cause, ...trouble } : [],
      ),
      ...this.#messages.alarmsAt(timeS),
    ];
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

function when(isSo: boolean, level: Alarm['level'], text: string): Trouble {
  return isSo ? { level, text } : undefined;
}

/** About what goes on talking, but cannot be believed. */
function doubts(situation: Situation): Record<string, Trouble> {
  const { timeS, failedSensors, disputeM, mode } = situation;
  return {
    'vehicle sensors': when(
      failedSensors.length > 0,
      'danger',
      `The vehicle's ${failedSensors.join(' and ')} ${failedSensors.length > 1 ? 'have' : 'has'} failed. Bring it up by hand.`,
    ),
    'depth contradicted': when(
      situation.isDepthContradicted,
      'danger',
      'The depth sensor and the DVL disagree, so the depth may be wrong. Check how the DVL is mounted.',
    ),
    'sonar mirrored': when(
      situation.sonar === 'mirrored',
      'danger',
      `Wall hold is not safe: ${MIRRORED_SONAR}.`,
    ),
    'position disputed': when(
      disputeM !== undefined,
      'warning',
      `The position fixes are ${(disputeM ?? 0).toFixed(0)} m from the reckoned station, and are not being used. Take a fix at a joint.`,
    ),
    'vehicle mode': when(
      timeS - situation.unaskedModeS < MODE_ALARM_S,
      'warning',
      `The vehicle changed its own mode, and is now in ${mode}.`,
    ),
  };
}
