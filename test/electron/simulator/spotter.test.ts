import { expect, test } from 'vitest';
import { usualSurvey } from '../../../electron/contract/site';
import { Dam } from '../../../electron/simulator/dam';
import { FaceCamera } from '../../../electron/simulator/face/face-camera';
import { SiteDam } from '../../../electron/simulator/site-dam/site-dam';
import { Spotter } from '../../../electron/simulator/spotter';
import { SLAB } from '../../support/dams';

const SURVEY = usualSurvey({ fromStationM: 0, toStationM: 1, lowM: 0, highM: 1 });

test.each([
  ['an arch', new Dam({ radiusM: 45 }), { damOptions: { radiusM: 45 } }, 0],
  ['a slab', new SiteDam(SLAB), { site: SLAB, defectsAbout: { stationM: 155, depthM: 9 } }, 1.4],
])('the spotter draws on the dark pixels of a crack in %s, once', (_, dam, scene, batter) => {
  const options = { ...scene, seed: 1, width: 800, height: 450 };
  const camera = new FaceCamera(options);
  const [crack] = camera.texture.defects;
  const leanRad = Math.atan(batter);
  const depthM = dam.pointAt(crack)[2] - 1.3 * Math.sin(leanRad);
  const pose = dam.poseAt(crack.stationM + 0.1, 1.3, depthM);
  const view = { pose, depthM, tiltRad: 0.05 - leanRad, rollRad: 0.1, lights: 1 };
  const rgb = camera.render(view);
  const green = (x, y) => rgb[3 * (Math.floor(450 * y) * 800 + Math.floor(800 * x)) + 1];

  const spotter = new Spotter(dam, options, SURVEY);
  const [{ kind, points }] = spotter.look(view).marks;
  expect([kind, points.length]).toEqual(['length', 7]);
  for (const { x, y } of points) expect(green(x, y)).toBeLessThan(0.6 * green(x, y - 0.03));
  expect(spotter.look(view)).toBeUndefined();
});
