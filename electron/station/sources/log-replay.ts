import type { Sample } from '../../contract/samples';
import { DiveLogs } from '../../logs/dive-logs';
import { Log } from '../../logs/log';
import { DeadReckoning } from '../../navigation/dead-reckoning';
import type { Upload } from '../uploads';
import { Player, type Reel } from './player';
import type { Services, Source } from './source';

const CAUSE = 'log';

/** Finds which of one or two files is the sonar log, and which the navigation. */
export async function openLogs(files: readonly Upload[]): Promise<DiveLogs> {
  const logs = await Promise.all(files.map(({ path, name }) => Log.open(path, name)));
  const sonars = logs.filter(({ format }) => format.holds === 'sonar');
  if (sonars.length > 1) throw new Error('Both files are sonar logs. Open one at a time.');
  const sonar = sonars.at(0) ?? logs[0];
  return new DiveLogs(
    sonar,
    logs.find((log) => log !== sonar),
  );
}

/** A sonar log, played through the wall tracker. It removes its files when it stops. */
export class LogReplay implements Source {
  player: Player;
  readonly #services: Services;
  readonly #logs: DiveLogs;
  readonly #files: readonly Upload[];
  readonly #rangeM?: number;
  #playing = Promise.resolve();

  constructor(services: Services, logs: DiveLogs, files: readonly Upload[], rangeM?: number) {
    this.#services = services;
    this.#logs = logs;
    this.#files = files;
    this.#rangeM = rangeM;
    this.player = new Player(services);
  }

  /** From the beginning, whether or not it is already playing. */
  start(lookRad = 0): void {
    const { board, alarms } = this.#services;
    const { name, format } = this.#logs.sonar;
    this.player.stop();
    board.wipe();
    alarms.clear(CAUSE);
    board.set({ source: { kind: 'log', name, format: format.title, lookRad } });

    const player = (this.player = new Player(this.#services, this.player.speed));
    this.#playing = this.#playing
      .then(() => player.play(this.#reels(lookRad)))
      .catch((error: unknown) => {
        alarms.raise({ cause: CAUSE, level: 'danger', text: (error as Error).message });
      });
  }

  async stop(): Promise<void> {
    this.player.stop();
    await this.#playing;
    this.#services.alarms.clear(CAUSE);
    await Promise.all(this.#files.map((file) => file.remove()));
  }

  async *#reels(lookRad: number): AsyncGenerator<Reel, void> {
    const tracker = this.#services.pool.open('wall', { lookRad });
    const reckoning = new DeadReckoning();
    try {
      for await (const readings of this.#logs.read({ rangeM: this.#rangeM })) {
        const estimates = await tracker.push(readings);
        let beams = 0;
        const samples = readings.flatMap((reading): Sample[] => [
          ...reckoning.place(reading),
          ...(reading.kind === 'sonar' ? [{ kind: 'wall' as const, ...estimates[beams++] }] : []),
        ]);
        this.#warn();
        yield { samples, progress: this.#logs.sonar.progress };
      }
      this.#warn();
    } finally {
      tracker.close();
    }
  }

  #warn(): void {
    const { alarms } = this.#services;
    const warnings = this.#logs.warnings();
    if (warnings.length === 0) alarms.clear(CAUSE);
    else alarms.raise({ cause: CAUSE, level: 'warning', text: `${warnings.join('. ')}.` });
  }
}
