import { onTestFinished } from 'vitest';
import { radians } from '../../electron/contract/geometry';
import { NEUTRAL } from '../../electron/contract/piloting';
import { InspectionFolder } from '../../electron/inspection/folder';
import { World } from '../../electron/simulator/world';
import { Alarms } from '../../electron/station/alarms';
import { simulatedDive } from '../../electron/station/dive/simulated-dive';
import { runTracker } from '../../electron/trackers/tracker';
import { createWallTracker } from '../../electron/trackers/wall';
import { scratchFolder } from './scratch';

const STEP_S = 0.04;

/** The conditions that assistance must stand: a gusting current, and a delay each way on every link. */
export const ROUGH = { currentMps: 0.2, latencyS: 0.15 };
export const BUILDS = {
  'light and slippery': { mass: 0.7, drag: 0.7 },
  'light and draggy': { mass: 0.7, drag: 1.3 },
  'heavy and slippery': { mass: 1.3, drag: 0.7 },
  'heavy and draggy': { mass: 1.3, drag: 1.3 },
};
export const DAMS = { straight: {}, arched: { radiusM: 45 } };
/** Steel that pulls the compass by 25 degrees about one station. */
export const steelAt = (atM) => (stationM) =>
  radians(25) * Math.exp(-(((stationM - atM) / 2) ** 2));

/** The real wall tracker on this thread, and a camera that takes blank pictures. */
function localPool() {
  const pool = {
    isBroken: false,
    open(name, options) {
      const tracker =
        name === 'wall'
          ? createWallTracker(options)
          : {
              step: ({ timeS }) => ({
                timeS,
                width: 16,
                height: 9,
                rgb: new Uint8Array(16 * 9 * 3),
              }),
            };
      return {
        close() {},
        async push(inputs) {
          if (pool.isBroken && name === 'wall')
            throw new Error('The wall tracker failed: its worker crashed');
          return runTracker(tracker, inputs);
        },
      };
    },
  };
  return pool;
}

/** A simulated dive in closed loop, through the wire protocols, with the test at the sticks. */
export async function launch({
  survey,
  isArmed = true,
  pool = localPool(),
  cameraHz = 4,
  ...options
} = {}) {
  const world = new World({ ...ROUGH, camera: { pool, rateHz: cameraHz }, ...options });
  const inspection = new InspectionFolder(scratchFolder());
  const usual = world.inspection;
  await inspection.change({ ...usual, survey: { ...usual.survey, ...survey } });

  const flight = {
    world,
    pool,
    alarms: [],
    /** Undefined for a window that sends nothing. */
    sticks: NEUTRAL,
    sent: [],
    onSample: () => {},
    get pilot() {
      return flight.dive.helm.pilot.stateAt(flight.dive.nowS);
    },
    alarm: (cause) => flight.alarms.find((alarm) => alarm.cause === cause)?.text,
    /** Returns the truth and the navigator's place at each step. */
    async run(seconds, until = () => false) {
      const { dive } = flight;
      const rows = [];
      for (const endS = dive.nowS + seconds; dive.nowS < endS - 1e-6 && !until();) {
        if (flight.sticks) dive.helm.pilot.putSticks(flight.sticks, dive.nowS);
        world.clock.advance(STEP_S);
        if (!pool.isBroken) await dive.settled();
        await world.settled();
        rows.push({ truth: world.truth, place: dive.watch.place });
      }
      return rows;
    },
    async order(promise) {
      let isDone = false;
      const settled = promise.finally(() => (isDone = true));
      settled.catch(() => {});
      await flight.run(10, () => isDone);
      return settled;
    },
    hold: (standOffM = 1.5) => flight.dive.helm.pilot.hold(standOffM, flight.dive.helm.situation),
  };
  flight.dive = simulatedDive(world, {
    startedMs: 0,
    inspection,
    pool,
    alarms: new Alarms((shown) => (flight.alarms = shown)),
    onSample(sample) {
      if (sample.kind === 'sticks') flight.sent.push(sample);
      flight.onSample(sample);
    },
  });
  onTestFinished(() => flight.dive.end());
  await flight.run(8);
  if (isArmed) await flight.order(flight.dive.helm.arm());
  return flight;
}
