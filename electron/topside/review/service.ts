import { findRecording, listRecordings } from '../../inspection/library';
import { RECORDING_FORMAT } from '../../logs/binary/forebay-recording';
import { Log } from '../../logs/log';
import { inTurn } from '../../workers/in-turn';
import type { Client } from '../client';
import type { Handlers } from '../requests';
import type { Services } from '../services';
import { LogReplay, pairLogs } from './log-replay';
import { RecordingReplay } from './recording-replay';
import type { Replay } from './replay';

/** Plays logs and recordings. It knows nothing of the dive, and so can command no device. */
export class ReviewService {
  readonly #services: Services;
  readonly #inTurn = inTurn();
  #replay?: Replay;

  constructor(services: Services) {
    this.#services = services;
  }

  readonly handlers: Handlers<'review'> = {
    'review.list': () => listRecordings(this.#services.home),
    'review.openRecording': async (id) => {
      const path = await findRecording(this.#services.home, id);
      await this.#switchTo(
        await RecordingReplay.open(this.#services, {
          path,
          name: id.file,
          inspection: id.inspection,
        }),
      );
    },
    'review.openUploads': ({ uploads, rangeM }, client) =>
      this.#openUploads(client, uploads, rangeM),
    'review.close': () => this.close(),
    'review.play': (changes) => {
      this.#replay?.set(changes);
    },
    'review.restartLog': ({ lookRad }) => {
      if (!(this.#replay instanceof LogReplay)) throw new Error('No log is open.');
      this.#replay.start(lookRad);
    },
    'review.seek': ({ timeS }) => {
      this.#recording.seek(timeS);
    },
    'review.rerun': (settings) => {
      this.#recording.rerun(settings);
    },
    'review.cancel': ({ job }) => this.#recording.jobs[job].cancel(),
    'review.export': ({ run }, client) => this.#recording.export(run, client),
  };

  close(): Promise<void> {
    return this.#switchTo(undefined);
  }

  get #recording(): RecordingReplay {
    if (this.#replay instanceof RecordingReplay) return this.#replay;
    throw new Error('No recording is open.');
  }

  async #openUploads(
    { uploads }: Client,
    ids: number[],
    rangeM?: number,
  ): Promise<'playing' | 'needs range'> {
    const files = ids.map((id) => uploads.get(id));
    const logs = pairLogs(await Promise.all(files.map(({ path, name }) => Log.open(path, name))));
    const { path, name, format } = logs.sonar;
    if (rangeM === undefined && format.lacks.includes('range')) return 'needs range';

    const replay =
      format.id === RECORDING_FORMAT && !logs.navigation
        ? await RecordingReplay.open(this.#services, { path, name }, files)
        : new LogReplay(this.#services, logs, files, rangeM);
    for (const id of ids) uploads.release(id);
    await this.#switchTo(replay);
    return 'playing';
  }

  #switchTo(replay: Replay | undefined): Promise<void> {
    const { publisher } = this.#services;
    return this.#inTurn(async () => {
      const previous = this.#replay;
      this.#replay = undefined;
      await previous?.stop();
      publisher.replay.wipe();
      publisher.set({ replay: { kind: 'none' }, playback: null });
      this.#replay = replay;
      replay?.start();
    });
  }
}
