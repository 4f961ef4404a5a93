import { every, type Cancel, type Clock } from '../../../native-bridge/clock';
import type { ArduSubDriver } from '../../../native-bridge/vehicle/driver';
import type { Check, CheckId } from '../../contract/checks';
import type { PilotMode } from '../../contract/piloting';
import type { Profile } from '../../contract/profile';
import type { Sample } from '../../contract/samples';
import { parameterChecks } from '../../piloting/checks/parameter-checks';
import { trialChecks } from '../../piloting/checks/trial-checks';
import { Trials } from '../../piloting/checks/trials';
import type { Situation } from '../../piloting/situation';
import type { AlarmScope } from '../alarms';

export interface VehicleChecksOptions {
  readonly clock: Clock;
  readonly alarms: AlarmScope;
  readonly profile: Profile;
  readonly vehicle: () => ArduSubDriver | undefined;
  readonly situation: () => Situation;
  readonly mode: () => PilotMode;
  readonly onChange: (checks: readonly Check[]) => void;
}

const PERIOD_S = 0.5;
/** These have alarms of their own. */
const ALARMED_ELSEWHERE: readonly CheckId[] = ['pilot', 'sensors', 'sonar'];

/** Makes the checks before a first dive, for as long as one set of devices is connected. */
export class VehicleChecks {
  all: readonly Check[] = [];
  readonly #options: VehicleChecksOptions;
  readonly #trials = new Trials();
  readonly #cancel: Cancel;

  constructor(options: VehicleChecksOptions) {
    this.#options = options;
    this.#cancel = every(options.clock, PERIOD_S, this.#review.bind(this));
  }

  step(sample: Sample): void {
    if (sample.kind === 'sticks') this.#trials.setMode(this.#options.mode());
    this.#trials.step(sample);
  }

  /** Resolves once the vehicle has confirmed every change. */
  async remedy(id: CheckId): Promise<void> {
    const changes = this.all.find((check) => check.id === id)?.changes;
    const driver = this.#options.vehicle();
    if (!changes || !driver) throw new Error('There is no parameter to change for that check.');
    for (const { name, value } of changes) {
      const refusal = await new Promise<string | undefined>((resolve) => {
        driver.setParameter(name, value, resolve);
      });
      if (refusal !== undefined) throw new Error(refusal);
    }
  }

  stop(): void {
    this.#cancel();
    this.#show([]);
  }

  #review(): void {
    const { vehicle, situation, profile } = this.#options;
    const driver = vehicle();
    if (driver)
      this.#show([
        ...parameterChecks(driver.parameters),
        ...trialChecks(this.#trials, situation(), profile),
      ]);
  }

  #show(checks: readonly Check[]): void {
    if (JSON.stringify(checks) === JSON.stringify(this.all)) return;
    this.all = checks;
    this.#options.onChange(checks);
    const titles = checks
      .filter(({ id, result }) => result === 'failed' && !ALARMED_ELSEWHERE.includes(id))
      .map(({ title }) => title);
    const text = `The vehicle needs attention: ${titles.join('; ')}. See Set-up › Checks.`;
    this.#options.alarms.set('checks', 'warning', titles.length > 0 ? text : undefined);
  }
}
