import { describe, expect, onTestFinished, test } from 'vitest';
import { newDevice, newProfile } from '../../../electron/contract/equipment';
import { systemClock } from '../../../native-bridge/clock';
import { SerialLink } from '../../../native-bridge/links/serial';
import { SeaNetEmulator } from '../../../native-bridge/sonar/seanet/emulator';
import { running } from '../../support/driver-bench';
import { pidOf } from '../../support/processes';
import { serialCable } from '../../support/pseudo-terminal';
import { readSamples } from '../../support/recordings';
import { openTopside, windowOn } from '../../support/topside';
import { filmFile } from '../../support/video';

async function sonarOnCable() {
  const cable = await serialCable();
  const echo = ({ binCount }) => new Uint8Array(binCount);
  running(
    new SeaNetEmulator({ link: new SerialLink(cable.device, 115200), clock: systemClock, echo }),
  );
  return newDevice('Sonar', 'seanet', { kind: 'serial', path: cable.host, baud: 115200 });
}

async function connect(...devices) {
  const window = windowOn(await openTopside());
  await window.ask('setup.profiles', { profiles: [newProfile('Bench', devices)] });
  await window.ask('dive.connect');
  return window;
}

test('the video decoder is killed: the sonar goes on, the camera comes back, and all is recorded', async () => {
  const camera = newDevice('Bow', 'camera', {
    kind: 'file',
    path: (await filmFile('clip.mp4')).path,
  });
  const window = await connect(await sonarOnCable(), camera);
  await expect
    .poll(() => window.last('live', 'video') && window.last('live', 'sonar'))
    .toBeDefined();

  const decoder = await pidOf('video.cjs capture');
  const killedS = window.last('live', 'sonar').timeS;
  process.kill(decoder, 'SIGKILL');
  await expect.poll(() => window.last('live', 'video').timeS).toBeGreaterThan(killedS + 1.5);
  expect(await pidOf('video.cjs capture')).not.toBe(decoder);
  expect(window.state.devices[0]).toMatchObject({ phase: 'up', restarts: 0 });

  const shown = window.live.filter(({ kind }) => kind === 'sonar' || kind === 'video');
  const { path } = window.state.recorder;
  await window.ask('dive.end');
  const recorded = await readSamples(path);
  const payload = (samples) =>
    samples.map(({ kind, bytes, bins, isKey }) => [
      kind,
      isKey,
      Buffer.from(bytes ?? bins).toString('hex'),
    ]);
  expect(
    payload(
      recorded.filter(({ kind }) => kind === 'sonar' || kind === 'video').slice(0, shown.length),
    ),
  ).toEqual(payload(shown));
  expect(
    new Set(recorded.filter(({ kind }) => kind === 'raw').map(({ direction }) => direction)),
  ).toEqual(new Set(['in', 'out']));
});

describe('a device that says nothing useful gets advice', () => {
  const adviceOf = (window) => window.state.devices[0]?.advice;

  test('for a port that is not there', async () => {
    const window = await connect(
      newDevice('DVL', 'pd6', { kind: 'serial', path: '/dev/forebay-none', baud: 9600 }),
    );
    await expect.poll(() => adviceOf(window)).toMatch('/dev/forebay-none');
  });

  test('for bytes at the wrong baud rate', async () => {
    const cable = await serialCable();
    const far = new SerialLink(cable.device, 9600);
    far.open({ onBytes() {} });
    const noise = setInterval(() => far.write(Uint8Array.of(0xf8, 0x80, 0x00, 0xfe)), 50);
    onTestFinished(() => (clearInterval(noise), far.close()));
    const window = await connect(
      newDevice('Sonar', 'seanet', { kind: 'serial', path: cable.host, baud: 115200 }),
    );
    await expect.poll(() => adviceOf(window)).toMatch('make no sense. Check the baud rate');
  });
});
