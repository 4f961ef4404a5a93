import { common, minimal } from 'node-mavlink';
import { every, type Cancel, type Clock } from '../clock';
import type { Link } from '../links/link';
import {
  AUTOPILOT,
  BUTTON_PARAMETERS,
  ButtonFunction,
  HEARTBEAT_PERIOD_S,
  MODE_NUMBERS,
  modeName,
  NEUTRAL,
  type Sticks,
} from './ardusub';
import { EmulatedControls } from './emulated-controls';
import { EMULATED_PARAMETERS } from './emulated-parameters';
import { EmulatedStreams, type VehicleSense } from './emulated-streams';
import { MavlinkDecoder, sender, StreamRequest, type Packet, type Send } from './mavlink';

export interface ArduSubEmulatorOptions {
  readonly link: Link;
  readonly clock: Clock;
  readonly sense: () => VehicleSense;
  /** Where they differ from `EMULATED_PARAMETERS`. */
  readonly parameters?: Readonly<Record<string, number>>;
}

const FLOWN_MODES = (['manual', 'stabilize', 'depth hold', 'surface'] as const).map(
  (name): number => MODE_NUMBERS[name],
);
const ONBOARD_COMPUTER = { system: AUTOPILOT.system, component: 194 };
const TICK_S = 0.08;
/** Of a failsafe's parameter. */
const DISARMS = 2;
const STATION_TIMEOUT_S = 2.5;
const LEAK_REPEAT_S = 20;
const { CUSTOM_MODE_ENABLED, SAFETY_ARMED } = minimal.MavModeFlag;
const { ACCEPTED, FAILED, UNSUPPORTED } = common.MavResult;

/** The vehicle's side of the link: ArduSub with its default failsafes, and its onboard computer. */
export class ArduSubEmulator {
  readonly #options: ArduSubEmulatorOptions;
  readonly #decoder = new MavlinkDecoder();
  readonly #send: Send;
  readonly #sendAsComputer: Send;
  readonly #parameters: Map<string, number>;
  #controls: EmulatedControls;
  #streams?: EmulatedStreams;
  #timers: Cancel[] = [];
  #isArmed = false;
  #frozenDepthM?: number;
  #mode: number = MODE_NUMBERS.manual;
  // When each thing falls due. At infinity, it is not being watched for.
  #pilotDueS = Infinity;
  #stationDueS = Infinity;
  #leakDueS = Infinity;

  constructor(options: ArduSubEmulatorOptions) {
    const write = options.link.write.bind(options.link);
    this.#options = options;
    this.#send = sender(AUTOPILOT, write);
    this.#sendAsComputer = sender(ONBOARD_COMPUTER, write);
    this.#parameters = new Map(Object.entries({ ...EMULATED_PARAMETERS, ...options.parameters }));
    this.#controls = new EmulatedControls(this.#parameters);
  }

  get isArmed(): boolean {
    return this.#isArmed;
  }

  get mode(): string {
    return modeName(this.#mode);
  }

  get lights(): number {
    return this.#controls.lights;
  }

  get tiltRad(): number {
    return this.#controls.tiltRad;
  }

  get gain(): number {
    return this.#controls.gain;
  }

  get parameters(): ReadonlyMap<string, number> {
    return this.#parameters;
  }

  /** What drives the thrusters now, after the pilot gain. */
  get sticks(): Sticks {
    return this.#isArmed ? this.#controls.sticks : NEUTRAL;
  }

  start(): void {
    const { link, clock } = this.#options;
    this.reboot();
    this.#timers = [
      every(clock, HEARTBEAT_PERIOD_S, this.#beat.bind(this)),
      every(clock, TICK_S, this.#tick.bind(this)),
    ];
    link.open({
      onUp: this.#beat.bind(this),
      onBytes: (bytes) => {
        for (const packet of this.#decoder.push(bytes)) this.#obey(packet);
      },
    });
  }

  /** Comes back disarmed, in manual, with its lights off and no telemetry flowing. */
  reboot(): void {
    this.#streams?.stop();
    this.#streams = new EmulatedStreams({
      clock: this.#options.clock,
      send: this.#send,
      sense: () => {
        const sensed = this.#options.sense();
        return { ...sensed, depthM: this.#frozenDepthM ?? sensed.depthM };
      },
      isDepthWell: () => this.#frozenDepthM === undefined,
      namedValues: () => ({
        CamTilt: this.#controls.camTilt,
        Lights1: this.lights,
        PilotGain: this.gain,
      }),
    });
    this.#controls = new EmulatedControls(this.#parameters);
    this.#isArmed = false;
    this.#mode = MODE_NUMBERS.manual;
    this.#pilotDueS = this.#stationDueS = Infinity;
  }

  stop(): void {
    for (const cancel of this.#timers) cancel();
    this.#streams?.stop();
    this.#isArmed = false;
    this.#options.link.close();
  }

  springLeak(): void {
    this.#leakDueS = this.#options.clock.nowS();
  }

  /** ArduSub says so once, leaves any mode that holds a depth, and goes on reporting the last. */
  failDepthSensor(): void {
    this.#frozenDepthM = this.#options.sense().depthM;
    this.#say(common.MavSeverity.CRITICAL, 'Depth sensor error!');
    if (needsDepth(this.#mode)) this.#mode = MODE_NUMBERS.manual;
  }

  /** As another ground station, or a failsafe, would. */
  changeMode(mode: keyof typeof MODE_NUMBERS): void {
    this.#mode = MODE_NUMBERS[mode];
  }

  #obey({ system, component, message }: Packet): void {
    const nowS = this.#options.clock.nowS();
    const isPilot = system === this.#parameters.get('SYSID_MYGCS');
    if (message instanceof minimal.Heartbeat) {
      if (isPilot) this.#stationDueS = nowS + STATION_TIMEOUT_S;
    } else if (message instanceof common.ManualControl) {
      if (!isPilot || message.target !== AUTOPILOT.system) return;
      this.#stationDueS = nowS + STATION_TIMEOUT_S;
      this.#pilotDueS = nowS + this.#pilotTimeoutS;
      const pressed = this.#controls.take(message);
      if (pressed.includes(ButtonFunction.arm)) this.#arm();
      if (pressed.includes(ButtonFunction.disarm)) this.#isArmed = false;
    } else if (message instanceof common.CommandLong && isForAutopilot(message)) {
      const answer = { command: message.command, result: this.#run(message) };
      this.#send(common.CommandAck, {
        ...answer,
        targetSystem: system,
        targetComponent: component,
      });
    } else if (message instanceof StreamRequest && isForAutopilot(message)) {
      this.#streams?.request(message);
    } else if (message instanceof common.ParamRequestRead && isForAutopilot(message)) {
      this.#sendParameter(message.paramId);
    } else if (message instanceof common.ParamSet && this.#parameters.has(message.paramId)) {
      this.#parameters.set(message.paramId, message.paramValue);
      this.#sendParameter(message.paramId);
    }
  }

  get #pilotTimeoutS(): number {
    return this.#parameters.get('FS_PILOT_INPUT')
      ? (this.#parameters.get('FS_PILOT_TIMEOUT') ?? 0)
      : Infinity;
  }

  #run({ command, _param1, _param2 }: common.CommandLong): common.MavResult {
    if (command === common.MavCmd.COMPONENT_ARM_DISARM) {
      if (_param1 === 1) return this.#arm();
      this.#isArmed = false;
      return ACCEPTED;
    }
    if (command !== common.MavCmd.DO_SET_MODE) return UNSUPPORTED;
    if (!FLOWN_MODES.includes(_param2)) return FAILED;
    if (needsDepth(_param2) && this.#frozenDepthM !== undefined) {
      this.#say(common.MavSeverity.WARNING, 'Depth sensor error.');
      return FAILED;
    }
    this.#mode = _param2;
    return ACCEPTED;
  }

  #arm(): common.MavResult {
    if (this.#isArmed) return ACCEPTED;
    if (!BUTTON_PARAMETERS.some((name) => this.#parameters.get(name) === ButtonFunction.disarm)) {
      this.#say(common.MavSeverity.CRITICAL, 'Arm: no button is set to disarm');
      return FAILED;
    }
    this.#isArmed = true;
    this.#pilotDueS = this.#options.clock.nowS() + this.#pilotTimeoutS;
    return ACCEPTED;
  }

  #sendParameter(paramId: string): void {
    const paramValue = this.#parameters.get(paramId);
    if (paramValue === undefined) return;
    this.#send(common.ParamValue, {
      paramId,
      paramValue,
      paramType: common.MavParamType.INT16,
      paramCount: this.#parameters.size,
      paramIndex: [...this.#parameters.keys()].indexOf(paramId),
    });
  }

  #tick(): void {
    const nowS = this.#options.clock.nowS();
    const { CRITICAL, WARNING } = common.MavSeverity;
    this.#controls.advance(TICK_S);
    if (nowS >= this.#stationDueS) {
      this.#stationDueS = Infinity;
      const text = `MYGCS: ${this.#parameters.get('SYSID_MYGCS') ?? 0}, heartbeat lost`;
      if (this.#isArmed) this.#failSafe('FS_GCS_ENABLE', WARNING, text);
    }
    if (nowS >= this.#pilotDueS) {
      this.#pilotDueS = Infinity;
      this.#controls.centre();
      this.#failSafe('FS_PILOT_INPUT', CRITICAL, 'Lost manual control');
    }
    if (nowS >= this.#leakDueS) {
      this.#leakDueS = nowS + LEAK_REPEAT_S;
      this.#say(CRITICAL, 'Leak Detected');
    }
  }

  #failSafe(parameter: string, severity: common.MavSeverity, text: string): void {
    const action = this.#parameters.get(parameter);
    if (action) this.#say(severity, text);
    if (action === DISARMS) this.#isArmed = false;
  }

  #say(severity: common.MavSeverity, text: string): void {
    this.#send(common.StatusText, { severity, text });
  }

  #beat(): void {
    const { ACTIVE, STANDBY } = minimal.MavState;
    this.#send(minimal.Heartbeat, {
      type: minimal.MavType.SUBMARINE,
      autopilot: minimal.MavAutopilot.ARDUPILOTMEGA,
      baseMode: CUSTOM_MODE_ENABLED | (this.#isArmed ? SAFETY_ARMED : CUSTOM_MODE_ENABLED),
      customMode: this.#mode,
      systemStatus: this.#isArmed ? ACTIVE : STANDBY,
      mavlinkVersion: 3,
    });
    this.#sendAsComputer(minimal.Heartbeat, {
      type: minimal.MavType.ONBOARD_CONTROLLER,
      autopilot: minimal.MavAutopilot.INVALID,
      baseMode: SAFETY_ARMED,
      systemStatus: ACTIVE,
      mavlinkVersion: 3,
    });
  }
}

function needsDepth(mode: number): boolean {
  return mode === MODE_NUMBERS['depth hold'] || mode === MODE_NUMBERS.surface;
}

function isForAutopilot({ targetSystem }: { targetSystem: number }): boolean {
  return targetSystem === AUTOPILOT.system || targetSystem === 0;
}
