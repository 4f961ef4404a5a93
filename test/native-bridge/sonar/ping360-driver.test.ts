import { describe, expect, test } from 'vitest';
import { degrees, radians, TURN_RAD, wrap } from '../../../native-bridge/angles';
import { SteppedClock } from '../../../native-bridge/clock';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { Ping360Driver } from '../../../native-bridge/sonar/ping/driver';
import { Ping360Emulator } from '../../../native-bridge/sonar/ping/emulator';
import { encodeMention, encodePacket, MessageId } from '../../../native-bridge/sonar/ping/packet';
import { encodeTransducer, transducerFor } from '../../../native-bridge/sonar/ping/transducer';
import { DEFAULT_SCAN } from '../../../native-bridge/sonar/scan-settings';
import { hex } from '../../support/bytes';

const MOTOR_OFF = hex('4252 0000 570B 0000 F600');

describe('the encoder', () => {
  const at = (rangeM) => transducerFor({ ...DEFAULT_SCAN, rangeM }, 200, 1500, 1200);

  test('writes the known messages', () => {
    expect(encodeMention(MessageId.generalRequest, 5)).toEqual(
      hex('4252 0200 0600 0000 0500 A100'),
    );
    expect(encodePacket(MessageId.motorOff)).toEqual(MOTOR_OFF);
    expect(encodeTransducer(at(10))).toEqual(
      hex('4252 0E00 290A 0000 0101 C800 3500 BC01 EE02 B004 0100 3604'),
    );
  });

  test("samples as the maker's program does", () => {
    expect(at(2)).toMatchObject({ sampleTicks: 88, pulseUs: 11, sampleCount: 1200 });
    expect(at(50)).toMatchObject({ sampleTicks: 2222, pulseUs: 267, sampleCount: 1200 });
    expect(at(1)).toMatchObject({ sampleTicks: 80, sampleCount: 666 });
  });
});

describe('the driver', () => {
  function bench(rewire = () => {}) {
    const clock = new SteppedClock();
    const [hostEnd, headEnd] = memoryLinks(clock);
    rewire(hostEnd, headEnd, clock);
    const [beams, faults] = [[], []];
    const echo = ({ binCount, gain }) => new Uint8Array(binCount).fill(100 * gain);
    const head = new Ping360Emulator({ link: headEnd, clock, echo });
    const driver = new Ping360Driver({
      link: hostEnd,
      clock,
      scan: DEFAULT_SCAN,
      onReading: (beam) => beams.push(beam),
      onWarning: (advice) => faults.push(advice),
    });
    head.start();
    driver.start();
    const listen = (seconds) => {
      clock.advance(seconds);
      return beams.splice(0);
    };
    return { driver, hostEnd, headEnd, faults, listen };
  }
  const offsetsDeg = (beams, centreRad = 0) =>
    beams.map(({ bearingRad }) => degrees(wrap(bearingRad - centreRad)));

  test('changes range, gain, step and sector while scanning, even across the stern', () => {
    const { driver, listen } = bench();
    expect(Math.max(...offsetsDeg(listen(6)))).toBeCloseTo(45, 6);
    const centreRad = radians(171);
    driver.configure({
      rangeM: 30,
      gain: 1,
      stepRad: radians(3.6),
      sectorRad: radians(36),
      centreRad,
    });
    listen(2);
    const beams = listen(4);
    const offsets = offsetsDeg(beams, centreRad);
    expect(Math.min(...offsets)).toBeCloseTo(-18, 6);
    expect(Math.max(...offsets)).toBeCloseTo(18, 6);
    expect(Math.abs(offsets[1] - offsets[0])).toBeCloseTo(3.6, 6);
    expect(beams[0].rangeM).toBeCloseTo(30, 1);
    expect(beams[0].bins[0]).toBe(100);
  });

  test('goes round and round for a full turn', () => {
    const { driver, listen } = bench();
    driver.configure({ ...DEFAULT_SCAN, sectorRad: TURN_RAD });
    const beams = listen(20);
    expect(beams.length).toBeGreaterThan(200);
    for (const [i, beam] of beams.slice(1).entries()) {
      expect(wrap(beam.bearingRad - beams[i].bearingRad)).toBeCloseTo(radians(1.8), 9);
    }
  });

  test('loses under a second to a reply that is cut short', () => {
    const { headEnd, listen } = bench();
    listen(3);
    const { write } = headEnd;
    headEnd.write = (bytes) => {
      write(bytes.subarray(0, 50));
      headEnd.write = write;
    };
    expect(listen(1).length).toBeGreaterThan(5);
  });

  /** A serial line on which the head's replies arrive only when `carries` says so. */
  function serial(baudRate, carries) {
    const rates = [];
    const { listen } = bench((hostEnd, headEnd, clock) => {
      const { write } = headEnd;
      Object.assign(hostEnd, { baudRate, setBaudRate: (rate) => rates.push(rate) });
      headEnd.write = (bytes) => carries(rates.at(-1), bytes, clock.nowS()) && write(bytes);
    });
    listen(20);
    return { rates, beams: listen(5) };
  }
  const everyFifth =
    (count = 0) =>
    () =>
      ++count % 5 === 0;
  const [isUnlucky, isBeam] = [everyFifth(), (bytes) => bytes.length > 100];

  test.each([
    ['carries anything', 2e6, () => true],
    ['carries no more than 500 kbaud', 460800, (rate) => rate < 5e5],
    ['carries only the safe rate', 115200, (rate) => rate === 115200],
    [
      'spoils one beam in five at 2 Mbaud',
      921600,
      (rate, bytes) => rate < 2e6 || !isBeam(bytes) || !isUnlucky(),
    ],
    ['spoils every beam at 2 Mbaud', 921600, (rate, bytes) => rate < 2e6 || !isBeam(bytes)],
    ['has a head that is switched on late', 2e6, (rate, bytes, nowS) => nowS > 1.5],
    ['has a head that is off for two seconds', 2e6, (rate, bytes, nowS) => nowS < 5 || nowS > 7],
  ])('on a line that %s, settles at %i baud', (_, settled, carries) => {
    const { rates, beams } = serial(2e6, carries);
    expect(rates.at(-1)).toBe(settled);
    expect(beams.length).toBeGreaterThan(80);
  });

  test('never goes faster than the rate that it was given', () => {
    expect(new Set(serial(115200, () => false).rates)).toEqual(new Set([115200]));
  });

  test('names a device that is not a Ping360, and does not scan with it', () => {
    const { headEnd, faults, listen } = bench();
    const { write } = headEnd;
    headEnd.write = (bytes) => write(bytes[4] === 4 ? encodePacket(4, [1, 1, 3, 29, 0, 0]) : bytes);
    expect(listen(5)).toEqual([]);
    expect(faults[0]).toContain('not a Ping360');
  });

  test('turns the motor off when stopped, and sends no more', () => {
    const { driver, hostEnd, listen } = bench();
    listen(3);
    const sent = [];
    hostEnd.write = (bytes) => sent.push(bytes);
    driver.stop();
    listen(10);
    expect(sent).toEqual([MOTOR_OFF]);
  });
});
