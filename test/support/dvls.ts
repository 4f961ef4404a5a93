import { expect } from 'vitest';
import { ArgonautDriver } from '../../native-bridge/dvl/argonaut/driver';
import { ArgonautEmulator } from '../../native-bridge/dvl/argonaut/emulator';
import { Pd0Driver, Pd6Driver } from '../../native-bridge/dvl/teledyne/driver';
import { Pd0Emulator, Pd6Emulator } from '../../native-bridge/dvl/teledyne/emulator';
import {
  WaterLinkedJsonDriver,
  WaterLinkedSerialDriver,
} from '../../native-bridge/dvl/water-linked/driver';
import {
  WaterLinkedJsonEmulator,
  WaterLinkedSerialEmulator,
} from '../../native-bridge/dvl/water-linked/emulator';

/** Each by the id of its log format. */
export const DVLS = [
  { id: 'argonaut', Driver: ArgonautDriver, Emulator: ArgonautEmulator, hasCompass: true },
  { id: 'water-linked-json', Driver: WaterLinkedJsonDriver, Emulator: WaterLinkedJsonEmulator },
  {
    id: 'water-linked-serial',
    Driver: WaterLinkedSerialDriver,
    Emulator: WaterLinkedSerialEmulator,
  },
  { id: 'pd6', Driver: Pd6Driver, Emulator: Pd6Emulator, hasCompass: true },
  { id: 'pd0', Driver: Pd0Driver, Emulator: Pd0Emulator, hasCompass: true },
];

export const MOTION = { surgeMps: 0.5, swayMps: -0.2, heaveMps: 0.1, headingRad: -1, altitudeM: 3 };

export const speeds = (surge, sway, heave, digits = 6) => ({
  surgeMps: expect.closeTo(surge, digits),
  swayMps: expect.closeTo(sway, digits),
  heaveMps: heave === undefined ? undefined : expect.closeTo(heave, digits),
});
