import type { Cancel } from '../clock';
import type { Driver, DriverContext } from '../driver';
import { afterBreak } from '../links/after-break';
import { readingsOf, type DvlDecoder, type DvlReport, type OnDamage } from './report';

/** Commands, each with its line ending. They go by the clock, since prompts vary by model. */
export interface Script {
  /** Whether it breaks in on the measuring, so that what comes meanwhile is not to be trusted. */
  readonly interrupts: boolean;
  readonly commands: readonly string[];
}

export interface DvlProtocol {
  createDecoder(onDamage: OnDamage): DvlDecoder;
  readonly onUp?: Script;
  readonly whenSilent: Script;
  readonly silenceS: number;
}

type State = 'down' | 'greeting' | 'interrupting' | 'listening';

/** Time for a command to be echoed and answered at 9600 baud. */
const COMMAND_S = 0.3;
/** Time for an instrument to wake and print its banner. */
const WAKING_S = 1;

/** What all DVLs share: greet it, listen, and prompt it again whenever it falls silent. */
export class DvlDriver implements Driver {
  readonly #context: DriverContext;
  readonly #protocol: DvlProtocol;
  readonly #decoder: DvlDecoder;
  #state: State = 'down';
  #cancelWait?: Cancel;
  #advised?: { readonly advice: string; readonly timeS: number };

  constructor(context: DriverContext, protocol: DvlProtocol) {
    this.#context = context;
    this.#protocol = protocol;
    this.#decoder = protocol.createDecoder(() => {
      if (this.#state !== 'interrupting') context.onDamage?.();
    });
  }

  start(): void {
    const { onUp } = this.#protocol;
    this.#context.link.open({
      onUp: () => {
        if (onUp) this.#run(onUp);
        else this.#listen();
      },
      onBytes: (bytes) => {
        for (const report of this.#decoder.push(bytes)) this.#take(report);
      },
      onFault: (advice) => {
        this.#enter('down');
        this.#context.onFault?.(advice);
      },
    });
  }

  /** The instrument is left measuring, as other programs may be listening to it. */
  stop(): void {
    this.#enter('down');
    this.#context.link.close();
  }

  #take(report: DvlReport): void {
    const { clock, onMessage, onReading } = this.#context;
    if (this.#state === 'listening') this.#listen();
    onMessage?.();
    if (this.#state === 'interrupting') return;
    if (report.advice) this.#advise(report.advice);
    for (const reading of readingsOf(report, clock.nowS())) onReading(reading);
  }

  /** A lasting fault is repeated now and then, and not with every report. */
  #advise(advice: string): void {
    const timeS = this.#context.clock.nowS();
    const last = this.#advised;
    if (last?.advice === advice && timeS - last.timeS < this.#protocol.silenceS) return;
    this.#advised = { advice, timeS };
    this.#context.onWarning?.(advice);
  }

  #listen(): void {
    this.#enter('listening');
    this.#cancelWait = this.#context.clock.after(this.#protocol.silenceS, () => {
      this.#run(this.#protocol.whenSilent);
    });
  }

  #run({ interrupts, commands }: Script): void {
    const { link, clock } = this.#context;
    const send = (index: number): void => {
      if (index === commands.length) {
        this.#listen();
        return;
      }
      link.write(new TextEncoder().encode(commands[index]));
      this.#cancelWait = clock.after(interrupts && index === 0 ? WAKING_S : COMMAND_S, () => {
        send(index + 1);
      });
    };
    this.#enter(interrupts ? 'interrupting' : 'greeting');
    if (interrupts) this.#cancelWait = afterBreak(link, clock, send.bind(undefined, 0));
    else send(0);
  }

  #enter(state: State): void {
    this.#cancelWait?.();
    this.#state = state;
  }
}
