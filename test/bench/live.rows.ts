import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { newProfile } from '../../electron/contract/equipment';
import { NEUTRAL } from '../../electron/contract/piloting';
import { InspectionFolder } from '../../electron/inspection/folder';
import { TRUE_MIRROR } from '../../electron/simulator/bench/mirror-renderer';
import { serve } from '../support/built';
import { readSamples } from '../support/recordings';
import { scratchFolder } from '../support/scratch';
import { socketWindow } from '../support/socket-window';
import { under } from './command';
import { rtpCameras, wiredWorld } from './devices';
import { onTestFinished, waitUntil } from './lifetime';

const SECONDS = 60;
const MANUAL_CONTROL = 69;
/** No other packet from the head is as long as a beam. */
const BEAM_BYTES = 300;

const percentile99 = (values) => values.toSorted((a, b) => a - b)[Math.floor(0.99 * values.length)];

/** A topside in wall hold, recording, with every tracker at work and its devices on real links. */
async function busyTopside({ onBytes, onPicture, onSample }) {
  const cameras = await rtpCameras(onPicture);
  const { world, devices } = await wiredWorld(onBytes);
  const home = scratchFolder();
  await new InspectionFolder(join(home, 'inspections', 'Trial')).change({
    ...world.inspection,
    isSimulated: false,
  });
  const window = await socketWindow((await serve([], home)).url, onSample);
  await window.ask('inspection.open', { name: 'Trial' });
  await window.ask('setup.profiles', { profiles: [newProfile('Trial', [...devices, ...cameras])] });
  await window.ask('dive.connect');

  await window.ask('bench.start', { source: 'simulated' });
  await window.ask('bench.defocusRobot', { defocus: 0.5 });
  const lights = [{ name: 'Beacon', hueRad: 0 }];
  await window.ask('bench.set', { mirror: TRUE_MIRROR, isMirrored: true, lights });
  await sleep(6000);
  await window.ask('bench.record', { isRecording: true });
  await window.ask('bench.driveRobot', { style: 'well' });

  await window.ask('pilot.take');
  const sticks = setInterval(() => window.ask('pilot.sticks', NEUTRAL).catch(() => {}), 50);
  onTestFinished(() => clearInterval(sticks));
  await sleep(500);
  await window.ask('pilot.arm', { checked: window.state.controls.checklist });
  await window.ask('pilot.hold', { standOffM: 2 });
  await sleep(2000);
  return window;
}

export async function rows() {
  const sent = { sonar: [], velocity: [], Down: [], Shore: [] };
  const [controlMs, shown] = [[], {}];
  const window = await busyTopside({
    onBytes(device, direction, bytes) {
      const nowMs = performance.now();
      if (direction === 'out') {
        if (device === 'Vehicle' && bytes[7] === MANUAL_CONTROL) controlMs.push(nowMs);
      } else if (device === 'Sonar' && bytes.length > BEAM_BYTES) sent.sonar.push(nowMs);
      else if (device === 'DVL' && Buffer.from(bytes).includes('wrz')) sent.velocity.push(nowMs);
    },
    onPicture: (camera) => sent[camera].push(performance.now()),
    onSample: (sample) =>
      (shown[sample.kind] ??= []).push({ atMs: performance.now(), timeS: sample.timeS }),
  });

  const fromMs = performance.now();
  await sleep(1000 * SECONDS);
  const toMs = performance.now();
  const { pilot, bench, recorder, alarms } = window.state;
  const isWithin = (atMs) => atMs >= fromMs && atMs < toMs;
  const rateOf = (kind) => shown[kind].filter(({ atMs }) => isWithin(atMs)).length / SECONDS;
  if (pilot.mode.name !== 'wall hold' || !bench.run?.estimate || rateOf('marker') === 0)
    throw new Error(`Not everything was at work: ${JSON.stringify([pilot.mode, alarms])}`);
  await window.ask('pilot.disarm');
  await waitUntil(() => window.nowS > shown.wall.at(-1).timeS);
  await sleep(1000);
  await window.ask('dive.end');
  const recorded = await readSamples(recorder.path);

  // The head sends only when asked, and each beam gives one estimate, so they pair off in order.
  const delaysMs = sent.sonar.flatMap((atMs, i) =>
    isWithin(atMs) ? [shown.wall[i].atMs - atMs] : [],
  );
  const gapsMs = controlMs.flatMap((atMs, i) => (isWithin(atMs) ? [atMs - controlMs[i - 1]] : []));
  // The dive's clock against this one's, to within the quickest delivery.
  const zeroMs = Math.min(...shown.sonar.map(({ atMs, timeS }) => atMs - 1000 * timeS));
  const lost = Object.entries(sent).map(([name, times]) => {
    const arrivals = recorded
      .filter((sample) => (sample.kind === 'video' ? sample.camera : sample.kind) === name)
      .map(({ timeS }) => zeroMs + 1000 * timeS);
    return lostOf(times.filter(isWithin), arrivals);
  });

  return [
    {
      name: 'Live: gap between control packets, 99th percentile',
      unit: 'ms',
      ours: percentile99(gapsMs),
      ...under(60),
    },
    {
      name: "Live: from a beam to its estimate's window, 99th percentile",
      unit: 'ms',
      ours: percentile99(delaysMs),
      ...under(50),
    },
    {
      name: 'Live: beams, velocities and pictures not recorded',
      unit: '',
      ours: lost.reduce((a, b) => a + b),
      ...under(0),
    },
    { name: 'Live: pipe estimates, of 25 pictures', unit: '/s', ours: rateOf('pipeline') },
    { name: 'Live: vessel estimates, of 10 pictures', unit: '/s', ours: rateOf('vessels') },
  ];
}

/** How many of those sent have no arrival of their own soon after. */
function lostOf(sentMs, arrivalsMs) {
  const [earlyMs, lateMs] = [15, 150];
  let next = 0;
  return sentMs.filter((atMs) => {
    while (arrivalsMs[next] < atMs - earlyMs) next++;
    const hasArrived = arrivalsMs[next] < atMs + lateMs;
    if (hasArrived) next++;
    return !hasArrived;
  }).length;
}
