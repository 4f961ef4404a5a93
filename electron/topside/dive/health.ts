import { every, type Cancel, type Clock } from '../../../native-bridge/clock';
import type { DeviceHealth, TopsideState } from '../../contract/state';
import type { InspectionFolder } from '../../inspection/folder';
import type { Recorder } from '../../recording/recorder';
import type { Alarms } from '../alarms';
import type { Monitor } from './monitor';
import { RecorderHealth } from './recorder-health';

interface DiveParts {
  readonly recorder: Recorder;
  readonly monitor: Monitor;
  readonly inspection: InspectionFolder;
}

interface DiveHealthOptions {
  readonly clock: Clock;
  readonly alarms: Alarms;
  readonly devices: () => DeviceHealth[];
  readonly onState: (state: Partial<TopsideState>) => void;
}

const CHECK_PERIOD_S = 0.5;
const SAVE_PERIOD_S = 5;

/** A dive's slow round: the health of its devices and its recorder, and the saving of coverage. */
export class DiveHealth {
  readonly #dive: DiveParts;
  readonly #options: DiveHealthOptions;
  readonly #recorderHealth: RecorderHealth;
  readonly #cancels: Cancel[];
  #troubled: readonly DeviceHealth[] = [];
  #isUnsaved = false;

  constructor(dive: DiveParts, options: DiveHealthOptions) {
    this.#dive = dive;
    this.#options = options;
    this.#recorderHealth = new RecorderHealth(dive.recorder);
    this.#cancels = [
      every(options.clock, CHECK_PERIOD_S, this.#check.bind(this)),
      every(options.clock, SAVE_PERIOD_S, () => void this.#saveCoverage()),
    ];
  }

  /** What the disk refused stays in the recorder. What it took and then failed to keep is an alarm. */
  async finish(): Promise<void> {
    const { recorder } = this.#dive;
    for (const cancel of this.#cancels) cancel();
    this.#alarmFor([]);
    this.#showCoverage();
    await Promise.all([recorder.close(), this.#saveCoverage()]);
    const fault = recorder.disk.queuedBytes > 0 ? undefined : recorder.disk.fault;
    this.#options.alarms.set(
      'recorder',
      'danger',
      fault && `The end of ${recorder.path} was not written: ${fault}.`,
    );
  }

  #check(): void {
    const { clock, alarms, onState } = this.#options;
    const devices = this.#options.devices();
    const { state, danger, warning } = this.#recorderHealth.check(clock.nowS());
    this.#alarmFor(devices.filter(({ phase, advice }) => phase === 'silent' || advice));
    alarms.set('recorder', danger ? 'danger' : 'warning', danger ?? warning);
    onState({ devices, recorder: state });
    this.#showCoverage();
  }

  #alarmFor(troubled: readonly DeviceHealth[]): void {
    const { alarms } = this.#options;
    for (const { name } of this.#troubled) {
      if (!troubled.some((device) => device.name === name)) alarms.clear(`link ${name}`);
    }
    for (const { name, phase, advice } of troubled)
      alarms.set(`link ${name}`, phase === 'silent' ? 'danger' : 'warning', `${name}: ${advice}`);
    this.#troubled = troubled;
  }

  #showCoverage(): void {
    const { monitor, inspection } = this.#dive;
    if (!monitor.hasSeenMore) return;
    monitor.hasSeenMore = false;
    this.#isUnsaved = true;
    this.#options.onState({ coverage: inspection.coverage.rows });
  }

  async #saveCoverage(): Promise<void> {
    if (!this.#isUnsaved) return;
    this.#isUnsaved = false;
    try {
      await this.#dive.inspection.saveCoverage();
      this.#options.alarms.clear('coverage');
    } catch (error) {
      this.#isUnsaved = true;
      this.#options.alarms.set(
        'coverage',
        'warning',
        `Coverage was not saved: ${(error as Error).message}.`,
      );
    }
  }
}
