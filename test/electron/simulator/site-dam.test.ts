import { describe, expect, test } from 'vitest';
import { Face } from '../../../electron/geometry/face';
import { radians } from '../../../electron/geometry/plane';
import { dot, norm, minus, plus, scaled } from '../../../electron/geometry/space';
import { Rig } from '../../../electron/rig/rig';
import { HULL_RADIUS_M } from '../../../electron/simulator/body';
import { Fitting, MOUNTS } from '../../../electron/simulator/fittings';
import { Random } from '../../../electron/simulator/random';
import { SiteDam } from '../../../electron/simulator/site-dam/site-dam';
import { SonarModel } from '../../../electron/simulator/sonar';
import { World } from '../../../electron/simulator/world';
import { DEFAULT_SCAN } from '../../../native-bridge/sonar/scan-settings';
import { CUPOLA, slope } from '../../support/dams';

const still = (standOffM) => () => ({ stationM: 0, standOffM, depthM: 6, yawRad: 0 });

test.each(['rightwards', 'leftwards'])(
  "the simulator's cupola is the console's, with stations rising %s",
  (stationsRise) => {
    const site = { ...CUPOLA, stationsRise, hazards: [] };
    const [dam, face] = [new SiteDam(site), new Face(site)];
    for (const stationM of [108, 127, 150, 171, 190]) {
      for (const elevationM of [243, 232, 226]) {
        const spot = { stationM, elevationM };
        const normal = face.normalAt(spot);
        const [xM, yM, downM] = plus(face.pointAt(spot), normal, 1.5);
        const depthM = downM + site.poolLevelM;
        const pose = { xM, yM, headingRad: Math.atan2(-normal[1], -normal[0]) };
        const where = dam.whereIs({ pose, depthM });
        expect([where.standOffM, where.yawRad]).toEqual([
          expect.closeTo(1.5, 2),
          expect.closeTo(0, 1),
        ]);
        expect(dam.poseAt(where.stationM, where.standOffM, depthM)).toMatchObject({
          xM: expect.closeTo(xM, 4),
          yM: expect.closeTo(yM, 4),
        });
        const contact = dam.solid.cast([xM, yM, depthM], scaled(normal, -1), 10);
        expect([contact.part, contact.rangeM, contact.stationM]).toEqual([
          'face',
          expect.closeTo(1.5, 3),
          expect.closeTo(stationM, 3),
        ]);
        expect(norm(minus(contact.normal, normal))).toBeLessThan(0.002);
      }
    }
  },
);

test('a ray meets the pier, the rack of the intake and the rising ground where the site has them', () => {
  const dam = new SiteDam({
    ...CUPOLA,
    stretches: [{ lengthM: 100 }],
    facingRad: 0,
    stationsRise: 'rightwards',
    section: undefined,
    sections: undefined,
  });
  const cast = (stationM, elevationM, ray) => {
    const { part, rangeM } = dam.solid.cast([-1.5, stationM - 100, 250 - elevationM], ray, 60);
    return [part, Number(rangeM.toFixed(3))];
  };
  expect(cast(160, 245, [0, 1, 0])).toEqual(['side', 15]);
  expect(cast(135, 236, [1, 0, 0])).toEqual(['rack', 3]);
  expect(cast(102, 245, [0, 0, 1])).toEqual(['bed', 17]);
  expect(dam.solid.cast([-1.5, 50, 5], [0, 0, -1], 60)).toBeUndefined();
});

describe('on a face of 0.8 across for 1 down', () => {
  const leanRad = Math.atan(0.8);
  const dam = { section: slope(0.8), facingRad: 0 };

  test.each([
    [25, 0],
    [40, 0],
    [25, -10],
  ])(
    'a fan %i degrees tall, pitched by %i, hears it first at its lower edge',
    (heightDeg, pitchDeg) => {
      const world = new World({ dam, route: still(2) });
      Object.assign(world.body.lean, { rollRad: 0, pitchRad: radians(pitchDeg) });
      const head = new Fitting(world.body, { ...MOUNTS.sonar, forwardM: 0, downM: 0, yawRad: 0 });
      const sonar = new SonarModel(world.dam, new Random(1), {
        heightRad: radians(heightDeg),
        scale: 'linear',
        fishHz: 0,
        interference: 0,
      });
      const ping = { bearingRad: 0, rangeM: 5, binCount: 250, gain: 0.4 };
      const echoes = Array.from({ length: 40 }, () =>
        sonar.echo(ping, 0, head.place.pose, 6, head),
      );
      const level = (bin) => echoes.reduce((sum, bins) => sum + bins[bin], 0) / echoes.length;
      const first = echoes[0].findIndex((_, bin) => bin > 50 && level(bin) > 15);
      const edgeRad = radians((1.1 * heightDeg) / 2 - pitchDeg);
      expect(Math.abs(first * 0.02 - 2 / Math.cos(leanRad - edgeRad))).toBeLessThan(0.06);
    },
  );

  test('the vehicle stands off along the normal, and cannot sink through it', () => {
    const world = new World({ dam, currentMps: 0, route: (timeS) => still(timeS < 1 ? 2 : -1)() });
    const clearM = () => {
      const { pose, depthM } = world.body.rov;
      return dot([pose.xM, 0, depthM], [-Math.cos(leanRad), 0, -Math.sin(leanRad)]);
    };
    expect([clearM(), world.body.whereabouts.standOffM]).toEqual([
      expect.closeTo(2),
      expect.closeTo(2),
    ]);
    expect(world.inspection.site.section).toEqual(dam.section);
    world.clock.advance(10);
    expect(clearM()).toBeCloseTo(HULL_RADIUS_M);
  });

  test.each([
    ['it', dam, leanRad],
    ['a vertical one', { facingRad: 0 }, 0],
  ])(
    'a DVL that looks ahead ranges on %s, and reads a descent as going astern',
    (_, options, tiltRad) => {
      const route = (timeS) => ({ ...still(2)(), depthM: 4 + 0.2 * timeS });
      const world = new World({ dam: options, route, currentMps: 0, dvlPitchRad: Math.PI / 2 });
      const readings = [];
      const { profile, clock } = world;
      new Rig({
        profile,
        clock,
        wiring: world,
        scan: { ...DEFAULT_SCAN, rangeM: 2 },
        onReading: (reading) => readings.push(reading),
      }).start();
      clock.advance(8);
      const { mount } = profile.devices.find(({ name }) => name === 'DVL');
      const fitting = new Fitting(world.body, mount);
      const { pose, depthM } = fitting.place;
      const { bearingRad, dipRad } = fitting.aim({ forwardM: 0, starboardM: 0, downM: 1 });
      expect(mount.pitchRad).toBe(Math.PI / 2);
      expect(dipRad).toBeCloseTo(-world.body.lean.pitchRad, 2);
      expect(world.dam.sound(pose, depthM, bearingRad, dipRad)).toBeCloseTo(
        world.dam.wallFrom(pose, depthM).distanceM / Math.cos(tiltRad - dipRad),
        2,
      );
      expect(fitting.velocity[0]).toBeCloseTo(-0.2, 1);
      expect(readings.filter(({ kind }) => kind === 'velocity').length).toBeGreaterThan(40);
    },
  );
});
