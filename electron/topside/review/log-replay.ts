import type { Sample } from '../../contract/samples';
import { matchNavigation } from '../../footage/clocks/match-navigation';
import { DiveLogs } from '../../logs/dive-logs';
import type { Log } from '../../logs/log';
import { DeadReckoning } from '../../navigation/dead-reckoning';
import type { Services } from '../services';
import type { Upload } from '../uploads';
import type { ReplayBatch } from './player';
import { Replay, REPLAY_ALARM } from './replay';

/** Finds which of one or two logs is the sonar's, and which the navigation. */
export function pairLogs(logs: readonly Log[]): DiveLogs {
  const sonars = logs.filter(({ format }) => format.holds === 'sonar');
  if (sonars.length > 1) throw new Error('Both files are sonar logs. Open one at a time.');
  const sonar = sonars.at(0) ?? logs[0];
  return new DiveLogs(
    sonar,
    logs.find((log) => log !== sonar),
  );
}

/** A sonar log, played through the wall tracker. It removes its files when it stops. */
export class LogReplay extends Replay {
  readonly #closing = new AbortController();

  constructor(
    services: Services,
    private readonly logs: DiveLogs,
    files: readonly Upload[],
    private readonly rangeM?: number,
  ) {
    super(services, files);
  }

  /** From the beginning, whether or not it is already playing. */
  start(lookRad = 0): void {
    const { name, format } = this.logs.sonar;
    this.services.publisher.set({ replay: { kind: 'log', name, format: format.title, lookRad } });
    this.set({ isPaused: false });
    this.play(this.#batches(lookRad));
  }

  override stop(): Promise<void> {
    this.#closing.abort();
    return super.stop();
  }

  async *#batches(lookRad: number): AsyncGenerator<ReplayBatch, void> {
    const {
      logs,
      services: { pool },
      rangeM,
    } = this;
    await matchNavigation(logs, pool, { lookRad, rangeM }, { signal: this.#closing.signal });
    const tracker = pool.open('wall', { lookRad });
    const reckoning = new DeadReckoning();
    try {
      for await (const readings of logs.read({ rangeM })) {
        const estimates = await tracker.push(readings);
        let beams = 0;
        const samples = readings.flatMap((reading): Sample[] => [
          ...reckoning.place(reading),
          ...(reading.kind === 'sonar' ? [{ kind: 'wall' as const, ...estimates[beams++] }] : []),
        ]);
        this.#warn();
        yield { samples, progress: logs.sonar.progress };
      }
      this.#warn();
    } finally {
      tracker.close();
    }
  }

  #warn(): void {
    const warnings = this.logs.warnings();
    const text = warnings.length > 0 ? `${warnings.join('. ')}.` : undefined;
    this.services.alarms.set(REPLAY_ALARM, 'warning', text);
  }
}
