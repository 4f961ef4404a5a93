import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { NEW_SENSOR } from '../../../electron/contract/bench';
import { BLANK_CONIC_FORM } from '../../../electron/contract/certificate';
import { newDevice, newProfile } from '../../../electron/contract/equipment';
import { createMirrorRenderer } from '../../../electron/simulator/bench/mirror-renderer';
import { calibrationFile } from '../../../electron/topside/bench/calibration-file';
import { Odometry } from '../../../electron/topside/bench/odometry';
import { BenchStore } from '../../../electron/topside/bench/store';
import { encodeJpeg } from '../../../native-bridge/video/images';
import { ROOT } from '../../support/built';
import { scratchFile, scratchFolder } from '../../support/scratch';
import { openTopside, windowOn } from '../../support/topside';

const CALIBRATION = `${ROOT}test/fixtures/conic-calibration-1.json`;

function homeWith(folder) {
  const home = scratchFolder();
  mkdirSync(join(home, folder), { recursive: true });
  copyFileSync(CALIBRATION, join(home, folder, 'calibration.json'));
  return home;
}

test("a live bench opens the profile's camera, with the calibration that was saved", async () => {
  const pose = { xM: -1.4, yM: 0, headingRad: -1 };
  const { rgb, width, height } = createMirrorRenderer({ seed: 1 }).step({
    timeS: 0,
    pose,
    defocus: 0.5,
  });
  const jpeg = await encodeJpeg(rgb, width, height, 95);
  const path = scratchFile(Buffer.concat(Array(50).fill(jpeg)), 'mirror.mjpeg');
  const window = windowOn(await openTopside(homeWith('bench')));
  expect(window.state.bench.saved.calibration.mount.rhoM).toBe(0.074);
  await expect(window.ask('bench.start', { source: 'live' })).rejects.toThrow('has no camera');

  const devices = [
    newDevice('Sonar', 'ping360', { kind: 'udp', host: '127.0.0.1', port: 9 }),
    newDevice('Mirror', 'camera', { kind: 'file', path }),
  ];
  await window.ask('setup.profiles', { profiles: [newProfile('Robot', devices)] });
  await window.ask('bench.start', { source: 'live' });
  await expect.poll(() => window.state.bench.sighting?.lights[0].bearingRad).toBeCloseTo(1, 2);
  expect(window.state.bench.faults.join()).not.toMatch('Sonar');
  expect(window.state.bench.mount.phiRad).toBe(-3.11);
  await expect(window.ask('bench.record', { isRecording: true })).rejects.toThrow('needs encoders');
  await expect(window.ask('bench.driveRobot', { style: 'well' })).rejects.toThrow('simulated');

  await window.ask('bench.set', { isMirrored: false });
  expect(window.state.bench.mount).toBeNull();
});

test('a bad drive is kept but cannot be saved, and nothing is changed while it runs', async () => {
  const home = homeWith('bench/simulated');
  const window = windowOn(await openTopside(home));
  await window.ask('bench.start', { source: 'simulated' });
  await window.ask('bench.defocusRobot', { defocus: 0.5 });
  await window.ask('bench.record', { isRecording: true });
  await window.ask('bench.driveRobot', { style: 'badly' });
  await expect(window.ask('bench.set', { mirror: null })).rejects.toThrow('End the drive');
  await expect.poll(() => window.state.bench.run.estimate?.lack, { timeout: 90_000 }).toBe('turns');

  await window.ask('bench.record', { isRecording: false });
  await expect(window.ask('bench.save')).rejects.toThrow('did not converge');
  await expect(window.ask('bench.certify', BLANK_CONIC_FORM)).rejects.toThrow('Save the');
  await expect(window.ask('bench.export', { file: 'certificate' })).rejects.toThrow(
    'no certificate',
  );
  const run = await window.fetch(await window.ask('bench.export', { file: 'run' }));
  expect(String(run)).toMatch(/^time_s,left_m,right_m,bearing_deg\n/);
  await window.ask('bench.stop');
  expect(window.state.bench).toEqual({ source: 'none', saved: null });
});

test('a calibration that cannot be read is an alarm, and is not written over', async () => {
  const home = homeWith('bench');
  const folder = join(home, 'bench');
  writeFileSync(join(folder, 'calibration.json'), 'precious');
  const window = windowOn(await openTopside(home));
  expect(window.state.alarms[0].text).toMatch('uncalibrated');

  const store = new BenchStore(folder);
  await expect(store.load()).rejects.toThrow('calibration.json');
  await store.keepRun([]);
  await store.save(await calibrationFile(CALIBRATION).read(), new Uint8Array(1));
  const aside = readdirSync(folder).find((name) => name.startsWith('calibration.json.'));
  expect(readFileSync(join(folder, aside), 'utf8')).toBe('precious');
});

describe('odometry', () => {
  const wheels = {
    ...NEW_SENSOR.wheels,
    diameterM: 1 / Math.PI,
    countsPerTurn: 100,
    reversed: 'left',
  };
  function record(script) {
    const rows = [];
    const odometry = new Odometry(wheels, (row) => rows.push(row));
    const roll = (timeS, counts) =>
      odometry.roll({ timeS, leftCounts: -counts, rightCounts: counts });
    script(roll, (timeS) => odometry.look(timeS, 1));
    return rows.filter(({ bearingRad }) => bearingRad === 1);
  }

  test('gives a late picture the travel of its own time', () => {
    const [row] = record((roll, look) => {
      [0, 1, 2, 3].forEach((i) => roll(0.1 * i, 500 + 10 * i));
      look(0.15);
      roll(0.4, 540);
    });
    expect(row.leftM).toBeCloseTo(0.15, 9);
    expect(row.rightM).toBeCloseTo(0.15, 9);
  });

  test('goes on from where it was when the encoders are started again', () => {
    const [row] = record((roll, look) => {
      roll(0, 500);
      roll(0.1, 600);
      roll(9, 0);
      look(9.1);
      roll(9.1, 10);
    });
    expect(row.rightM).toBeCloseTo(1.1, 9);
  });
});
