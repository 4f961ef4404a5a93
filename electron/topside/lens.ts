import { readFile, writeFile } from 'node:fs/promises';
import { isDeepStrictEqual } from 'node:util';
import { every, type Cancel } from '../../native-bridge/clock';
import type { VideoPacket } from '../../native-bridge/video/packet';
import { BoardCollector, partsSeen } from '../calibration/board-pictures';
import type { LensFit } from '../certificates/lens';
import type { Board, Calibration, LensSession } from '../contract/calibration';
import type { LensForm } from '../contract/certificate';
import type { Lens } from '../contract/lens';
import { makeScratch, type Scratch } from '../files/scratch';
import { lensAmong, readCameraFile } from '../logs/network/camera-file';
import { LiveTracker } from '../workers/live';
import type { DiveService } from './dive/service';
import { JobSlot } from './job-slot';
import type { Handlers } from './requests';
import type { Services } from './services';

const LOOK_EVERY_S = 0.1;
/** Some seconds of video. */
const MAX_WAITING = 300;
/** A live picture is kept once the board has moved by this share of its width. */
const LEAST_MOVE_SHARE = 0.03;

/** Calibrates a camera from its live picture, and reads lenses from files. */
export class LensService {
  readonly #services: Services;
  readonly #dives: DiveService;
  readonly #fit = new JobSlot<Calibration>((fit) => {
    this.#show({ fit });
  });
  /** Those made since the console started, for their certificates. */
  readonly #fits: (LensFit & { readonly lens: Lens })[] = [];
  #certificate?: Scratch;
  #collector?: BoardCollector;
  #stopWatching?: Cancel;

  constructor(services: Services, dives: DiveService) {
    this.#services = services;
    this.#dives = dives;
  }

  readonly handlers: Handlers<'lens'> = {
    'lens.start': async ({ camera, board }, client) => {
      this.#dives.checkControl(client);
      if (!this.#services.publisher.live.video.cameras.includes(camera))
        throw new Error(`${camera} gives no picture. Connect it first.`);
      await this.#fit.cancel();
      this.#start(camera, board);
    },
    'lens.fit': () => {
      const pictures = this.#collector?.pictures;
      if (!pictures) throw new Error('The board has not been seen yet.');
      this.#fit.start(async (control) => {
        const fit = await this.#services.pool.run('fitLens', pictures, control);
        this.#fits.push({ ...fit, board: pictures.board, fittedAt: new Date().toISOString() });
        return fit;
      });
    },
    'lens.cancelFit': () => this.#fit.cancel(),
    'lens.stop': () => this.close(),
    'lens.certify': async ({ camera, form }, client) =>
      client.offer(await this.#certify(camera, form), 'lens-certificate.pdf'),
    'lens.import': async ({ upload, camera }, client) => {
      const { path, name } = client.uploads.get(upload);
      try {
        return lensAmong(readCameraFile(await readFile(path)), camera);
      } catch (cause) {
        throw new Error(`${name}: ${(cause as Error).message}`, { cause });
      } finally {
        await client.uploads.discard(upload);
      }
    },
  };

  async close(): Promise<void> {
    this.#stopWatching?.();
    this.#collector = undefined;
    this.#services.publisher.set({ lensSession: null });
    await this.#fit.cancel();
    await this.#certificate?.remove();
  }

  /** Gives the path of the certificate. */
  async #certify(camera: string, form: LensForm): Promise<string> {
    const { publisher, pool } = this.#services;
    const lens = publisher.state.profiles[0].devices.find(({ name }) => name === camera)?.lens;
    if (!lens) throw new Error(`${camera} has no lens. Calibrate it, or import one, first.`);
    const fit = this.#fits.findLast((each) =>
      isDeepStrictEqual(each.lens.intrinsics, lens.intrinsics),
    );
    const pdf = await pool.run('lensCertificate', { camera, lens, fit, form });
    await this.#certificate?.remove();
    const { path } = (this.#certificate = await makeScratch());
    await writeFile(path, pdf);
    return path;
  }

  #start(camera: string, board: Board): void {
    const { publisher, pool, alarms, clock } = this.#services;
    this.#stopWatching?.();
    const collector = (this.#collector = new BoardCollector(board, LEAST_MOVE_SHARE));
    const progress = (): Pick<LensSession, 'pictures' | 'partsSeen' | 'isTilted'> => ({
      pictures: collector.pictures?.corners.length ?? 0,
      partsSeen: partsSeen(collector.pictures),
      isTilted: collector.isTilted,
    });
    publisher.set({ lensSession: { camera, board, ...progress(), fit: { phase: 'idle' } } });

    const tracker = new LiveTracker({
      pool,
      tracker: 'board',
      options: board,
      maxWaiting: MAX_WAITING,
      onOutput: (latest) => {
        if (collector.add(latest) === 'other size') this.#start(camera, board);
        else this.#show({ latest, ...progress() });
      },
      onHealth: (fault) => {
        alarms.set('board', 'warning', fault);
      },
    });
    let had: VideoPacket | undefined;
    const stopLooking = every(clock, LOOK_EVERY_S, () => {
      // The search is heavy, and a session that was forgotten must not run on through a dive.
      if (this.#dives.current?.control.situation.vehicle === 'armed') return;
      for (const packet of publisher.live.video.of(camera, had)) tracker.push((had = packet));
    });
    this.#stopWatching = () => {
      stopLooking();
      tracker.close();
    };
  }

  #show(changes: Partial<LensSession>): void {
    const { publisher } = this.#services;
    const session = publisher.state.lensSession;
    if (session) publisher.set({ lensSession: { ...session, ...changes } });
  }
}
