import { ArgonautEmulator } from '../../native-bridge/dvl/argonaut/emulator';
import { Pd0Emulator, Pd6Emulator } from '../../native-bridge/dvl/teledyne/emulator';
import {
  WaterLinkedJsonEmulator,
  WaterLinkedSerialEmulator,
} from '../../native-bridge/dvl/water-linked/emulator';
import { PhidgetEmulator } from '../../native-bridge/encoder/phidget/emulator';
import { RoboClawEmulator } from '../../native-bridge/encoder/roboclaw/emulator';
import { RosArduinoEmulator } from '../../native-bridge/encoder/ros-arduino/emulator';
import { NmeaEmulator } from '../../native-bridge/nmea/emulator';
import { Ping360Emulator } from '../../native-bridge/sonar/ping/emulator';
import { SeaNetEmulator } from '../../native-bridge/sonar/seanet/emulator';
import { ArduSubEmulator } from '../../native-bridge/vehicle/emulator';
import { MOTION } from './dvls';

const SENSED = {
  rollRad: 0,
  pitchRad: 0,
  headingRad: 1,
  yawRateRadps: 0,
  depthM: 2,
  voltageV: 16,
  currentA: 1,
  remaining: 1,
  latitudeRad: 0.7,
  longitudeRad: 0.1,
};

/** For each model of device, its emulator on a link, in a world that never changes. */
export const EMULATORS = Object.fromEntries(
  Object.entries({
    seanet: SeaNetEmulator,
    ping360: Ping360Emulator,
    'waterlinked-json': WaterLinkedJsonEmulator,
    'waterlinked-serial': WaterLinkedSerialEmulator,
    argonaut: ArgonautEmulator,
    pd6: Pd6Emulator,
    pd0: Pd0Emulator,
    ardusub: ArduSubEmulator,
    nmea: NmeaEmulator,
    roboclaw: RoboClawEmulator,
    'arduino-bridge': RosArduinoEmulator,
    phidgets: PhidgetEmulator,
  }).map(([model, Emulator]) => [
    model,
    ({ link, clock }) =>
      new Emulator({
        link,
        clock,
        echo: ({ binCount }) => new Uint8Array(binCount).fill(9),
        motion: () => MOTION,
        sense: () => SENSED,
        counts: () => ({ left: Math.round(clock.nowS()), right: 0 }),
      }),
  ]),
);
