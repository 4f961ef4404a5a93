import { join } from 'node:path';
import { isLocked } from '../../electron/contract/estimates';
import { degrees } from '../../electron/geometry/plane';
import { Rig } from '../../electron/rig/rig';
import { Random } from '../../electron/simulator/random';
import { surveyRoute } from '../../electron/simulator/scripted-pilot';
import { SonarModel } from '../../electron/simulator/sonar';
import { World } from '../../electron/simulator/world';
import { runTracker } from '../../electron/trackers/tracker';
import { createWallTracker } from '../../electron/trackers/wall';
import { DEFAULT_SCAN } from '../../native-bridge/sonar/scan-settings';
import { scratchFile, scratchFolder } from '../support/scratch';
import { timed } from './command';
import { bestMs } from './timing';

const [SECONDS, BINS] = [1200, 500];

/** A survey at 25 beams a second, with each beam taken again at 500 bins. */
function survey() {
  const world = new World({ route: surveyRoute });
  const sonar = new SonarModel(world.dam, new Random(1));
  const readings = [];
  function onReading(reading) {
    const { pose, depthM } = world.body.rov;
    const ping = { ...reading, binCount: BINS, gain: DEFAULT_SCAN.gain };
    if (reading.kind === 'sonar')
      readings.push({ ...reading, bins: sonar.echo(ping, reading.timeS, pose, depthM) });
    else if (reading.kind === 'heading' || reading.kind === 'velocity') readings.push(reading);
  }
  const { profile, clock } = world;
  new Rig({ profile, clock, wiring: world, scan: DEFAULT_SCAN, onReading }).start();
  clock.advance(SECONDS);
  return readings;
}

export function rows() {
  const readings = survey();
  const beams = readings.filter(({ kind }) => kind === 'sonar');
  const realTime = { unit: 's', peer: beams.length / 25, peerName: 'the dive itself' };
  function seconds(inputs, method) {
    let estimates;
    const track = () => (estimates = runTracker(createWallTracker({ method }), inputs));
    const ms = bestMs(track, { calls: 1, rounds: 3 });
    if (estimates.filter(isLocked).length < 0.5 * beams.length) throw new Error('No wall.');
    return ms / 1000;
  }

  const log = scratchFile(
    beams.reduce(
      (text, { timeS, bearingRad, rangeM, bins }) =>
        `${text}${timeS.toFixed(3)},${degrees(bearingRad).toFixed(2)},${rangeM.toFixed(3)},${bins}\n`,
      `time_s,bearing_deg,range_m,${Array.from({ length: BINS }, (_, i) => `bin${i + 1}`)}\n`,
    ),
  );
  const command = timed('track', 'wall', log, '--out', join(scratchFolder(), 'wall.csv'));
  const speeds = [
    { name: 'Track a wall, with heading and DVL', ours: seconds(readings), wanted: 1000 },
    { name: 'The same, by sonar alone', ours: seconds(beams), wanted: 1000 },
    { name: "The same, by the paper's method", ours: seconds(readings, 'paper') },
    { name: 'track wall on a text log, start to finish', ours: command.seconds, wanted: 300 },
  ].map((row) => ({ ...row, ...realTime }));
  return [...speeds, { name: 'Cores that it keeps busy', unit: '', ours: command.cores }];
}
