import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { createMirrorRenderer } from '../../../electron/simulator/bench/mirror-renderer';
import { runText } from '../../../electron/topside/bench/run-file';
import { degrees, radians, separation } from '../../../native-bridge/angles';
import { encodeJpeg } from '../../../native-bridge/video/images';
import { forebay, ROOT, rowsOf } from '../../support/built';
import { drive, missOf } from '../../support/conic';
import { scratchFile } from '../../support/scratch';

const RUN = `${ROOT}test/fixtures/conic-run-1.csv`;
const CALIBRATION = `${ROOT}test/fixtures/conic-calibration-1.json`;
const calibrate = (path, ...more) =>
  forebay('calibrate', 'conic', path, '--wheelbase', '0.35', ...more);

/** The red light is straight ahead of the robot, whose sensor looks a quarter turn to the left. */
async function still() {
  const pose = { xM: -1.4, yM: 0, headingRad: -3.11 - 1.58 };
  const { rgb, width, height } = createMirrorRenderer({ seed: 1 }).step({
    timeS: 0,
    pose,
    defocus: 0.5,
  });
  return scratchFile(await encodeJpeg(rgb, width, height, 95), 'mirror.jpg');
}

test.each(['default', 'paper'])('a run of version 1 gives its mount by the %s method', (method) => {
  const guess = method === 'paper' ? ['--guess', '-3.14,0,-1.57,1.3'] : [];
  const found = JSON.parse(calibrate(RUN, '--method', method, ...guess).stdout);
  const miss = missOf({ phiRad: found.phi_rad, rhoM: found.rho_m, thetaRad: found.theta_rad });
  expect(miss.positionM).toBeLessThan(method === 'paper' ? 0.03 : 0.008);
  expect(miss.yawRad).toBeLessThan(radians(method === 'paper' ? 2 : 1));
});

test('a run as a spreadsheet saves it reads the same, and a spoilt row is named', () => {
  const text = readFileSync(RUN, 'utf8');
  const saved = `\uFEFFBench run\r\n\r\n${text.replaceAll(',', ';').replaceAll('.', ',').replaceAll('\n', '\r\n')}`;
  const { stdout, stderr } = calibrate(
    scratchFile(Buffer.from(`${saved}99;oops;1;2\r\n`, 'utf16le')),
  );
  expect(stdout).toBe(calibrate(RUN).stdout);
  expect(stderr).toMatch(/line \d+: left_m is "oops"/);
});

test('a straight drive is no fault, but says how to drive', () => {
  const { status, stdout } = calibrate(
    scratchFile(runText(drive({ style: 'badly', seconds: 10 }))),
  );
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    converged: false,
    reason: expect.stringMatching('Turn left and right'),
  });
});

test('bad input and bad usage are told apart', () => {
  expect(calibrate(scratchFile('a,b\n1,2\n'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching('headings time_s'),
  });
  expect(forebay('calibrate', 'conic', RUN).status).toBe(2);
  expect(forebay('track', 'bearing', RUN, '--centre', '3').status).toBe(2);
  expect(forebay('track', 'bearing', RUN, '--calibration', RUN).status).toBe(1);
});

test("bearings are as displayed, or with a calibration of version 1, in the robot's frame", async () => {
  const path = await still();
  const plain = rowsOf(forebay('track', 'bearing', path).stdout);
  expect(plain.map(({ light }) => light)).toEqual(['red', 'green', 'blue']);
  expect(Math.abs(plain[0].bearing_deg - (360 - degrees(3.11 + 1.58)))).toBeLessThan(0.25);

  const [beacon] = parse(forebay('track', 'bearing', path, '--calibration', CALIBRATION).stdout, {
    columns: true,
  });
  expect(beacon.light).toBe("'=Beacon, north");
  expect(separation(radians(beacon.bearing_deg), 0)).toBeLessThan(radians(0.25));
});
