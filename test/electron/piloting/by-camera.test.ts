import { expect, test } from 'vitest';
import { encodeJpeg } from '../../../native-bridge/video/images';
import { footage, HEIGHT, WIDTH } from '../../support/face-footage';
import { isNeutral, launch, realPool } from '../../support/flight';
import { rms } from '../../support/numbers';

/** The real pool, in water that the test can stir up. */
function muddyPool() {
  const [real, mud] = [realPool(), footage({ clarity: () => 0, snow: 200 })];
  let count = 0;
  const muddied = async (picture) => ({
    ...picture,
    codec: 'jpeg',
    isKey: true,
    bytes: await encodeJpeg(mud.frame(count++).rgb, WIDTH, HEIGHT),
  });
  const pool = {
    isMuddy: false,
    open(name, options) {
      const stream = real.open(name, options);
      const isHidden = () => pool.isMuddy && name === 'simulated camera';
      return {
        close: () => stream.close(),
        push: async (inputs) => {
          const outputs = await stream.push(inputs);
          return isHidden() ? Promise.all(outputs.map(muddied)) : outputs;
        },
      };
    },
  };
  return pool;
}

const stationErrorsM = (rows) =>
  rows.map(({ truth, place }) => place.station.valueM - truth.stationM);

test('with no DVL it holds station and surveys by the camera, and mud is not seen and hands back', async () => {
  const pool = muddyPool();
  const camera = { pool, rateHz: 5, width: WIDTH };
  const flight = await launch({
    pool,
    camera,
    latencyS: 0.05,
    launch: { stationM: 4.6, standOffM: 1.5, depthM: 4, yawRad: 0 },
  });
  const { world, dive } = flight;
  world.wires.DVL.isCut = true;
  flight.hold();
  await flight.run(6);
  const held = await flight.run(10);
  const stationsM = held.map(({ truth }) => truth.stationM);
  // The current alone would carry it two metres.
  expect(Math.max(...stationsM) - Math.min(...stationsM)).toBeLessThan(0.4);

  // The pilot's guess is well out, and the joint in the picture puts it right.
  dive.monitor.fix({ valueM: world.truth.stationM - 0.8, sigmaM: 0.5 });
  await flight.run(1);
  const { joint } = dive.monitor.place;
  expect(Math.abs(joint.stationM - world.truth.stationM)).toBeLessThan(0.1);
  dive.monitor.fix({ valueM: joint.stationM, sigmaM: 0.1 });
  await flight.run(0.5);

  flight.survey();
  const flown = await flight.run(20);
  expect([flight.pilot.mode.name, flight.alarm('hand back')]).toEqual(['survey', undefined]);
  expect(Math.abs(flown.at(-1).truth.stationM - flown[0].truth.stationM)).toBeGreaterThan(1.5);
  expect(rms(stationErrorsM(flown))).toBeLessThan(0.15);

  pool.isMuddy = true;
  await flight.run(0.6);
  const seen = JSON.stringify(dive.inspection.coverage.rows);
  await flight.run(1.6);
  expect(flight.alarm('hand back')).toMatch('camera cannot make out the face');
  expect(isNeutral(flight.sent.at(-1))).toBe(true);
  const told = (await flight.run(2)).map(({ place }) => place.camera);
  expect(told).toContainEqual({ status: 'lost', advice: 'closer' });
  expect(flight.alarm('face lost')).toMatch('nothing holds the vehicle');
  expect(dive.monitor.latest.view).toMatchObject({ isObscured: true, station: {} });
  expect(JSON.stringify(dive.inspection.coverage.rows)).toBe(seen);
});
