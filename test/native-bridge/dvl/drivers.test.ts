import { describe, expect, test } from 'vitest';
import { SteppedClock } from '../../../native-bridge/clock';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { DVLS, MOTION, speeds } from '../../support/dvls';

function bench({ Driver, Emulator }, options = {}) {
  const clock = new SteppedClock();
  const [hostEnd, deviceEnd] = memoryLinks(clock);
  const [readings, faults] = [[], []];
  const rig = {
    motion: MOTION,
    damaged: 0,
    faults,
    hostEnd,
    deviceEnd,
    emulator: new Emulator({ link: deviceEnd, clock, motion: () => rig.motion }),
    driver: new Driver({
      link: hostEnd,
      clock,
      onReading: (reading) => readings.push(reading),
      onDamage: () => rig.damaged++,
      onWarning: (advice) => faults.push(advice),
      ...options,
    }),
    listen(seconds, kind = 'velocity') {
      clock.advance(seconds);
      return readings.splice(0).filter((reading) => reading.kind === kind);
    },
  };
  rig.emulator.start();
  rig.driver.start();
  return rig;
}
const dvl = (id) => DVLS.find((other) => other.id === id);

describe.each(DVLS)('$id', (device) => {
  test('reports a steady motion at a steady pace, and a heading if it has a compass', () => {
    const rig = bench(device);
    rig.listen(4);
    const velocities = rig.listen(20);
    expect(velocities.at(-1)).toMatchObject(speeds(0.5, -0.2, 0.1));
    const gaps = velocities.slice(1).map(({ timeS }, i) => timeS - velocities[i].timeS);
    expect(Math.max(...gaps)).toBeCloseTo(Math.min(...gaps), 6);
    const heading = rig.listen(1, 'heading').at(-1)?.headingRad;
    expect(heading).toEqual(device.hasCompass ? expect.closeTo(-1, 3) : undefined);
    expect([rig.damaged, rig.faults]).toEqual([0, []]);
  });

  test('yields no velocity while lock is lost', () => {
    const rig = bench(device);
    rig.listen(4.05);
    rig.motion = undefined;
    expect(rig.listen(20)).toEqual([]);
    rig.motion = MOTION;
    expect(rig.listen(1)).not.toEqual([]);
  });

  test('sends nothing once stopped', () => {
    const rig = bench(device);
    rig.listen(0.1);
    rig.driver.stop();
    const sent = [];
    rig.hostEnd.write = (bytes) => sent.push(bytes);
    rig.listen(30);
    expect(sent).toEqual([]);
  });
});

test.each([
  ['pd0', '==='],
  ['pd6', '==='],
  ['argonaut', '+++'],
  ['water-linked-serial', 'wcp,0\n'],
])('%s is started again after %j has stopped it', (id, command) => {
  const rig = bench(dvl(id));
  rig.listen(4.05);
  rig.hostEnd.write(Buffer.from(command));
  expect(rig.listen(2)).toEqual([]);
  expect(rig.listen(12)).not.toEqual([]);
});

test('a Water Linked DVL is told the speed of sound', () => {
  const rig = bench(dvl('water-linked-json'), { soundSpeedMps: 1450 });
  const sent = [];
  rig.hostEnd.write = (bytes) => sent.push(JSON.parse(String(Buffer.from(bytes))));
  rig.listen(1);
  expect(sent[0]).toEqual({ command: 'set_config', parameters: { speed_of_sound: 1450 } });
});

test('a leak is told once, and not with every report', () => {
  const rig = bench(dvl('pd6'));
  rig.deviceEnd.write(Buffer.from(':HM,G,L,0C8E,0B2E\r\n'.repeat(5)));
  rig.listen(1);
  expect(rig.faults).toEqual([expect.stringContaining('water inside')]);
});
