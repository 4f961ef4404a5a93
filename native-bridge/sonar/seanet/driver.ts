import type { Cancel } from '../../clock';
import { FRESH_WATER_SOUND_SPEED_MPS } from '../../readings';
import type { ScanSettings, SonarContext, SonarDriver } from '../scan-settings';
import type { Alive } from './alive';
import { SeaNetDecoder } from './decoder';
import { encodeHeadCommand, parametersFor } from './head-command';
import { beamOf, type HeadData } from './head-data';
import { encodePacket, MessageId } from './packet';

type State =
  | { readonly name: 'listening' }
  | { readonly name: 'configuring' }
  | { readonly name: 'scanning'; replies: number; readonly cancelTimeout: Cancel };

/** Ample for two lines at 100 m, and short enough that a lost packet costs little. */
const REPLY_TIMEOUT_S = 0.6;
/** One lone reply may be a lost packet. This many running is a head that sends only one. */
const LONE_REPLIES_TO_BELIEVE = 3;

/** Scans with a Tritech head, and sets it up again whenever it reboots or falls silent. */
export class SeaNetDriver implements SonarDriver {
  readonly #options: SonarContext;
  readonly #soundSpeedMps: number;
  readonly #decoder = new SeaNetDecoder(() => this.#options.onDamage?.());
  #state: State = { name: 'listening' };
  #scan: ScanSettings;
  #mustConfigure = true;
  #loneReplies = 0;

  constructor(options: SonarContext) {
    this.#options = options;
    this.#scan = options.scan;
    this.#soundSpeedMps = options.soundSpeedMps ?? FRESH_WATER_SOUND_SPEED_MPS;
  }

  start(): void {
    this.#options.link.open({
      onBytes: (bytes) => {
        for (const message of this.#decoder.push(bytes)) {
          this.#options.onMessage?.();
          if (message.kind === 'alive') this.#onAlive(message.alive);
          else this.#onLine(message.line);
        }
      },
      onFault: this.#options.onFault,
    });
  }

  /** Takes effect once the replies now due are in: the line may be half duplex. */
  configure(scan: ScanSettings): void {
    this.#scan = scan;
    this.#mustConfigure = true;
  }

  stop(): void {
    this.#enter({ name: 'listening' });
    this.#options.link.close();
  }

  #onAlive({ isCentred, hasParameters }: Alive): void {
    if (!isCentred) {
      this.#enter({ name: 'listening' });
    } else if (!hasParameters || this.#state.name === 'listening') {
      this.#sendParameters();
      this.#enter({ name: 'configuring' });
    } else if (this.#state.name === 'configuring') {
      this.#request();
    }
  }

  #onLine(line: HeadData): void {
    const timeS = this.#options.clock.nowS();
    this.#options.onReading({ kind: 'sonar', timeS, ...beamOf(line, this.#soundSpeedMps) });
    this.#mustConfigure ||= line.motorLostSync;
    if (this.#state.name !== 'scanning') return;

    this.#state.replies += 1;
    if (this.#state.replies === 2) this.#loneReplies = 0;
    if (this.#state.replies === 2 || this.#loneReplies >= LONE_REPLIES_TO_BELIEVE) this.#request();
  }

  #onTimeout(): void {
    if (this.#state.name === 'scanning' && this.#state.replies > 0) {
      this.#loneReplies += 1;
      this.#request();
    } else {
      this.#loneReplies = 0;
      this.#enter({ name: 'listening' });
    }
  }

  #request(): void {
    if (this.#mustConfigure) this.#sendParameters();
    // The payload is a time of day, which heads accept as zero.
    this.#options.link.write(encodePacket('host', MessageId.sendData, new Uint8Array(4)));
    const cancelTimeout = this.#options.clock.after(REPLY_TIMEOUT_S, this.#onTimeout.bind(this));
    this.#enter({ name: 'scanning', replies: 0, cancelTimeout });
  }

  #sendParameters(): void {
    const command = encodeHeadCommand(parametersFor(this.#scan, this.#soundSpeedMps));
    this.#options.link.write(encodePacket('host', MessageId.headCommand, command));
    this.#mustConfigure = false;
  }

  #enter(state: State): void {
    if (this.#state.name === 'scanning') this.#state.cancelTimeout();
    this.#state = state;
  }
}
