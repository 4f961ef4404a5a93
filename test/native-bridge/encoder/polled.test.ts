import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SteppedClock } from '../../../native-bridge/clock';
import { RoboClawDriver } from '../../../native-bridge/encoder/roboclaw/driver';
import { RoboClawEmulator } from '../../../native-bridge/encoder/roboclaw/emulator';
import { decodeReply } from '../../../native-bridge/encoder/roboclaw/packet';
import { xmodemCrc } from '../../../native-bridge/links/checksum';
import { readCounts, RosArduinoDriver } from '../../../native-bridge/encoder/ros-arduino/driver';
import { RosArduinoEmulator } from '../../../native-bridge/encoder/ros-arduino/emulator';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { hex } from '../../support/bytes';
import { reports, running, serialBench } from '../../support/driver-bench';

describe('published vectors', () => {
  test('the CRC', () => expect(xmodemCrc(Buffer.from('123456789'))).toBe(0x31c3));

  test.each([
    ['8010', '000003E800', '7136', 'crc'],
    ['8011', 'FFFFFFFB03', 'D5EA', 'crc'],
    ['804E', '0001E240FFFE1DC0', '7E78', 'crc'],
    ['8010', '0000000680', '16', 'sum'],
  ])('RoboClaw %s is answered by %s %s', (request, data, ending, check) => {
    const reply = hex(data + ending);
    const decode = (bytes) => decodeReply(hex(request), bytes, data.length / 2, check);
    expect(decode(reply)).toEqual(hex(data));
    expect(decode(reply.subarray(0, -1))).toBe('incomplete');
    expect(decode(reply.with(1, 0x55))).toBe('garbled');
  });

  test('ros_arduino_bridge', () => {
    expect([...readCounts.request]).toEqual([0x65, 0x0d]);
    expect(readCounts.read(hex('31323334202D3536370D0A')).counters).toEqual({
      left: 1234,
      right: -567,
    });
  });
});

describe.each([
  ['RoboClaw', RoboClawDriver, RoboClawEmulator, {}, /^80(15|4e)$/],
  ['an old RoboClaw', RoboClawDriver, RoboClawEmulator, { check: 'sum' }, /^80(15|10|11)$/],
  ['ros_arduino_bridge', RosArduinoDriver, RosArduinoEmulator, {}, /^(62|65)0d$/],
])('%s', (_, Driver, Emulator, options, onlyReads) => {
  /** `deliver` turns each reply into the chunks that arrive. */
  function bench(deliver = (reply) => [reply]) {
    const [clock, heard, requests] = [new SteppedClock(), reports(), new Set()];
    const [near, far] = memoryLinks(clock);
    const wheels = { left: 70_000, right: -300 };
    const tapped = {
      ...near,
      write: (bytes) => [requests.add(Buffer.from(bytes).toString('hex')), near.write(bytes)],
    };
    const link = { ...far, write: (reply) => deliver(reply).forEach(far.write) };
    const device = new Emulator({ link, clock, counts: () => wheels, ...options });
    running(device, new Driver({ link: tapped, clock, ...heard.callbacks }));
    clock.advance(2);
    const turn = (left, right, seconds = 0.06) => {
      wheels.left += left;
      wheels.right += right;
      clock.advance(seconds);
      const { leftCounts, rightCounts } = heard.last('wheels');
      return [leftCounts, rightCounts];
    };
    return { clock, heard, device, requests, turn };
  }

  test('counts from its start, through the wrap and back through zero, and only reads', () => {
    const { turn, requests } = bench();
    expect(turn(-70_000, 300)).toEqual([-70_000, 300]);
    for (let i = 0; i < 5; i++) turn(1e9, -1e9);
    expect(turn(70_000, -300)).toEqual([5e9, -5e9]);
    for (const request of requests) expect(request).toMatch(onlyReads);
  });

  test('does not jump when the controller reboots', () => {
    const { device, turn } = bench();
    turn(500, 500);
    device.reboot();
    expect(turn(20, -20, 2)).toEqual([520, 480]);
  });

  test('gives the same however replies are split', () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 12 }), (size) => {
        const starts = (reply) => [...reply.keys()].filter((i) => i % size === 0);
        const { heard, turn } = bench((reply) =>
          starts(reply).map((i) => reply.subarray(i, i + size)),
        );
        expect([turn(12, -34), heard.damage]).toEqual([[12, -34], 0]);
      }),
      { numRuns: 15 },
    );
  });

  test('recovers from noise with no false reading', () => {
    let noise = [];
    const { heard, turn } = bench((reply) => [...noise, reply]);
    noise = [hex('FF 00 41')];
    turn(0, 0, 1);
    noise = [];
    expect(turn(5, 5, 1)).toEqual([5, 5]);
    expect(heard.damage).toBeGreaterThan(0);
    expect(new Set(heard.readings.map(({ leftCounts }) => leftCounts))).toEqual(new Set([0, 5]));
  });

  test('says once what to check when nothing replies', () => {
    const { clock, heard } = bench(() => []);
    clock.advance(10);
    expect(heard.faults).toEqual([expect.stringMatching(/baud rate/)]);
  });

  test('counts over a serial line through a reboot and an unplug', async () => {
    const wheels = { left: 9000, right: 9000 };
    const { cable, heard, device } = await serialBench(Driver, Emulator, {
      ...options,
      counts: () => wheels,
    });
    const reaches = (count) => expect.poll(() => heard.last('wheels')?.leftCounts).toBe(count);
    await reaches(0);
    wheels.left += 4000;
    await reaches(4000);
    device.reboot();
    wheels.left += 1000;
    await reaches(5000);
    await cable.unplug();
    await expect.poll(() => heard.faults.length).toBeGreaterThan(0);
    wheels.left += 30;
    await cable.plug();
    await reaches(5030);
  });
});
