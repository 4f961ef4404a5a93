import { expect, test } from 'vitest';
import { every, SteppedClock } from '../../native-bridge/clock';
import { Pd6Driver } from '../../native-bridge/dvl/teledyne/driver';
import { RoboClawDriver } from '../../native-bridge/encoder/roboclaw/driver';
import { LinkHealth } from '../../native-bridge/link-health';
import { memoryLinks } from '../../native-bridge/links/memory';
import { Supervisor } from '../../native-bridge/supervisor';
import { ArduSubDriver } from '../../native-bridge/vehicle/driver';
import { ArduSubEmulator } from '../../native-bridge/vehicle/emulator';
import { running } from '../support/driver-bench';

function supervised(Driver) {
  const clock = new SteppedClock();
  const [near, far] = memoryLinks(clock);
  const rig = { clock, far, health: new LinkHealth(clock, true) };
  const link = { ...near, open: (listener) => near.open((rig.listener = listener)) };
  running(
    new Supervisor({
      clock,
      health: rig.health,
      patienceS: 7,
      createLink: () => link,
      createDriver: (context) => new Driver(context),
      onReading() {},
      onBytes() {},
    }),
  );
  return rig;
}

test("a DVL's leak is shown while it goes on reporting, until it is dry", () => {
  const { clock, far, health } = supervised(Pd6Driver);
  let sensor = 'L';
  every(clock, 0.2, () => far.write(Buffer.from(`:HM,G,${sensor},0C8E\r\n:BS,+1,+2,+3,A\r\n`)));
  for (let second = 0; second < 30; second++) {
    clock.advance(1);
    expect([health.phase, health.advice]).toEqual(['up', expect.stringContaining('water inside')]);
  }
  sensor = 'G';
  clock.advance(13);
  expect(health.advice).toBe('');
});

test('a vehicle that drops the sticks says so for as long as it does', () => {
  const { clock, far, health } = supervised(ArduSubDriver);
  const angles = { rollRad: 0, pitchRad: 0, headingRad: 0, yawRateRadps: 0 };
  const sense = () => ({ ...angles, depthM: 1, voltageV: 15, currentA: 1, remaining: 1 });
  running(new ArduSubEmulator({ link: far, clock, sense, parameters: { SYSID_MYGCS: 254 } }));
  clock.advance(30);
  expect([health.phase, health.advice]).toEqual(['up', expect.stringContaining('SYSID_MYGCS')]);
});

test('an unplugged port is not blamed on the device', () => {
  const { clock, health, listener } = supervised(RoboClawDriver);
  clock.advance(0.1);
  listener.onFault('It was unplugged.');
  clock.advance(5);
  expect(health.advice).toBe('It was unplugged.');
});
