import { describe, expect, test } from 'vitest';
import { Log } from '../../../electron/logs/log';
import { radians } from '../../../native-bridge/angles';
import { SteppedClock } from '../../../native-bridge/clock';
import { DVLS, MOTION, speeds } from '../../support/dvls';
import { scratchFile } from '../../support/scratch';

async function read(content) {
  const log = await Log.open(scratchFile(content));
  const readings = [];
  for await (const batch of log.read()) readings.push(...batch);
  const velocities = readings.filter(({ kind }) => kind === 'velocity');
  return { id: log.format.id, damaged: log.damage.count, readings, velocities };
}

/** What a terminal would have saved in ten seconds. */
function capture(Emulator) {
  const [clock, chunks] = [new SteppedClock(), []];
  clock.advance(1.7e9);
  const link = {
    open: ({ onBytes }) => clock.after(0, () => onBytes(Buffer.from('Start\r'))),
    write: (bytes) => chunks.push(bytes),
  };
  new Emulator({ link, clock, motion: () => MOTION }).start();
  clock.advance(10.05);
  return Buffer.concat(chunks);
}

describe.each(DVLS)('$id', ({ id, Emulator }) => {
  test('is read from a capture that begins and ends in mid-report', async () => {
    const log = await read(capture(Emulator).subarray(300, -30));
    expect(log.id).toBe(id);
    expect(log.velocities.length).toBeGreaterThan(10);
    for (const velocity of log.velocities) {
      expect(velocity).toMatchObject(speeds(0.5, -0.2, 0.1));
      expect(Math.abs(velocity.timeS - 1.7e9 - 5)).toBeLessThan(5.1);
    }
  });
});

test.each(DVLS.filter(({ id }) => id !== 'pd0'))('$id reads the same in UTF-16', async (dvl) => {
  const bytes = capture(dvl.Emulator);
  expect(await read(Buffer.from(`\ufeff${String(bytes)}`, 'utf16le'))).toEqual(await read(bytes));
});

test('old Water Linked JSON is timed by its intervals, however it was saved', async () => {
  const [a, b] = [250, 500].map((time) =>
    JSON.stringify({ time, vx: 1, vy: 0, vz: 0, velocity_valid: true }, null, 4),
  );
  const log = await read(`[${a},\n${a}\\r\\n${b}]`);
  expect(log).toMatchObject({ damaged: 0, velocities: [{ timeS: 0.25 }, { timeS: 0.75 }] });
});

test('a log without lock says so, even if it is also cut short', async () => {
  const report = JSON.stringify({ time: 100, vx: 0, vy: 0, vz: 0, velocity_valid: false });
  const log = await read(`${report}\n${report.slice(0, 20)}`);
  expect(log).toMatchObject({ damaged: 1, readings: [{ text: 'The DVL never had bottom lock.' }] });
});

describe("Girona's logs", () => {
  const sample =
    '1093455407.147 2007 3 16 13 0 56 38.2 -47 1.8 1 6.1 -4.9 2.8 1 1.84 1.88 1.86 143 142 149 100 207.7 -0.5 1.6 14.27 1488 12.8 0.5 1.5 0.08 -0.25\n';

  test('an Argonaut sample goes by the time of its arrival', async () => {
    const { readings } = await read(`% CoordSystem:  1 {BEAM, XYZ, ENU}\n${sample}`);
    expect(readings).toMatchObject([
      { kind: 'heading', timeS: 1093455407.147, headingRad: expect.closeTo(radians(-152.3), 9) },
      { kind: 'attitude' },
      speeds(0.061, 0.049, -0.028),
    ]);
  });

  test('samples in other axes are refused by name', async () => {
    await expect(read(`% CoordSystem:  2 {BEAM, XYZ, ENU}\n${sample}`)).rejects.toThrow(
      'CoordSystem',
    );
  });

  test('fixes are in degrees and minutes, and no fix yields nothing', async () => {
    const { readings } = await read(
      '% time, [idSensor], latitude, longitude, status, altitude(m), geoideAltitude(m)\n' +
        '10 4212 -306 1 0 50 0 0 0 0\n11 0 0 0 0 0 0 0 0 0\n',
    );
    const [latitudeRad, longitudeRad] = [42.2, -3.1].map((deg) => expect.closeTo(radians(deg), 12));
    expect(readings).toMatchObject([{ kind: 'position', timeS: 10, latitudeRad, longitudeRad }]);
  });
});
