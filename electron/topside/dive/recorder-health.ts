import { statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { RecorderState } from '../../contract/state';
import type { Recorder } from '../../recording/recorder';

const STALLED_AFTER_S = 2;
const LOW_SPACE_S = 15 * 60;
/** The rate of writing is taken over about this long. */
const RATE_SPAN_S = 30;

/** Judges a recorder by the bytes that really reach its file. */
export class RecorderHealth {
  readonly #recorder: Recorder;
  readonly #history: { timeS: number; bytes: number }[] = [];
  #grewS = 0;
  #freeBytes?: number;
  #isAsking = false;

  constructor(recorder: Recorder) {
    this.#recorder = recorder;
  }

  check(timeS: number): { state: RecorderState; danger?: string; warning?: string } {
    const { path, disk, lostSamples } = this.#recorder;
    const { writtenBytes, fault } = disk;
    if (writtenBytes > (this.#history.at(-1)?.bytes ?? 0)) this.#grewS = timeS;
    this.#history.push({ timeS, bytes: writtenBytes });
    if (timeS - this.#history[0].timeS > RATE_SPAN_S) this.#history.shift();
    this.#askForSpace();

    const [first] = this.#history;
    const bytesPerS = (writtenBytes - first.bytes) / (timeS - first.timeS);
    const freeS =
      this.#freeBytes !== undefined && bytesPerS > 0 ? this.#freeBytes / bytesPerS : null;
    const isStalled = disk.queuedBytes > 0 && timeS - this.#grewS > STALLED_AFTER_S;
    const trouble = fault ?? (isStalled ? 'the disk is not keeping up' : undefined);
    const state = { path, writtenBytes, freeS, isWriting: trouble === undefined };

    const loss = lostSamples > 0 ? `${lostSamples} samples have been lost` : undefined;
    if (trouble !== undefined) {
      const danger = `Nothing is being recorded: ${trouble}. Make room in ${dirname(path)}, or end the dive and save it in another folder; ${loss ?? 'the dive is held in memory until then'}.`;
      return { state, danger };
    }
    if (freeS !== null && freeS < LOW_SPACE_S) {
      return {
        state,
        warning: `The disk has room for ${Math.floor(freeS / 60)} more minutes of recording.`,
      };
    }
    return { state, warning: loss && `Recording has resumed, but ${loss}.` };
  }

  #askForSpace(): void {
    if (this.#isAsking) return;
    this.#isAsking = true;
    void statfs(dirname(this.#recorder.path))
      .then(
        ({ bavail, bsize }) => bavail * bsize,
        () => undefined,
      )
      .then((freeBytes) => {
        this.#freeBytes = freeBytes;
        this.#isAsking = false;
      });
  }
}
