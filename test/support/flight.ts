import { expect, onTestFinished } from 'vitest';
import { NEUTRAL } from '../../electron/contract/piloting';
import { radians } from '../../electron/geometry/plane';
import { InspectionFolder } from '../../electron/inspection/folder';
import { World } from '../../electron/simulator/world';
import { Alarms } from '../../electron/topside/alarms';
import { simulatedDive } from '../../electron/topside/dive/simulated-dive';
import { flySurvey, planSurvey } from '../../electron/topside/dive/surveying';
import { runTracker } from '../../electron/trackers/tracker';
import { createWallTracker } from '../../electron/trackers/wall';
import { WorkerPool } from '../../electron/workers/pool';
import { WORKER } from './built';
import { scratchFolder } from './scratch';

const STEP_S = 0.04;

/**
 * The conditions that assistance must stand: a gusting current, and a delay each way on the links.
 * A Ping360 is asked for each beam, so its own delay is that of a tether.
 */
export const ROUGH = { currentMps: 0.2, latencyS: 0.15, sonarLatencyS: 0.005 };
/** A head that gives five beams a second. */
export const SLOW_SONAR = { sonarModel: 'seanet', sonarLatencyS: 0.15 };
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

/** A camera that takes blank pictures, which count as clear but say nothing of motion. */
const STAND_INS = {
  'simulated camera': ({ timeS }) => ({ timeS, codec: 'jpeg', isKey: true, bytes: Buffer.of(0) }),
  'face camera': ({ timeS }) => ({ frame: 0, timeS, status: 'searching', isClear: true }),
  camera: () => undefined,
};

/** The real wall tracker on this thread, with those. */
function localPool() {
  const pool = {
    isBroken: false,
    /** The scenes whose cameras give no picture. */
    blind: [],
    open(name, options) {
      const tracker =
        name === 'wall' ? createWallTracker(options) : { step: (input) => STAND_INS[name](input) };
      return {
        close() {},
        async push(inputs) {
          if (pool.isBroken && name === 'wall')
            throw new Error('The wall tracker failed: its worker crashed');
          return pool.blind.includes(options.scene?.of) ? [] : runTracker(tracker, inputs);
        },
      };
    },
  };
  return pool;
}

export function realPool() {
  const pool = new WorkerPool({ script: WORKER, patienceMs: 60_000 });
  onTestFinished(() => pool.close());
  return pool;
}

/** A simulated dive in closed loop, through the wire protocols, with the test at the sticks. */
export async function launch({
  survey,
  site,
  mode = 'depth hold',
  isArmed = true,
  pool = localPool(),
  cameraHz = 4,
  ...options
} = {}) {
  const world = new World({ ...ROUGH, camera: { pool, rateHz: cameraHz }, ...options });
  const inspection = new InspectionFolder(scratchFolder());
  const usual = world.inspection;
  await inspection.change({
    ...usual,
    site: { ...usual.site, ...site },
    survey: { ...usual.survey, ...survey },
  });

  const flight = {
    world,
    pool,
    alarms: [],
    state: {},
    /** Undefined for a window that sends nothing. */
    sticks: NEUTRAL,
    sent: [],
    onSample: () => {},
    get pilot() {
      return flight.dive.control.pilot.stateAt(flight.dive.nowS);
    },
    alarm: (cause) => flight.alarms.find((alarm) => alarm.cause === cause)?.text,
    /** Returns the truth and the navigator's place at each step. */
    async run(seconds, until = () => false) {
      const { dive } = flight;
      const rows = [];
      for (const endS = dive.nowS + seconds; dive.nowS < endS - 1e-6 && !until();) {
        if (flight.sticks) dive.control.pilot.putSticks(flight.sticks, dive.nowS);
        world.clock.advance(STEP_S);
        if (!pool.isBroken) await dive.settled();
        await world.settled();
        rows.push({ truth: world.body.whereabouts, place: dive.monitor.place });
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
    check: (id) => flight.state.checks.find((check) => check.id === id),
    /** Tells the console something else of one device than is true. */
    async misdescribe(name, changes) {
      const { profile } = flight.dive;
      const changed = (device) => ({ ...device, mount: { ...device.mount, ...changes } });
      const devices = profile.devices.map((each) => (each.name === name ? changed(each) : each));
      flight.dive.equip({ ...profile, devices });
      await flight.run(8);
    },
    async push(sticks, seconds, until) {
      flight.sticks = { ...NEUTRAL, ...sticks };
      const rows = await flight.run(seconds, until);
      flight.sticks = NEUTRAL;
      return rows;
    },
    async arm() {
      await flight.order(
        Promise.all([flight.dive.control.setMode(mode), flight.dive.control.arm()]),
      );
      await flight.run(0.2);
    },
    survey() {
      planSurvey(flight.dive, 'area');
      flySurvey(flight.dive);
    },
    hold: (standOffM = 1.5) =>
      flight.dive.control.pilot.hold(standOffM, flight.dive.control.situation),
  };
  flight.dive = simulatedDive(world, {
    startedMs: 0,
    inspection,
    pool,
    alarms: new Alarms((shown) => (flight.alarms = shown)),
    onState: (state) => Object.assign(flight.state, state),
    onSample(sample) {
      if (sample.kind === 'sticks') flight.sent.push(sample);
      flight.onSample(sample);
    },
  });
  onTestFinished(() => flight.dive.end());
  await flight.run(12, () => flight.dive.monitor.place.station && flight.dive.nowS > 4);
  if (isArmed) await flight.arm();
  return flight;
}

/** A survey that is well under way. */
export async function surveying(options) {
  const flight = await launch(options);
  flight.survey();
  await flight.run(6);
  expect(flight.pilot.mode.name).toBe('survey');
  return flight;
}

export const isNeutral = ({ surge, sway, heave, yaw }) =>
  [surge, sway, heave, yaw].every((value) => value === 0);
