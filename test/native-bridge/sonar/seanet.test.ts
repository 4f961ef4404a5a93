import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { degrees, radians } from '../../../native-bridge/angles';
import { SteppedClock, systemClock } from '../../../native-bridge/clock';
import { memoryLinks } from '../../../native-bridge/links/memory';
import { SerialLink } from '../../../native-bridge/links/serial';
import { DEFAULT_SCAN } from '../../../native-bridge/sonar/scan-settings';
import { SeaNetDecoder } from '../../../native-bridge/sonar/seanet/decoder';
import { SeaNetDriver } from '../../../native-bridge/sonar/seanet/driver';
import { SeaNetEmulator } from '../../../native-bridge/sonar/seanet/emulator';
import {
  decodeHeadCommand,
  encodeHeadCommand,
  parametersFor,
} from '../../../native-bridge/sonar/seanet/head-command';
import { beamOf } from '../../../native-bridge/sonar/seanet/head-data';
import { decodePacket, encodePacket, MessageId } from '../../../native-bridge/sonar/seanet/packet';
import { hex, joined, splits } from '../../support/bytes';
import { serialCable } from '../../support/pseudo-terminal';

// Packets as public drivers print them.
const ALIVE = hex('40 30303130 1000 02FF 0B 04 80 02 80 AA100000 800C 5D 0A');
const REBOOT = hex('40 30303038 0800 FF02 03 10 80 02 0A');
const SEND_DATA = hex('40 30303043 0C00 FF02 07 19 80 02 CA64B003 0A');
const HEAD_COMMAND = hex(`40 30303443 4C00 FF02 47 13 80 02 1D 8323 02 99999902 66666605 A3703D06
  703D0A09 2800 3C00 0100 FF18 51 08 5454 5A00 7D00 19 10 8D00 5A00 E803 9703 4006 01 00 0000
  5051 0908 5454 0000 5A00 7D00 00000000 0A`);
const ONE_TO_45 = Uint8Array.from({ length: 45 }, (_, i) => i + 1);
const HEAD_DATA = joined(
  hex(`40 30303534 5400 02FF 00 02 80 02 4C00 02 10 05 85A3 3C00 66666605 6B 7D00 32 2C 0000 6B00
    4006 C012 10 800A 2D00`),
  ONE_TO_45,
  hex('0A'),
);

const decodeAll = (chunks) => {
  const decoder = new SeaNetDecoder();
  return [...chunks.flatMap((chunk) => decoder.push(chunk)), ...decoder.finish()];
};

describe('the codec', () => {
  test('decodes a published heartbeat', () => {
    expect(decodeAll([ALIVE])[0].alive).toEqual({
      headTimeMs: 4266,
      position: 3200,
      isCentred: false,
      hasParameters: false,
    });
  });

  test('scales a published line by its sampling interval, and not by its label', () => {
    const beam = beamOf(decodeAll([HEAD_DATA])[0].line, 1500);
    expect(degrees(beam.bearingRad)).toBeCloseTo(-28.8, 9);
    expect(beam.rangeM).toBeCloseTo(45 * 0.05136, 9);
    expect(beam.bins).toEqual(ONE_TO_45);
  });

  test('encodes the published requests', () => {
    expect(encodePacket('host', MessageId.reboot)).toEqual(REBOOT);
    expect(encodePacket('host', MessageId.sendData, hex('CA64B003'))).toEqual(SEND_DATA);
  });

  test('reads a published head command', () => {
    expect(decodeHeadCommand(decodePacket(HEAD_COMMAND).payload)).toEqual({
      control: 0x2383,
      rangeScale: 60,
      leftLimit: 1,
      rightLimit: 6399,
      gain: 84,
      step: 16,
      sampleTicks: 141,
      binCount: 90,
    });
  });

  test('writes a MiniKing head command byte for byte', () => {
    const scan = { rangeM: 10, sectorRad: radians(90), stepRad: radians(0.9), gain: 0.4 };
    expect(encodeHeadCommand(parametersFor(scan, 1500, 200))).toEqual(
      hex(`01 0123 02 66666605 66666605 703D0A09 703D0A09 3200 6400 6009 A00F 4D 28 5454 7D00 7D00
        19 10 6800 C800 E803 6400 4006 01 00 0000`),
    );
  });

  test('finds every packet amid garbage, however the bytes are split', () => {
    const streams = fc
      .uint8Array({ maxLength: 200 })
      .chain((noise) =>
        splits(joined(noise, HEAD_DATA, HEAD_DATA.subarray(0, 20), noise, ALIVE, HEAD_DATA)),
      );
    fc.assert(
      fc.property(streams, (chunks) => {
        expect(decodeAll(chunks)).toEqual(decodeAll([HEAD_DATA, ALIVE, HEAD_DATA]));
      }),
    );
  });
});

describe('the driver', () => {
  const echo = ({ binCount }) => new Uint8Array(binCount).fill(0x0a);

  function bench(linesARequest = 2) {
    const clock = new SteppedClock();
    const [hostEnd, headEnd] = memoryLinks(clock);
    const beams = [];
    const head = new SeaNetEmulator({ link: headEnd, clock, echo, linesARequest });
    const driver = new SeaNetDriver({
      link: hostEnd,
      clock,
      scan: DEFAULT_SCAN,
      onReading: (beam) => beams.push(beam),
    });
    head.start();
    driver.start();
    const listen = (seconds) => {
      clock.advance(seconds);
      return beams.splice(0);
    };
    return { head, driver, listen };
  }
  const widestDeg = (beams) => Math.max(...beams.map((beam) => Math.abs(degrees(beam.bearingRad))));

  test.each([1, 2])('keeps up the full pace with a head that sends %i lines a request', (lines) => {
    const { listen } = bench(lines);
    listen(6);
    const beams = listen(10);
    expect(beams.length).toBeGreaterThan(245);
    expect(widestDeg(beams)).toBeCloseTo(45, 6);
  });

  test('changes range and sector while scanning', () => {
    const { driver, listen } = bench();
    listen(5);
    driver.configure({ ...DEFAULT_SCAN, rangeM: 30, sectorRad: radians(36) });
    listen(2);
    const beams = listen(3);
    expect(beams.at(-1).rangeM).toBeCloseTo(30, 0);
    expect(widestDeg(beams)).toBeLessThanOrEqual(18.01);
  });

  test('sets up a head that has rebooted', () => {
    const { head, listen } = bench();
    listen(5);
    head.reboot();
    expect(listen(0.9)).toHaveLength(0);
    expect(listen(4).length).toBeGreaterThan(40);
  });

  test('scans over a serial line, and again after it is unplugged', async () => {
    const cable = await serialCable();
    const [beams, faults] = [[], []];
    const head = new SeaNetEmulator({
      link: new SerialLink(cable.device, 115200),
      clock: systemClock,
      echo,
    });
    const driver = new SeaNetDriver({
      link: new SerialLink(cable.host, 115200),
      clock: systemClock,
      scan: DEFAULT_SCAN,
      onReading: (beam) => beams.push(beam),
      onFault: (advice) => faults.push(advice),
    });
    onTestFinished(() => [head, driver].forEach((end) => end.stop()));
    head.start();
    driver.start();
    await expect.poll(() => beams.length).toBeGreaterThan(10);

    await cable.unplug();
    await expect.poll(() => faults.length).toBeGreaterThan(0);
    beams.length = 0;
    await cable.plug();
    await expect.poll(() => beams.length).toBeGreaterThan(10);
  });
});
