import { every, type Cancel, type Clock } from '../clock';
import { silenceAdvice } from './advice';
import { startJob, type VideoProcess } from './jobs';
import type { Report } from './messages';
import type { CameraSource, VideoPacket } from './packet';

export interface CameraOptions {
  readonly name: string;
  readonly source: CameraSource;
  /** The built `child.ts`. */
  readonly script: string;
  readonly clock: Clock;
  /** The local address at which an RTP stream is awaited. */
  readonly listenAddress?: string;
  readonly onPacket: (packet: VideoPacket) => void;
  /** Says what to do. A fault is over when the next packet comes, and is not repeated till then. */
  readonly onFault: (advice: string) => void;
  /** Also told of a fault that comes while pictures still do. */
  readonly onWarning?: (advice: string) => void;
}

/** Opening includes the wait for a key frame, which some cameras send only every ten seconds. */
const PATIENCE_S = { opening: 15, streaming: 3 } as const;
const CHECK_PERIOD_S = 0.5;
const BACK_OFF_S = { least: 0.25, most: 8 } as const;

interface Running {
  readonly phase: 'opening' | 'streaming';
  readonly child: VideoProcess;
  readonly startS: number;
  readonly cancel: Cancel;
}
type State =
  Running | { readonly phase: 'resting'; readonly cancel: Cancel } | { readonly phase: 'stopped' };

/** One stream, captured in a process of its own so that a crash or a hang costs nothing else. */
export class Camera {
  readonly #options: CameraOptions;
  #state: State = { phase: 'stopped' };
  #backOffS: number = BACK_OFF_S.least;
  /** Counted in checks, so that a stall of this process is not held against the camera. */
  #quietS = 0;
  #advice: string | undefined;

  constructor(options: CameraOptions) {
    this.#options = options;
  }

  get isRunning(): boolean {
    return 'child' in this.#state;
  }

  get pid(): number | undefined {
    return 'child' in this.#state ? this.#state.child.pid : undefined;
  }

  start(): void {
    if (this.#state.phase !== 'stopped') return;
    this.#backOffS = BACK_OFF_S.least;
    this.#advice = undefined;
    this.#launch();
  }

  stop(): void {
    if ('cancel' in this.#state) this.#state.cancel();
    if ('child' in this.#state) void this.#state.child.kill();
    this.#state = { phase: 'stopped' };
  }

  #launch(): void {
    const { script, source, clock, listenAddress = '127.0.0.1' } = this.#options;
    const child = startJob(script, { kind: 'capture', source, listenAddress }, (report) => {
      const state = this.#state;
      if ('child' in state && state.child === child) this.#take(report, state);
    });
    const cancel = every(clock, CHECK_PERIOD_S, () => {
      this.#check();
    });
    this.#quietS = 0;
    this.#state = { phase: 'opening', child, startS: clock.nowS(), cancel };
  }

  #take(report: Report, state: Running): void {
    const { name, clock, onPacket, onWarning } = this.#options;
    this.#quietS = 0;
    if (report.kind === 'failure') this.#restart(report.advice);
    if (report.kind === 'warning') this.#advise(report.advice);
    if (report.kind === 'warning' && state.phase === 'streaming') onWarning?.(report.advice);
    if (report.kind !== 'picture') return;
    if (state.phase === 'opening') this.#state = { ...state, phase: 'streaming' };
    this.#advice = undefined;
    onPacket({ kind: 'video', timeS: clock.nowS(), camera: name, ...report.picture });
  }

  #check(): void {
    this.#quietS += CHECK_PERIOD_S;
    if ('child' in this.#state && this.#quietS >= PATIENCE_S[this.#state.phase]) {
      this.#restart(silenceAdvice(this.#options.source));
    }
  }

  /** The back-off runs from launch to launch: a stream that had lasted is tried again at once. */
  #restart(advice: string): void {
    const { clock } = this.#options;
    const lastedS = 'child' in this.#state ? clock.nowS() - this.#state.startS : 0;
    if (lastedS > BACK_OFF_S.most) this.#backOffS = BACK_OFF_S.least;
    this.stop();
    const cancel = clock.after(Math.max(BACK_OFF_S.least, this.#backOffS - lastedS), () => {
      this.#launch();
    });
    this.#state = { phase: 'resting', cancel };
    this.#backOffS = Math.min(BACK_OFF_S.most, 2 * this.#backOffS);
    this.#advise(advice);
  }

  #advise(advice: string): void {
    if (advice === this.#advice) return;
    this.#advice = advice;
    this.#options.onFault(advice);
  }
}
