import { describe, expect, test } from 'vitest';
import { NEUTRAL } from '../../../electron/contract/piloting';
import { isWithin, keepOutOf } from '../../../electron/geometry/area';
import { degrees, radians } from '../../../electron/geometry/plane';
import { HULL_RADIUS_M } from '../../../electron/simulator/body';
import { Fitting, MOUNTS } from '../../../electron/simulator/fittings';
import { POOL_LEVEL_M } from '../../../electron/simulator/site';
import { flySurvey, planSurvey } from '../../../electron/topside/dive/surveying';
import { BUILDS, DAMS, launch, SLOW_SONAR, steelAt } from '../../support/flight';
import { rms } from '../../support/numbers';
import { share } from '../../support/wall-dive';

const AREA = {
  fromStationM: -12,
  toStationM: 0,
  lowM: POOL_LEVEL_M - 6.5,
  highM: POOL_LEVEL_M - 2.5,
};
const stationErrors = (rows) =>
  rows.map(({ truth, place }) => ({
    offM: Math.abs(place.station.valueM - truth.stationM),
    ...place.station,
  }));

/** What the camera truly saw, by rays cast through its picture at the simulator's own dam. */
function trueCoverage(flight, { maxRangeM, maxIncidenceRad, maxSpeedMps }) {
  const seen = new Set();
  const { dam, body } = flight.world;
  flight.onSample = ({ kind }) => {
    const { velocity } = body.rov;
    const { pose, depthM: lensDepthM } = new Fitting(body, MOUNTS.camera).place;
    if (kind !== 'video' || Math.hypot(velocity.surge, velocity.sway, velocity.heave) > maxSpeedMps)
      return;
    const halfWidth = Math.tan(radians(40));
    for (let across = -halfWidth; across <= halfWidth; across += 0.04) {
      const bearingRad = pose.headingRad + Math.atan(across);
      const { rangeM, incidenceRad } = dam.cast(pose, bearingRad);
      const stationM = dam.stationOf({
        xM: pose.xM + rangeM * Math.cos(bearingRad),
        yM: pose.yM + rangeM * Math.sin(bearingRad),
      });
      const depthM =
        lensDepthM +
        (rangeM * (across * body.lean.rollRad - body.lean.pitchRad)) / Math.hypot(1, across);
      const halfHeightM = (rangeM * halfWidth * 9) / 16 / Math.hypot(1, across);
      for (
        let row = Math.round(10 * (depthM - halfHeightM));
        row < Math.round(10 * (depthM + halfHeightM));
        row++
      ) {
        const slantM = Math.hypot(rangeM, (row + 0.5) / 10 - lensDepthM);
        const isGood =
          slantM <= maxRangeM &&
          (Math.cos(incidenceRad) * rangeM) / slantM >= Math.cos(maxIncidenceRad);
        const isInArea = stationM >= -12 && stationM < 0 && row >= 25 && row < 65;
        if (isGood && isInArea) seen.add(1000 * Math.floor(10 * stationM) + row);
      }
    }
  };
  return () => seen.size / (120 * 40);
}

describe.each(Object.keys(DAMS))('on a %s dam', (dam) => {
  // The builds that are hardest to hold meet the slow sonar.
  const builds = Object.keys(BUILDS).filter(
    (name) => name.endsWith('slippery') === (dam === 'arched'),
  );
  test.each(builds)('wall hold keeps a %s vehicle within 10 cm and 3 degrees', async (build) => {
    const flight = await launch({
      dam: DAMS[dam],
      build: BUILDS[build],
      seed: build.length + dam.length,
      ...(dam === 'arched' ? SLOW_SONAR : {}),
    });
    flight.hold(1.5);
    const approach = await flight.run(12);
    const rows = [];
    for (const sticks of [{}, { sway: 0.4 }, { heave: 0.4 }, { sway: -0.25, heave: -0.3 }, {}]) {
      flight.sticks = { ...NEUTRAL, ...sticks };
      rows.push(...(await flight.run(9)));
    }

    expect(flight.pilot.mode.name).toBe('wall hold');
    expect(rms(rows.map(({ truth }) => truth.standOffM - 1.5))).toBeLessThan(0.1);
    expect(degrees(rms(rows.map(({ truth }) => truth.yawRad)))).toBeLessThan(3);
    expect(Math.min(...[...approach, ...rows].map(({ truth }) => truth.standOffM))).toBeGreaterThan(
      HULL_RADIUS_M + 0.5,
    );
    expect(degrees(flight.dive.monitor.latest.settings.scan.sectorRad)).toBeCloseTo(60);
  });

  const [build, tags] =
    dam === 'straight' ? ['light and slippery', ['long']] : ['heavy and draggy', []];
  test(
    `a ${build} vehicle surveys 12 m by 4 m, and knows what it saw and where it was`,
    { tags },
    async () => {
      const flight = await launch({ dam: DAMS[dam], build: BUILDS[build], survey: { area: AREA } });
      const { site, survey } = flight.dive.inspection.content;
      const seenShare = trueCoverage(flight, survey);
      planSurvey(flight.dive, 'area');
      const plannedS = flight.pilot.survey.leftS;
      flySurvey(flight.dive);
      const rows = await flight.run(1200, () => flight.pilot.mode.name !== 'survey');

      expect(flight.pilot).toMatchObject({ mode: { name: 'wall hold' }, survey: null });
      expect(Math.abs((rows.length * 0.04) / plannedS - 1)).toBeLessThan(0.15);
      expect(seenShare()).toBeGreaterThanOrEqual(0.99);
      expect(Math.abs(flight.dive.inspection.coverage.shareOf(AREA) - seenShare())).toBeLessThan(
        0.02,
      );
      expect(Math.max(...stationErrors(rows).map(({ offM }) => offM))).toBeLessThan(0.3);
      expect(share(stationErrors(rows), ({ offM, sigmaM }) => offM <= 2 * sigmaM)).toBeGreaterThan(
        0.95,
      );
      expect(
        rows.some(({ truth }) =>
          site.hazards.some((hazard) =>
            isWithin({ ...truth, elevationM: POOL_LEVEL_M - truth.depthM }, keepOutOf(hazard)),
          ),
        ),
      ).toBe(false);
    },
  );
});

describe.each(['manual', 'stabilize'])('in %s mode', (mode) => {
  test.each([0.25, 1])(
    'wall hold settles at a pilot gain of %f, and keeps its depth',
    async (gain) => {
      const flight = await launch({
        mode,
        latencyS: 0.02,
        currentMps: 0.1,
        parameters: { JS_GAIN_DEFAULT: gain },
      });
      flight.hold(1.5);
      await flight.run(15);
      const rows = await flight.run(25);
      expect(flight.pilot.mode.name).toBe('wall hold');
      expect(rms(rows.map(({ truth }) => truth.standOffM - 1.5))).toBeLessThan(0.06);
      expect(degrees(rms(rows.map(({ truth }) => truth.yawRad)))).toBeLessThan(2);
      expect(rms(rows.map(({ truth }) => truth.depthM - 3))).toBeLessThan(0.1);
    },
  );
});

test("the stand-off and the angle are the vehicle's own, wherever its sonar is bolted", async () => {
  const flight = await launch({
    isArmed: false,
    currentMps: 0,
    launch: { stationM: 0, standOffM: 2, depthM: 4, yawRad: 0.5 },
  });
  const rows = await flight.run(5);
  expect(
    rms(rows.map(({ truth, place }) => place.wall.standOff.valueM - truth.standOffM)),
  ).toBeLessThan(0.04);
  expect(
    degrees(rms(rows.map(({ truth, place }) => place.wall.yawRad - truth.yawRad))),
  ).toBeLessThan(1.5);
});

test('what goes by too fast is not counted as seen', async () => {
  const flight = await launch({
    currentMps: 0,
    survey: { maxSpeedMps: 0.2 },
    launch: { stationM: -14, standOffM: 1.5, depthM: 4, yawRad: 0 },
  });
  flight.hold(1.5);
  await flight.run(3);
  await flight.push({ sway: 0.6 }, 40, () => flight.world.truth.stationM > -5);
  const seenAbout = (stationM) =>
    flight.dive.inspection.coverage.shareOf({
      fromStationM: stationM - 0.5,
      toStationM: stationM + 0.5,
      lowM: POOL_LEVEL_M - 4.3,
      highM: POOL_LEVEL_M - 3.7,
    });
  expect([seenAbout(-14), seenAbout(-8)]).toEqual([1, 0]);
});

describe('navigation', () => {
  async function traverse(options) {
    const flight = await launch({
      dam: DAMS.arched,
      launch: { stationM: -14, standOffM: 1.6, depthM: 3, yawRad: 0 },
      ...options,
    });
    flight.hold();
    flight.sticks = { ...NEUTRAL, sway: 0.4 };
    return flight;
  }

  test('survives a compass that steel pulls by 25 degrees', async () => {
    const flight = await traverse({ compassPullRad: steelAt(-4) });
    const rows = await flight.run(120, () => flight.world.truth.stationM > 4);
    expect(flight.pilot.mode.name).toBe('wall hold');
    expect(degrees(rms(rows.map(({ truth }) => truth.yawRad)))).toBeLessThan(3);
    expect(rms(rows.map(({ truth }) => truth.standOffM - 1.5))).toBeLessThan(0.1);
    expect(Math.max(...stationErrors(rows).map(({ offM }) => offM))).toBeLessThan(0.3);
  });

  test('bridges DVL dropouts, and owns up to what they cost', async () => {
    const flight = await traverse();
    const rows = [];
    for (let dropout = 0; dropout < 4; dropout++) {
      rows.push(...(await flight.run(6)));
      flight.world.hasBottomLock = false;
      rows.push(...(await flight.run(2.5)));
      flight.world.hasBottomLock = true;
    }
    expect(flight.pilot.mode.name).toBe('wall hold');
    expect(stationErrors(rows).every(({ offM, sigmaM }) => offM <= 2 * sigmaM)).toBe(true);
    expect(stationErrors(rows).at(-1).sigmaM).toBeLessThan(0.6);
  });

  test('without a DVL, knows the station only just after a fix, and paints nothing', async () => {
    const flight = await traverse();
    flight.world.hasBottomLock = false;
    await flight.run(12);
    const painted = flight.dive.inspection.coverage.rows;
    expect(
      (await flight.run(5)).every(({ place }) => !place.station && place.wall && place.elevation),
    ).toBe(true);
    expect(flight.dive.inspection.coverage.rows).toEqual(painted);

    flight.dive.monitor.fix({ valueM: flight.world.truth.stationM, sigmaM: 0.1 });
    expect((await flight.run(1)).at(-1).place.station).toBeDefined();
    expect((await flight.run(10)).at(-1).place.station).toBeUndefined();
  });
});

test('a picture that comes late is placed where it was taken', async () => {
  const flight = await launch({ currentMps: 0 });
  const views = [];
  flight.hold();
  await flight.push({ sway: 0.6 }, 3);
  flight.pool.blind.push('face');
  await flight.push({ sway: 0.6 }, 0.4);
  const [timeS, { stationM }] = [flight.dive.nowS, flight.world.body.whereabouts];
  await flight.push({ sway: 0.6 }, 3);
  expect(Math.abs(flight.world.body.whereabouts.stationM - stationM)).toBeGreaterThan(0.5);

  flight.onSample = (sample) => sample.kind === 'view' && views.push(sample);
  flight.dive.emit({ ...flight.dive.monitor.latest.video, timeS });
  expect(Math.abs(views[0].station.valueM - stationM)).toBeLessThan(0.15);
});
