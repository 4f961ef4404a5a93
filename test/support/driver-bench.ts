import { onTestFinished } from 'vitest';
import { systemClock } from '../../native-bridge/clock';
import { SerialLink } from '../../native-bridge/links/serial';
import { serialCable } from './pseudo-terminal';

/** Everything that a driver reports, and the callbacks that collect it. */
export function reports() {
  const heard = {
    readings: [],
    faults: [],
    damage: 0,
    messages: 0,
    of: (kind) => heard.readings.filter((reading) => reading.kind === kind),
    last: (kind) => heard.readings.findLast((reading) => reading.kind === kind),
    callbacks: {
      onReading: (reading) => heard.readings.push(reading),
      onFault: (advice) => heard.faults.push(advice),
      onDamage: () => (heard.damage += 1),
      onMessage: () => (heard.messages += 1),
    },
  };
  return heard;
}

/** Starts these, and stops them when the test ends. */
export function running(...ends) {
  for (const end of ends) end.start();
  onTestFinished(() => ends.forEach((end) => end.stop()));
}

/** A driver and its emulator, running at either end of a real serial cable. */
export async function serialBench(Driver, Emulator, emulatorOptions) {
  const cable = await serialCable();
  const heard = reports();
  const end = (path) => ({ link: new SerialLink(path, 115200), clock: systemClock });
  const device = new Emulator({ ...end(cable.device), ...emulatorOptions });
  const driver = new Driver({ ...end(cable.host), ...heard.callbacks });
  running(device, driver);
  return { cable, heard, device, driver };
}
