import { common, minimal } from 'node-mavlink';
import { every, type Cancel } from '../clock';
import type { Driver, DriverContext } from '../driver';
import type { Reading } from '../readings';
import {
  AUTOPILOT,
  axesOf,
  camTiltAt,
  GROUND_STATION,
  HEARTBEAT_PERIOD_S,
  Stream,
  type Done,
  type PilotMode,
  type Sticks,
} from './ardusub';
import { Buttons } from './buttons';
import { armingOrder, CommandSlot, modeOrder, type Order } from './command';
import { MavlinkDecoder, sender, StreamRequest, type Packet, type Send } from './mavlink';
import { ParameterReader } from './parameter-reader';
import { PILOT_PARAMETERS, tiltRangeOf, type Parameters } from './parameters';
import { Telemetry } from './telemetry';

const STREAMS = [
  { id: Stream.attitude, rateHz: 20, carries: common.Attitude },
  { id: Stream.position, rateHz: 10, carries: common.GlobalPositionInt },
  { id: Stream.status, rateHz: 2, carries: common.SysStatus },
];
/** A stream this quiet was never started, or another ground station has turned it off. */
const STREAM_SILENCE_S = 1.5;
/** Datagrams may overtake one another, but not by this much. */
const REBOOT_STEP_MS = 1000;
const ASKING_PERIOD_S = 0.2;
const NOT_CONNECTED = 'The vehicle is not connected.';

/** A ground station for ArduSub. It moves, arms, presses and sets nothing unless it is told to. */
export class ArduSubDriver implements Driver {
  readonly #context: DriverContext;
  readonly #decoder = new MavlinkDecoder(() => this.#context.onDamage?.());
  readonly #telemetry = new Telemetry();
  readonly #send: Send;
  readonly #arming: CommandSlot;
  readonly #mode: CommandSlot;
  readonly #buttons: Buttons;
  readonly #parameters: ParameterReader;
  readonly #streamHeardS = new Map<number, number>();
  #uptimeMs = 0;
  #cancelAsking?: Cancel;
  /** Present while the driver runs. */
  #cancelHeartbeat?: Cancel;

  constructor(context: DriverContext) {
    const { link, clock } = (this.#context = context);
    this.#send = sender(GROUND_STATION, link.write.bind(link));
    this.#arming = new CommandSlot(clock, this.#sendOrder.bind(this));
    this.#mode = new CommandSlot(clock, this.#sendOrder.bind(this));
    this.#parameters = new ParameterReader(clock);
    this.#buttons = new Buttons(clock, this.#parameters.values, (name) =>
      this.#telemetry.value(name),
    );
  }

  /** Undefined until they have been read. */
  get parameters(): Parameters | undefined {
    return this.#parameters.isRead ? this.#parameters.values : undefined;
  }

  start(): void {
    const { link, clock, onFault } = this.#context;
    this.#cancelHeartbeat = every(clock, HEARTBEAT_PERIOD_S, this.#beat.bind(this));
    this.#cancelAsking = every(clock, ASKING_PERIOD_S, this.#askForParameters.bind(this));
    link.open({
      onUp: () => {
        this.#startOver('The link to the vehicle was broken.');
        this.#beat();
      },
      onBytes: (bytes) => {
        for (const packet of this.#decoder.push(bytes)) this.#onPacket(packet);
      },
      onFault,
    });
  }

  stop(): void {
    this.#cancelHeartbeat?.();
    this.#cancelHeartbeat = undefined;
    this.#cancelAsking?.();
    this.#context.link.close();
    this.#parameters.forget(NOT_CONNECTED);
    this.#arming.settle(NOT_CONNECTED);
    this.#mode.settle(NOT_CONNECTED);
    this.#buttons.reset(NOT_CONNECTED);
  }

  /** The vehicle goes on obeying the last sticks for seconds, so neutral too must be sent. */
  sendSticks(sticks: Sticks): void {
    if (!this.#cancelHeartbeat) return;
    const target = this.#target.targetSystem;
    this.#send(common.ManualControl, {
      target,
      ...axesOf(sticks),
      buttons: this.#buttons.nextMask(),
    });
  }

  arm(done: Done): void {
    if (this.#isConnected) this.#arming.give(armingOrder(true), done);
    else done(NOT_CONNECTED);
  }

  /** Is tried even on a vehicle that has not been heard, which may still be listening. */
  disarm(done: Done): void {
    if (this.#cancelHeartbeat) this.#arming.give(armingOrder(false), done);
    else done(NOT_CONNECTED);
  }

  setMode(mode: PilotMode, done: Done): void {
    if (this.#isConnected) this.#mode.give(modeOrder(mode), done);
    else done(NOT_CONNECTED);
  }

  /** The press is carried by the `sendSticks` calls that follow. */
  stepLights(step: 1 | -1, done: Done): void {
    if (this.#isConnected) this.#buttons.stepLights(step, done);
    else done(NOT_CONNECTED);
  }

  /** Up, down, or to the centre. The press is carried by the `sendSticks` calls that follow. */
  stepTilt(step: 1 | -1 | 0, done: Done): void {
    const range = this.#telemetry.tiltRange;
    if (!this.#isConnected) done(NOT_CONNECTED);
    else if (range) this.#buttons.stepTilt(step, camTiltAt(0, range), done);
    else done('ArduSub has not reported a camera mount, so the camera cannot be tilted.');
  }

  setParameter(paramId: string, paramValue: number, done: Done): void {
    if (!this.#isConnected) {
      done(NOT_CONNECTED);
      return;
    }
    this.#parameters.awaitChange(paramId, paramValue, done);
    const paramType = common.MavParamType.REAL32;
    this.#send(common.ParamSet, { ...this.#target, paramId, paramValue, paramType });
  }

  get #isConnected(): boolean {
    return this.#cancelHeartbeat !== undefined && this.#telemetry.system !== undefined;
  }

  get #target(): { targetSystem: number; targetComponent: number } {
    const targetSystem = this.#telemetry.system ?? AUTOPILOT.system;
    return { targetSystem, targetComponent: AUTOPILOT.component };
  }

  #onPacket(packet: Packet): void {
    const isFirstContact = this.#telemetry.system === undefined;
    if (!this.#cancelHeartbeat || !this.#telemetry.accepts(packet)) return;
    const { link, clock, onMessage, onReading } = this.#context;
    const { message } = packet;
    const timeS = clock.nowS();
    onMessage?.();
    // Or a boat that sends to the same port would be given the sticks, and the order to disarm.
    if (this.#isConnected) link.keepSender?.();

    const stream = STREAMS.find(({ carries }) => message instanceof carries);
    if (stream) this.#streamHeardS.set(stream.id, timeS);
    if (message instanceof common.Attitude) this.#onUptime(message.timeBootMs);
    if (message instanceof minimal.Heartbeat && isFirstContact) this.#setUp('all streams');

    const readings = this.#telemetry.read(packet, timeS);
    for (const reading of readings) onReading(reading);
    this.#confirm(packet, readings);
  }

  #confirm({ message }: Packet, readings: readonly Reading[]): void {
    if (message instanceof common.ParamValue) this.#onParameter(message);
    if (message instanceof common.NamedValueFloat)
      this.#buttons.onValue(message.name, message.value);
    for (const slot of [this.#arming, this.#mode]) {
      if (message instanceof common.CommandAck && isForUs(message)) slot.onAck(message);
      for (const reading of readings) {
        if (reading.kind === 'message' && reading.severity !== 'info') slot.onWarning(reading.text);
        if (reading.kind === 'vehicle' && message instanceof minimal.Heartbeat) {
          slot.onHeartbeat(reading);
        }
      }
    }
  }

  #onParameter({ paramId, paramValue }: common.ParamValue): void {
    this.#parameters.take(paramId, paramValue);
    this.#applyParameters();
    if (PILOT_PARAMETERS.includes(paramId) && paramValue !== GROUND_STATION.system) {
      this.#context.onWarning?.(
        `The vehicle obeys only the sticks of system ${paramValue}. ` +
          `Set its ${paramId} to ${GROUND_STATION.system}.`,
      );
    }
  }

  #applyParameters(): void {
    this.#telemetry.lightsName = this.#buttons.lightsName;
    this.#telemetry.tiltRange = tiltRangeOf(this.#parameters.values);
  }

  #askForParameters(): void {
    if (!this.#isConnected) return;
    for (const paramId of this.#parameters.takeDue())
      this.#send(common.ParamRequestRead, { ...this.#target, paramId, paramIndex: -1 });
  }

  #onUptime(uptimeMs: number): void {
    const hasRebooted = uptimeMs < this.#uptimeMs - REBOOT_STEP_MS;
    this.#uptimeMs = uptimeMs;
    if (hasRebooted) this.#startOver('The vehicle restarted.');
  }

  #startOver(cause: string): void {
    this.#parameters.forget(cause);
    this.#applyParameters();
    this.#telemetry.forgetValues();
    this.#buttons.reset(cause);
    for (const slot of [this.#arming, this.#mode]) slot.interrupt(cause);
    this.#setUp('all streams');
  }

  #beat(): void {
    this.#send(minimal.Heartbeat, {
      type: minimal.MavType.GCS,
      autopilot: minimal.MavAutopilot.INVALID,
      baseMode: minimal.MavModeFlag.SAFETY_ARMED | minimal.MavModeFlag.MANUAL_INPUT_ENABLED,
      systemStatus: minimal.MavState.ACTIVE,
      mavlinkVersion: 3,
    });
    this.#setUp('silent streams');
  }

  #setUp(which: 'all streams' | 'silent streams'): void {
    if (!this.#isConnected) return;
    const nowS = this.#context.clock.nowS();
    for (const { id, rateHz } of STREAMS) {
      const silenceS = nowS - (this.#streamHeardS.get(id) ?? -Infinity);
      if (which === 'silent streams' && silenceS < STREAM_SILENCE_S) continue;
      const request = { reqStreamId: id, reqMessageRate: rateHz, startStop: 1 };
      this.#send(StreamRequest, { ...this.#target, ...request });
    }
  }

  #sendOrder({ command, parameters: [_param1, _param2] }: Order, confirmation: number): void {
    this.#send(common.CommandLong, { ...this.#target, command, confirmation, _param1, _param2 });
  }
}

/** Older firmware does not say whom it is answering. */
function isForUs({ targetSystem, targetComponent }: common.CommandAck): boolean {
  if (targetSystem === 0) return true;
  return targetSystem === GROUND_STATION.system && targetComponent === GROUND_STATION.component;
}
